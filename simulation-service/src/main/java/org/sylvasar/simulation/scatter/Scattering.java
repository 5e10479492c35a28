package org.sylvasar.simulation.scatter;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sylvasar.contracts.ProductKind;
import org.sylvasar.raster.input.InputFile;
import org.sylvasar.raster.input.InputFiles;
import org.sylvasar.raster.picture.Canvas;
import org.sylvasar.raster.product.ProductFolder;
import org.sylvasar.raster.product.Recipe;
import org.sylvasar.raster.text.Decimals;
import org.sylvasar.raster.text.YamlMap;
import org.sylvasar.simulation.scatter.ground.GroundPath;
import org.sylvasar.simulation.scatter.job.DirectionsFile;
import org.sylvasar.simulation.scatter.job.Rotation;
import org.sylvasar.simulation.scatter.job.ScatterJob;
import org.sylvasar.simulation.scatter.mesh.Cutting;
import org.sylvasar.simulation.scatter.qsm.TreeFile;
import org.sylvasar.simulation.scatter.report.Output;
import org.sylvasar.simulation.scatter.report.Patterns;
import org.sylvasar.simulation.scatter.report.TreeReport;
import org.sylvasar.simulation.scatter.tree.Part;
import org.sylvasar.simulation.scatter.tree.Permittivities;
import org.sylvasar.simulation.scatter.tree.Tree;
import org.sylvasar.simulation.scatter.vie.Demand;
import org.sylvasar.simulation.scatter.wave.Solver;

/** Jobs of {@code kind: scatter}: the far field of a tree of cylinders. All input is checked before the work starts. */
public final class Scattering {
    private static final int ALGORITHM_VERSION = 1;
    private static final double BURIED_M = 1e-6;

    private final ScatterJob job;
    private final TreeFile source;
    private final DirectionsFile directions;

    private Scattering(ScatterJob job, InputFiles files) {
        this.job = job;
        source = job.cylinders().load(files);
        String listed = job.directions();
        directions = listed == null
                ? new DirectionsFile(List.of(), List.of())
                : DirectionsFile.read(files.get(listed), job.ground() != null);
    }

    public static Recipe plan(YamlMap yaml, InputFiles files) {
        ScatterJob job = ScatterJob.read(yaml);
        Scattering scattering = new Scattering(job, files);
        scattering.check(yaml);
        List<Demand> demands = scattering.demands();
        List<InputFile> inputs = Stream.of(job.cylinders().file(), job.directions())
                .filter(Objects::nonNull)
                .map(files::get)
                .toList();
        return new Recipe(
                ProductKind.SIMULATION,
                ALGORITHM_VERSION,
                scattering.summary(),
                job,
                null,
                inputs,
                List.of(),
                product -> scattering.make(product, demands));
    }

    private void check(YamlMap yaml) {
        double lowestM = source.tree().lowest().z();
        if (job.ground() != null && lowestM < -BURIED_M) {
            throw yaml.require("cylinders")
                    .refusal("reach down to z = " + Decimals.show(lowestM) + " m, but the ground is at z = 0; raise"
                            + " them, or write cylinders: {file: ..., origin: foot}");
        }
        Rotation rotation = job.rotation();
        for (double frequencyGhz : job.frequenciesGhz()) {
            double wavenumber = Solver.wavenumberRadPerM(frequencyGhz);
            if (rotation != null && Math.abs(rotation.kz(wavenumber).orElse(0.0)) >= rotation.largestKz(wavenumber)) {
                throw yaml.require("rotation")
                        .refusal("the second pass is too far from the first: |kz| must stay below "
                                + String.format(Locale.ROOT, "%.3g", rotation.largestKz(wavenumber)) + " rad/m");
            }
        }
    }

    private List<Demand> demands() {
        Tree tree = source.tree();
        return job.frequenciesGhz().stream()
                .filter(_ -> job.solver() != ScatterJob.Method.ICA)
                .map(Solver::wavenumberRadPerM)
                .map(wavenumber -> Cutting.of(
                        tree, job.permittivity(), wavenumber, job.vie().refinement()))
                .map(cutting -> Demand.of(tree, cutting, job.vie()))
                .toList();
    }

    /** How often a job of {@code solver: ica} computes one cylinder in one direction. */
    public static long cylinderDirections(YamlMap yaml, InputFiles files) {
        ScatterJob job = ScatterJob.read(yaml);
        if (job.solver() != ScatterJob.Method.ICA) {
            throw yaml.require("solver").refusal("only ica is counted in cylinders and directions");
        }
        Scattering scattering = new Scattering(job, files);
        long looks = scattering.directions.looks().size() + job.ownLooks();
        int paths = job.ground() == null ? 1 : GroundPath.values().length;
        return looks
                * paths
                * (job.reciprocal() ? 2 : 1)
                * job.frequenciesGhz().size()
                * scattering.source.tree().cylinders().size();
    }

    private String summary() {
        int count = source.tree().cylinders().size();
        return String.format(
                Locale.ROOT,
                "%,d cylinder%s %s at %s GHz, by %s",
                count,
                count == 1 ? "" : "s",
                job.ground() == null ? "in free space" : "over ground",
                job.frequenciesGhz().stream().map(Decimals::show).collect(Collectors.joining(" and ")),
                job.solver().description());
    }

    /** Memory is checked here and not in the plan, which may have been made on another machine. */
    private void make(ProductFolder product, List<Demand> demands) {
        demands.forEach(Demand::checkMemory);
        Tree tree = source.tree();
        Stream.concat(source.notes().stream(), directions.notes().stream()).forEach(product::warn);
        if (!job.permittivity().equals(Permittivities.all(job.permittivity().branch()))
                && tree.count(Part.BRANCH) == tree.cylinders().size()) {
            product.warn(
                    "All cylinders have the permittivity of branches. A column 'part' tells trunk, branch and needle apart.");
        }
        List<Canvas> overview = new ArrayList<>(List.of(TreeReport.write(new Output(product, "", ""), tree)));
        for (double frequencyGhz : job.frequenciesGhz()) {
            String shown = Decimals.show(frequencyGhz);
            Output output = new Output(
                    product, job.frequenciesGhz().size() == 1 ? "" : shown + "ghz-", " at " + shown + " GHz");
            List<Canvas> plots = new Experiment(job, tree, frequencyGhz, output).run(directions.looks());
            if (!plots.isEmpty() && overview.size() < 3) {
                overview.add(Canvas.sheet(
                        1, plots.stream().limit(Patterns.SHOWN.size()).toArray(Canvas[]::new)));
            }
        }
        product.addPicture(
                ProductFolder.QUICKLOOK,
                "The tree and its first plots",
                Canvas.sheet(3, overview.toArray(Canvas[]::new)));
    }
}
