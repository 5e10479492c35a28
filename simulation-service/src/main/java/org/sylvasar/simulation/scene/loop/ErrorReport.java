package org.sylvasar.simulation.scene.loop;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sylvasar.contracts.Json;
import org.sylvasar.contracts.ProductKind;
import org.sylvasar.contracts.parameters.Parameters;
import org.sylvasar.contracts.parameters.Window;
import org.sylvasar.contracts.stac.Item;
import org.sylvasar.raster.table.Csv;
import org.sylvasar.simulation.scene.Truth;

/** The errors of a closed loop. Its folder is written anew after each run, so an interrupted sweep keeps what it found. */
public final class ErrorReport {
    public static final String FOLDER = "closed-loop";

    private static final int FORMAT_VERSION = 1;
    private static final String BUDGET = "budget.png";
    private static final Map<ProductKind, Truth> JUDGED =
            new EnumMap<>(Map.of(ProductKind.HEIGHT, Truth.HEIGHT, ProductKind.BIOMASS, Truth.BIOMASS));

    private final List<Knob> knobs;
    private final Path root;
    private final List<Finding> findings = new ArrayList<>();

    /** {@code root} holds a folder for each product. */
    public ErrorReport(ClosedLoop loop, Path root) {
        this.knobs = loop.knobs();
        this.root = root;
    }

    /** Compares the products that the run has just made with its scene. Empty if none has a height or a biomass. */
    public List<Finding> add(ClosedLoop.Run run, Map<ProductKind, Item> made, Parameters parameters) {
        Window window = made.values().stream()
                .flatMap(item -> Stream.ofNullable(item.properties().get("sylva:window")))
                .map(stated -> Window.parse(stated.toString()))
                .max(Comparator.comparingInt(Window::pixels))
                .orElse(parameters.windowOr(Window.square(7)));
        List<Comparison> comparisons = new ArrayList<>();
        JUDGED.forEach((kind, truth) -> {
            Item item = made.get(kind);
            if (item != null && item.layers().contains(truth.layer().name())) {
                comparisons.add(Comparer.compare(
                        truth,
                        root.resolve(ProductKind.SIMULATION.label()),
                        root.resolve(kind.label()),
                        parameters.step(),
                        window));
            }
        });
        List<Finding> found = comparisons.stream()
                .flatMap(layer -> Stream.of(Scope.values())
                        .map(scope -> new Finding(run.values(), layer.name(), layer.unit(), scope, layer.in(scope))))
                .toList();
        findings.addAll(found);
        if (!found.isEmpty()) {
            write(comparisons);
        }
        return found;
    }

    private void write(List<Comparison> latest) {
        Path folder = root.resolve(FOLDER);
        var rows = findings.stream()
                .map(finding -> ErrorTable.fields(knobs, finding))
                .toList();
        List<List<?>> csv = new ArrayList<>();
        csv.add(List.copyOf(rows.getFirst().keySet()));
        rows.forEach(row -> csv.add(
                row.values().stream().map(value -> value == null ? "" : value).toList()));
        try {
            Files.createDirectories(folder);
            Files.writeString(folder.resolve("errors.csv"), Csv.document(csv));
            Files.writeString(
                    folder.resolve("errors.json"), Json.pretty(Map.of("version", FORMAT_VERSION, "errors", rows)));
            if (knobs.isEmpty()) {
                Files.deleteIfExists(folder.resolve(BUDGET));
            } else {
                Figures.budget(knobs, findings).save(folder.resolve(BUDGET));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write into " + folder, e);
        }
        Figures.maps(latest).save(folder.resolve("maps.png"));
        Figures.agreement(latest).save(folder.resolve("agreement.png"));
    }
}
