package org.sylvasar.simulation.scatter.report;

import java.awt.Color;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.sylvasar.raster.picture.Canvas;
import org.sylvasar.raster.picture.Chart;
import org.sylvasar.raster.picture.Range;
import org.sylvasar.sar.geometry.Vector;
import org.sylvasar.simulation.scatter.tree.Cylinder;
import org.sylvasar.simulation.scatter.tree.Part;
import org.sylvasar.simulation.scatter.tree.Tree;

/** The tree as it was simulated: its totals, its cylinders in the plain format, and its picture from the side. */
public final class TreeReport {
    private static final int HEIGHT = 960;
    private static final int WIDTH = 520;
    private static final double THINNEST_PIXELS = 0.5;
    /** More would only darken the picture. */
    private static final int MOST_DRAWN = 80_000;

    private static final Color TRUNK = new Color(0x8a5a2e);
    private static final Color BRANCH = new Color(0x4a3622);
    private static final Color NEEDLE = new Color(0x2f7d3b);

    private TreeReport() {}

    record Totals(int cylinders, long needles, double volumeM3, double lengthM, double heightM) {}

    /** Returns the picture. */
    public static Canvas write(Output output, Tree tree) {
        Totals totals = new Totals(
                tree.cylinders().size(),
                tree.count(Part.NEEDLE),
                tree.volumeM3(),
                tree.lengthM(),
                tree.highest().z() - tree.lowest().z());
        output.product().property("sylva:tree", totals);
        output.table(
                "cylinders",
                "The cylinders as simulated, in metres",
                List.of("x0", "y0", "z0", "x1", "y1", "z1", "radius", "part"),
                tree.cylinders().stream().map(TreeReport::row));
        String title = String.format(Locale.ROOT, "%,d cylinders, %.3g m³", totals.cylinders(), totals.volumeM3());
        return output.picture("tree", "The tree from the side", picture(title, tree));
    }

    private static List<?> row(Cylinder cylinder) {
        Vector start = cylinder.start();
        Vector end = cylinder.end();
        return List.of(
                start.x(),
                start.y(),
                start.z(),
                end.x(),
                end.y(),
                end.z(),
                cylinder.radiusM(),
                cylinder.part().label());
    }

    private static Canvas picture(String title, Tree tree) {
        DoubleSummaryStatistics xs = tree.ends().mapToDouble(Vector::x).summaryStatistics();
        DoubleSummaryStatistics zs = tree.ends().mapToDouble(Vector::z).summaryStatistics();
        double thickestM = 2 * tree.thickestRadiusM();
        double metresPerPixel = 1.06
                * Math.max(
                        (xs.getMax() - xs.getMin() + thickestM) / WIDTH,
                        (zs.getMax() - zs.getMin() + thickestM) / HEIGHT);
        Chart chart = new Chart(
                        title,
                        new Chart.Axis("x (m)", centred(xs, WIDTH * metresPerPixel)),
                        new Chart.Axis("z (m)", centred(zs, HEIGHT * metresPerPixel)))
                .size(WIDTH, HEIGHT);
        int stride = (int) Math.ceilDiv(tree.count(Part.NEEDLE) + 1, MOST_DRAWN);
        IntStream.range(0, tree.cylinders().size())
                .filter(i -> i % stride == 0 || tree.cylinders().get(i).part() != Part.NEEDLE)
                .mapToObj(tree.cylinders()::get)
                .sorted(Comparator.comparingDouble(
                        cylinder -> -cylinder.centre().y()))
                .forEach(cylinder -> draw(chart, cylinder, THINNEST_PIXELS * metresPerPixel));
        return chart.draw();
    }

    private static Range centred(DoubleSummaryStatistics values, double span) {
        double middle = (values.getMin() + values.getMax()) / 2;
        return new Range(middle - span / 2, middle + span / 2);
    }

    /** As a rectangle, which takes in the end faces of a cylinder that points at the viewer. */
    private static void draw(Chart chart, Cylinder cylinder, double thinnestM) {
        double radiusM = Math.max(cylinder.radiusM(), thinnestM / 2);
        Vector axis = cylinder.axis();
        double angleRad = Math.atan2(axis.z(), axis.x());
        Vector along = new Vector(Math.cos(angleRad), 0, Math.sin(angleRad));
        Vector across = new Vector(-along.z(), 0, along.x()).times(radiusM);
        Vector cap = along.times(radiusM * Math.abs(axis.y()));
        Vector start = cylinder.start().minus(cap);
        Vector end = cylinder.end().plus(cap);
        List<Vector> corners = List.of(start.plus(across), end.plus(across), end.minus(across), start.minus(across));
        chart.region(
                "",
                corners.stream().mapToDouble(Vector::x).toArray(),
                corners.stream().mapToDouble(Vector::z).toArray(),
                switch (cylinder.part()) {
                    case TRUNK -> TRUNK;
                    case BRANCH -> BRANCH;
                    case NEEDLE -> NEEDLE;
                });
    }
}
