package org.sylvasar.inversion.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.raster.input.InputFile;
import org.sylvasar.raster.table.Column;
import org.sylvasar.raster.table.Row;
import org.sylvasar.raster.table.Sheet;
import org.sylvasar.raster.table.Table;

/**
 * Profiles in a table: either a row for each sample, with an elevation or a range and a power, or a row for each profile,
 * with its samples from the top down.
 *
 * @param notes what was assumed; show them to the user
 */
public record ProfileFile(List<Profile> profiles, List<String> notes) {
    static final String[] ID_NAMES = {"shot_number", "shot", "profile", "index"};

    private static final String[] POWER_NAMES = {"amplitude", "intensity", "backscatter", "power_db"};

    /** Steps may differ by this share, as rounded elevations do. */
    private static final double UNEVEN = 0.25;

    /**
     * How to read a file.
     *
     * @param shots for a row per profile: a table with the elevations of each one's samples
     * @param binM for a row per profile without that table: the distance between samples
     */
    public record Layout(
            @Nullable InputFile shots, @Nullable Double binM, boolean decibels) {}

    public static ProfileFile read(InputFile file, Layout layout) {
        Sheet sheet = Sheet.read(file);
        Set<String> powerWords = Set.of("power", "amplitude", "intensity", "backscatter");
        boolean rowPerSample = sheet.rows().stream()
                .takeWhile(row -> !row.hasNumber())
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell ->
                        powerWords.contains(cell.toLowerCase(Locale.ROOT).split("[^a-z]", -1)[0]));
        return rowPerSample ? ofSamples(new Table(sheet), layout.decibels) : ofRows(sheet, layout);
    }

    private static ProfileFile ofSamples(Table table, boolean decibels) {
        Column power = table.column("power", POWER_NAMES);
        Optional<Column> range = table.find("range_m", "range");
        Column position = table.find("elevation_m", "elevation", "height_m", "height", "z")
                .or(() -> range)
                .orElseGet(() -> table.column("elevation_m"));
        if (!List.of("", "m").contains(position.unit())) {
            throw new InvalidInputException(
                    table.name(), "has " + position.name() + " in " + position.unit() + "; give it in m");
        }
        double upwards = position.name().toLowerCase(Locale.ROOT).startsWith("range") ? -1 : 1;
        double[] elevations = Arrays.stream(position.completeNumbers())
                .map(value -> upwards * value)
                .toArray();
        boolean inDb = decibels
                || power.unit().equalsIgnoreCase("dB")
                || power.name().toLowerCase(Locale.ROOT).endsWith("db");
        double[] powers = linear(power.completeNumbers(), inDb);
        List<String> ids = table.find("id", ID_NAMES).map(Column::texts).orElse(List.of());
        Map<String, List<Integer>> rowsById = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            rowsById.computeIfAbsent(ids.isEmpty() ? "1" : ids.get(row), _ -> new ArrayList<>())
                    .add(row);
        }
        Places places = new Places(table);
        List<Profile> profiles = new ArrayList<>();
        rowsById.forEach((id, rows) -> {
            rows.sort(Comparator.comparingDouble(row -> -elevations[row]));
            double firstM = elevations[rows.getFirst()];
            double binM = (firstM - elevations[rows.getLast()]) / (rows.size() - 1);
            for (int k = 1; k < rows.size(); k++) {
                if (!(Math.abs(elevations[rows.get(k - 1)] - elevations[rows.get(k)] - binM) < UNEVEN * binM)) {
                    throw position.refusal(rows.get(k), "the samples of profile " + id + " are not evenly spaced");
                }
            }
            double[] samples = rows.stream().mapToDouble(row -> powers[row]).toArray();
            profiles.add(new Profile(id, firstM, binM, samples, places.at(rows.getFirst())));
        });
        return new ProfileFile(profiles, table.notes());
    }

    private static ProfileFile ofRows(Sheet sheet, Layout layout) {
        List<Row> rows = sheet.rows().stream().filter(Row::hasNumber).toList();
        if (rows.isEmpty()) {
            throw new InvalidInputException(sheet.name(), "has no row with numbers");
        }
        List<String> notes = new ArrayList<>(sheet.notes());
        Shots shots = layout.shots == null ? null : new Shots(Table.read(layout.shots), notes);
        String first = rows.getFirst().cell(0);
        // A shot number that the table lacks, as after a spreadsheet has rounded it, must not pass for a sample.
        boolean hasIds = shots != null ? shots.knows(first) || first.matches("\\d{9,}") : startWithIds(rows);
        if (shots == null) {
            notes.add("the first column is read as " + (hasIds ? "each profile's id" : "a sample, not an id"));
        }
        List<Profile> profiles = new ArrayList<>();
        for (Row row : rows) {
            String id = hasIds ? row.cell(0) : String.valueOf(profiles.size() + 1);
            double[] samples = samples(sheet, row, hasIds ? 1 : 0);
            double[] power = linear(withoutPadding(samples), layout.decibels);
            if (shots != null) {
                profiles.add(shots.place(
                        id,
                        hasIds ? shots.rowOf(id) : shots.rowAt(profiles.size(), rows.size()),
                        samples.length,
                        power));
            } else if (layout.binM != null) {
                profiles.add(new Profile(id, 0, layout.binM, power, Map.of()));
            } else {
                throw new InvalidInputException(
                        sheet.name(),
                        "has no columns elevation and power, so each row is a profile, whose samples have no elevation;"
                                + " give a table of shots, or the size of a bin");
            }
        }
        return new ProfileFile(profiles, notes);
    }

    /** Ids are text, or whole numbers that rise from row to row, or are too long to be a sample. */
    private static boolean startWithIds(List<Row> rows) {
        List<String> first = rows.stream().map(row -> row.cell(0)).toList();
        if (first.stream().allMatch(cell -> cell.matches("\\d{9,}|.*[A-DF-Za-df-z].*"))) {
            return true;
        }
        return first.stream().allMatch(cell -> cell.matches("\\d{1,8}"))
                && first.size() > 1
                && IntStream.range(1, first.size())
                        .allMatch(k -> Integer.parseInt(first.get(k)) > Integer.parseInt(first.get(k - 1)));
    }

    private static double[] samples(Sheet sheet, Row row, int first) {
        double[] samples = IntStream.range(first, row.width())
                .mapToDouble(column -> sheet.number(row, column))
                .toArray();
        int length = samples.length;
        while (length > 0 && Double.isNaN(samples[length - 1])) {
            length--;
        }
        if (Arrays.stream(samples, 0, length).anyMatch(Double::isNaN)) {
            throw new InvalidInputException(sheet.name(), "line " + row.line() + " has a gap among its samples");
        }
        return Arrays.copyOf(samples, length);
    }

    /** Zeros at the end are padding, unless the echo starts from zero too. */
    private static double[] withoutPadding(double[] samples) {
        int length = samples.length;
        while (length > 0 && samples[length - 1] == 0 && samples[0] != 0) {
            length--;
        }
        return Arrays.copyOf(samples, length);
    }

    private static double[] linear(double[] values, boolean decibels) {
        return decibels ? Arrays.stream(values).map(db -> Math.pow(10, db / 10)).toArray() : values;
    }
}
