package org.sylvasar.cli.benchmark;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sylvasar.cli.ProgressLine;
import org.sylvasar.cli.ScratchFolder;
import org.sylvasar.cli.SetOption;
import org.sylvasar.cli.process.Chain;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.Json;
import org.sylvasar.contracts.Names;
import org.sylvasar.ingest.Delivery;
import org.sylvasar.ingest.Ingest;
import org.sylvasar.raster.block.Parallel;
import org.sylvasar.raster.input.InputFiles;
import org.sylvasar.raster.product.Recipe;
import org.sylvasar.raster.text.Yaml;
import org.sylvasar.raster.text.YamlMap;
import org.sylvasar.simulation.scatter.Scattering;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "benchmark",
        description = "Times sylva process on a delivery, for each method and filter: "
                + "pixels per CPU-second of the whole process, and its peak memory. "
                + "In a job of kind scatter, one cylinder in one direction counts as a pixel.")
public final class BenchmarkCommand implements Runnable {
    @Parameters(
            paramLabel = "PATH",
            description = "The delivery or job. Start-up weighs little from 4000 x 4000 pixels on.")
    private Path path;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "CASE",
            description = "Polarimetric methods, boxcar, refined-lee, height or chain. Default: all that apply.")
    private List<String> only = List.of();

    @Option(names = "--runs", paramLabel = "N", description = "Runs of each case; the median counts. Default: 1.")
    private int runs = 1;

    @Option(names = "--heap", paramLabel = "SIZE", description = "The largest Java heap. Default: 1g.")
    private String heap = "1g";

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
    private int threads = Parallel.threads();

    @Option(names = "--baseline", paramLabel = "RATE", description = "Pixels per CPU-second to compare with.")
    private @Nullable Double baseline;

    @Option(names = "--breakdown", description = "Also shows where the time goes (on Linux).")
    private boolean breakdown;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Mixin
    private SetOption settings;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        if (runs < 1 || threads < 1) {
            throw new InvalidInputException(runs < 1 ? "--runs" : "--threads", "must be 1 or more");
        }
        PrintWriter table = json
                ? new PrintWriter(PrintWriter.nullWriter())
                : spec.commandLine().getOut();
        List<Result> results = scatterJob().map(job -> measureJob(job, table)).orElseGet(() -> measureDelivery(table));
        if (json) {
            spec.commandLine().getOut().println(Json.pretty(results));
        }
    }

    private Optional<YamlMap> scatterJob() {
        return Optional.of(path)
                .filter(file -> Files.isRegularFile(file) && file.toString().matches(".*\\.ya?ml"))
                .map(file -> Yaml.read(InputFiles.local(_ -> file).get(file.toString())))
                .filter(yaml -> yaml.text("kind").filter("scatter"::equals).isPresent());
    }

    private List<Result> measureJob(YamlMap job, PrintWriter table) {
        long work = Scattering.cylinderDirections(job, InputFiles.local(path::resolveSibling));
        Result result = measure("scatter", work, new Trial("simulate", path, Map.of(), jvmOptions()));
        table.println(Result.HEADING);
        table.println(result.lines());
        return List.of(result);
    }

    private List<Result> measureDelivery(PrintWriter table) {
        try (ScratchFolder scratch = ScratchFolder.temporary();
                ProgressLine progress = new ProgressLine(spec.commandLine().getErr())) {
            Delivery delivery = Ingest.read(path, settings.values(), scratch.path());
            long pixels = (long) delivery.scene().rows() * delivery.scene().cols();
            List<Case> cases = cases(delivery);
            table.println(Result.HEADING);
            List<Result> results = new ArrayList<>();
            for (Case each : cases) {
                progress.show("timing " + each.name());
                results.add(measure(
                        each.name(),
                        pixels,
                        new Trial("process", path, merged(settings.values(), each), jvmOptions())));
                progress.show("");
                table.println(results.getLast().lines());
            }
            return results;
        }
    }

    private List<Case> cases(Delivery delivery) {
        if (only.isEmpty()) {
            return Case.all().stream().filter(each -> applies(each, delivery)).toList();
        }
        List<Case> named = only.stream()
                .map(name -> Names.choose("--only", name, Case.all(), Case::name))
                .toList();
        for (Case each : named) {
            if (!makesSomething(each, delivery)) {
                throw new InvalidInputException("--only", each.name() + " does not apply to " + path);
            }
        }
        return named;
    }

    private boolean applies(Case each, Delivery delivery) {
        try {
            return makesSomething(each, delivery);
        } catch (InvalidInputException _) {
            return false;
        }
    }

    private boolean makesSomething(Case each, Delivery delivery) {
        return Chain.plan(delivery, merged(delivery.settings(), each), _ -> path).values().stream()
                .anyMatch(Recipe.class::isInstance);
    }

    private Result measure(String name, long pixels, Trial trial) {
        Usage usage = trial.median(runs);
        return Result.of(name, pixels, usage, baseline, breakdown ? trial.breakdown(usage) : Map.of());
    }

    private List<String> jvmOptions() {
        return List.of("-Xmx" + heap, "-D" + Parallel.THREADS_PROPERTY + "=" + threads);
    }

    private static Map<String, String> merged(Map<String, String> general, Case each) {
        Map<String, String> merged = new HashMap<>(general);
        merged.putAll(each.settings());
        return merged;
    }
}
