package org.sylvasar.biomass.reference;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sylvasar.biomass.calibration.LayerKind;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.Names;
import org.sylvasar.raster.table.Column;
import org.sylvasar.raster.table.Table;
import org.sylvasar.raster.text.Decimals;

/** A table's columns by their roles, in the units of the products. */
final class Columns {
    /** The roles that say which plot a row is, and where. */
    static final List<String> LABELS = List.of("id", "site", "acquisition", "x", "y", "radius");

    private static final Map<String, List<String>> OTHER_NAMES = Map.of(
            "biomass", List.of("agb", "agbd", "biomass-ha"),
            "height", List.of("canopy-height"),
            "id", List.of("plot-id", "plot", "name", "sample-id", "stand-id", "stand"),
            "acquisition", List.of("date"),
            "x", List.of("longitude", "lon", "long", "easting", "point-x"),
            "y", List.of("latitude", "lat", "northing", "point-y"));
    /** Beyond the largest that have been measured, so the unit is probably another. */
    private static final Map<String, Double> LARGEST_PLAUSIBLE =
            Map.of("height", 120.0, "phase-height", 120.0, "biomass", 5000.0, "canopy-density", 1.5, "coherence", 1.5);

    private final Table table;
    private final Reading reading;
    private final Set<String> notes = new LinkedHashSet<>();

    /** {@code unit} is what the table itself says, or empty. */
    private record Found(Column column, String unit) {}

    Columns(Table table, Reading reading) {
        this.table = table;
        this.reading = reading;
        notes.addAll(table.notes());
    }

    Table table() {
        return table;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /** A misspelt role would otherwise be ignored, and the wrong column or unit used. */
    void refuseRolesOtherThan(List<String> used) {
        List<String> known =
                Stream.concat(LABELS.stream(), used.stream()).distinct().toList();
        Stream.concat(reading.columns().keySet().stream(), reading.units().keySet().stream())
                .filter(role -> !known.contains(role))
                .findFirst()
                .ifPresent(role -> {
                    throw new InvalidInputException(
                            reading.columns().containsKey(role) ? "--column" : "--unit",
                            Names.unknown("role", role, known));
                });
    }

    boolean has(String role) {
        return find(role).isPresent();
    }

    Column column(String role) {
        return require(role).column();
    }

    /** Empty texts where there is no such column. */
    List<String> texts(String role) {
        return find(role).map(found -> found.column().texts()).orElseGet(() -> Collections.nCopies(table.size(), ""));
    }

    /** A plot without an id is named after its place in the file. */
    List<String> ids() {
        List<String> ids = texts("id");
        return IntStream.range(0, ids.size())
                .mapToObj(row -> ids.get(row).isEmpty() ? table.place(row) : ids.get(row))
                .toList();
    }

    /** The columns of numbers that play none of these roles, by the names that layers would have. */
    List<String> otherNumeric(List<String> roles) {
        List<String> taken = roles.stream()
                .flatMap(role -> find(role).stream())
                .map(found -> found.column().name())
                .toList();
        return table.columns().stream()
                .filter(column -> !taken.contains(column.name())
                        && column.isNumeric()
                        && !column.name().matches("(?i)(.*[^a-z])?(f?id|no|year)"))
                .map(column -> Reading.role(column.name().replaceFirst("\\s*[(\\[].*", ""))
                        .replaceFirst("-(db|[cd]?m)$", "")
                        .replace('/', '-'))
                .filter(this::has)
                .distinct()
                .toList();
    }

    /** NaN where a cell is empty. */
    double[] numbers(String role) {
        Found found = require(role);
        double[] typed = found.column().numbers();
        double[] values = Arrays.stream(typed)
                .map(Units.asked(role, reading).orElseGet(() -> stated(role, found, typed)))
                .toArray();
        double largest = Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
        if (largest > LARGEST_PLAUSIBLE.getOrDefault(role, Double.POSITIVE_INFINITY)) {
            notes.add(name(found) + " reaches " + Decimals.show(largest) + ", which is too much for " + role
                    + "; if its unit is another, give --unit " + role + "=UNIT with one of "
                    + String.join(", ", Units.of(role).keySet()));
        }
        return values;
    }

    private DoubleUnaryOperator stated(String role, Found found, double[] typed) {
        Optional<DoubleUnaryOperator> stated = Units.find(role, found.unit());
        if (stated.isPresent()) {
            if (stated.get().applyAsDouble(2) != 2) {
                notes.add(name(found) + " was converted from " + found.unit());
            }
            return stated.get();
        }
        if (!found.unit().isEmpty() && !found.unit().equals("-")) {
            notes.add(name(found) + " states the unit '" + found.unit() + "', which is not known for " + role
                    + "; it was not converted");
        }
        long negative = Arrays.stream(typed).filter(value -> value < 0).count();
        if (LayerKind.of(role) == LayerKind.POWER && 4 * negative > typed.length) {
            notes.add(name(found) + " is negative, as no power is, so it was read as dB");
            return Units.find(role, "dB").orElseThrow();
        }
        return DoubleUnaryOperator.identity();
    }

    private String name(Found found) {
        return table.name() + ": column '" + found.column().name() + "'";
    }

    private Found require(String role) {
        return find(role)
                .orElseThrow(() -> new InvalidInputException(
                        table.name(),
                        "has no column for " + role + "; name one with --column " + role + "=NAME. Its columns are "
                                + table.columns().stream().map(Column::name).collect(Collectors.joining(", "))));
    }

    /** By the name that was given; else by the role's own name or a usual one, with or without a unit behind it. */
    private Optional<Found> find(String role) {
        String given = reading.columns().get(role);
        if (given != null) {
            Column column = table.column(given);
            String suffix = column.name().replaceFirst(".*_", "");
            return Optional.of(new Found(
                    column, column.unit().isEmpty() && Units.find(role, suffix).isPresent() ? suffix : column.unit()));
        }
        List<String> names = Stream.concat(Stream.of(role), OTHER_NAMES.getOrDefault(role, List.of()).stream())
                .toList();
        List<String> suffixes = Stream.concat(
                        Stream.of(""), Units.of(role).keySet().stream().filter(unit -> unit.matches("[a-zA-Z].*")))
                .toList();
        return names.stream()
                .flatMap(name -> suffixes.stream()
                        .flatMap(suffix -> table
                                .find(name + suffix)
                                .map(column -> new Found(column, suffix.isEmpty() ? column.unit() : suffix))
                                .stream()))
                .findFirst();
    }
}
