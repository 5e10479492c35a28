package org.sylvasar.simulation.scatter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sylvasar.raster.picture.Canvas;
import org.sylvasar.sar.matrix.Complex;
import org.sylvasar.simulation.scatter.ground.Ground;
import org.sylvasar.simulation.scatter.ground.RoughSurface;
import org.sylvasar.simulation.scatter.job.Cut;
import org.sylvasar.simulation.scatter.job.Rotation;
import org.sylvasar.simulation.scatter.job.ScatterJob;
import org.sylvasar.simulation.scatter.job.Sphere;
import org.sylvasar.simulation.scatter.report.AmplitudeTables;
import org.sylvasar.simulation.scatter.report.ComparisonReport;
import org.sylvasar.simulation.scatter.report.Output;
import org.sylvasar.simulation.scatter.report.Patterns;
import org.sylvasar.simulation.scatter.report.RotationReport;
import org.sylvasar.simulation.scatter.report.Series;
import org.sylvasar.simulation.scatter.report.SurfaceReport;
import org.sylvasar.simulation.scatter.statistics.Interferometry.SecondPass;
import org.sylvasar.simulation.scatter.tree.Tree;
import org.sylvasar.simulation.scatter.wave.Amplitudes;
import org.sylvasar.simulation.scatter.wave.Look;
import org.sylvasar.simulation.scatter.wave.Solver;

/** A job at one frequency. All its looks are solved together, so that each incident wave is solved for once. */
final class Experiment {
    private final ScatterJob job;
    private final Tree tree;
    private final double wavenumber;
    private final Output output;
    private final Solvers solvers;

    /** Looks that are reported together. The report returns its plots. */
    private record Section(List<Look> looks, Function<List<Series>, List<Canvas>> report) {}

    Experiment(ScatterJob job, Tree tree, double frequencyGhz, Output output) {
        this.job = job;
        this.tree = tree;
        this.output = output;
        wavenumber = Solver.wavenumberRadPerM(frequencyGhz);
        solvers = new Solvers(job, tree, output);
    }

    /** Returns the plots, in the order of the looks. */
    List<Canvas> run(List<Look> listed) {
        List<Section> sections = sections(listed);
        List<Look> looks =
                sections.stream().flatMap(section -> section.looks().stream()).toList();
        List<Series> all = solvers.solve(wavenumber, looks, "");
        AmplitudeTables.write(output, looks, all);
        if (job.solver() == ScatterJob.Method.COMPARE) {
            ComparisonReport.write(output, all);
        }
        List<Canvas> plots = new ArrayList<>();
        int from = 0;
        for (Section section : sections) {
            plots.addAll(section.report()
                    .apply(Series.slice(all, from, section.looks().size())));
            from += section.looks().size();
        }
        Ground ground = job.ground();
        if (ground != null) {
            ground.surface(wavenumber).ifPresent(surface -> SurfaceReport.write(output, surface));
        }
        return plots;
    }

    private List<Section> sections(List<Look> listed) {
        List<Section> sections = new ArrayList<>();
        if (!listed.isEmpty()) {
            sections.add(new Section(listed, all -> save("directions", 1, Patterns.byRow(output, all))));
        }
        for (Cut cut : job.cuts()) {
            String name = "cut-" + (job.cuts().indexOf(cut) + 1);
            sections.add(new Section(cut.looks(), all -> save(name, 1, Patterns.along(output, cut, all))));
        }
        Sphere sphere = job.sphere();
        if (sphere != null) {
            sections.add(new Section(
                    sphere.looks(), all -> save("sphere", 2, Patterns.over(output, sphere, all.getFirst()))));
        }
        Rotation rotation = job.rotation();
        if (rotation != null) {
            sections.add(new Section(rotation.looksAt(rotation.incidenceDeg()), all -> statistics(rotation, all)));
        }
        return sections;
    }

    private List<Canvas> save(String name, int across, List<Canvas> panels) {
        output.picture(name, "Cross sections, " + name, Canvas.sheet(across, panels.toArray(Canvas[]::new)));
        return panels;
    }

    private List<Canvas> statistics(Rotation rotation, List<Series> all) {
        Ground ground = job.ground();
        Amplitudes diffuse = ground == null
                ? Amplitudes.ZERO
                : ground.surface(wavenumber)
                        .map(surface -> patch(surface, rotation))
                        .orElse(Amplitudes.ZERO);
        RotationReport.Pass second =
                rotation.kz(wavenumber).map(kz -> secondPass(rotation, kz)).orElse(null);
        return new RotationReport(rotation.incidenceDeg(), all, diffuse, second).write(output);
    }

    private static Amplitudes patch(RoughSurface surface, Rotation rotation) {
        return surface.backscatter(rotation.incidenceDeg())
                .times(new Complex(Math.sqrt(surface.roughness().areaM2()), 0));
    }

    private RotationReport.Pass secondPass(Rotation rotation, double kzRadPerM) {
        double topM = tree.highest().z();
        double bottomM = job.ground() == null ? tree.lowest().z() : 0;
        if (topM - bottomM > 2 * Math.PI / Math.abs(kzRadPerM)) {
            output.product()
                    .warn("The tree is taller than the height of ambiguity, so phase-centre heights may have wrapped.");
        }
        SecondPass pass = SecondPass.of(wavenumber, rotation.incidenceDeg(), kzRadPerM);
        List<Series> all = solvers.solve(pass.wavenumber(), rotation.looksAt(pass.incidenceDeg()), "-second-pass");
        return new RotationReport.Pass(kzRadPerM, all, (bottomM + topM) / 2);
    }
}
