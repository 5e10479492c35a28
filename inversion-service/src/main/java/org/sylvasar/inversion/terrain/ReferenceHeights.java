package org.sylvasar.inversion.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.parameters.HeightParameters;
import org.sylvasar.contracts.scene.MapGrid;
import org.sylvasar.contracts.scene.Scene;
import org.sylvasar.inversion.estimate.Estimator;
import org.sylvasar.inversion.estimate.Mask;
import org.sylvasar.inversion.estimate.Quality;
import org.sylvasar.inversion.estimate.Quantity;
import org.sylvasar.inversion.pair.Pair;
import org.sylvasar.raster.Region;
import org.sylvasar.raster.map.Projection;
import org.sylvasar.raster.table.Column;
import org.sylvasar.raster.table.Table;

/** A table of measured forest heights at pixels of a scene, such as {@code sylva profiles} writes. */
public final class ReferenceHeights {
    private static final int LEAST_POINTS = 3;

    private final String name;
    private final double[] heightsM;
    private final List<Region> pixels;

    /** Places are {@code row} and {@code col}, or {@code lat} and {@code lon} for a scene on a map grid. */
    public ReferenceHeights(Table table, Scene scene) {
        name = table.name();
        Column height = table.column("height_m", "height");
        if (!List.of("", "m").contains(height.unit())) {
            throw new InvalidInputException(name, "has heights in " + height.unit() + "; give them in m");
        }
        heightsM = height.numbers();
        if (table.find("row").isEmpty() && scene.geolocation() instanceof MapGrid grid) {
            pixels = onMap(table, grid);
        } else {
            double[] rows = table.column("row").completeNumbers();
            double[] cols = table.column("col", "column").completeNumbers();
            pixels = IntStream.range(0, rows.length)
                    .mapToObj(k -> pixel(rows[k], cols[k]))
                    .toList();
        }
    }

    private static List<Region> onMap(Table table, MapGrid grid) {
        double[] latitudes = table.column("lat", "latitude").completeNumbers();
        double[] longitudes = table.column("lon", "longitude").completeNumbers();
        UnaryOperator<Projection.Point> toMap = Projection.of(Projection.WGS84).to(Projection.of(grid.epsg()));

        return IntStream.range(0, latitudes.length)
                .mapToObj(k -> toMap.apply(new Projection.Point(longitudes[k], latitudes[k])))
                .map(point -> pixel(grid.row(point.x(), point.y()), grid.col(point.x(), point.y())))
                .toList();
    }

    private static Region pixel(double row, double col) {
        boolean inRange = row >= 0 && col >= 0 && row + col < Integer.MAX_VALUE;
        return inRange ? new Region((int) row, (int) col, 1, 1) : new Region(-1, -1, 1, 1);
    }

    /** The mean distance from the pair's phase centres up to these heights, over those that lie in its forest. */
    public Penetration.Depth fitDepth(Pair pair, HeightParameters parameters) {
        Estimator estimator = Estimator.ofWindows(pair, 1, new Penetration(parameters, new Penetration.Depth(0, 0)));
        List<Penetration.Depth> found = new ArrayList<>();
        for (int k = 0; k < heightsM.length; k++) {
            double heightM = heightsM[k];
            if (pixels.get(k).intersect(pair.image()).pixels() == 1 && heightM > parameters.lowestM()) {
                estimator.estimate(pixels.get(k), (_, out) -> {
                    double depthM = heightM - out.of(Quantity.PHASE_HEIGHT)[0];
                    boolean inForest = !Mask.isBlind(out.flags[0]) && (out.flags[0] & Quality.NON_FOREST.mask()) == 0;
                    if (inForest && Double.isFinite(depthM)) {
                        found.add(new Penetration.Depth(depthM, out.of(Quantity.HEIGHT_SIGMA)[0]));
                    }
                });
            }
        }
        if (found.size() < LEAST_POINTS) {
            throw new InvalidInputException(
                    name,
                    "%d of its %d heights lie in the scene's forest, and the penetration depth needs %d"
                            .formatted(found.size(), heightsM.length, LEAST_POINTS));
        }
        double mean = found.stream().mapToDouble(Penetration.Depth::metres).sum() / found.size();
        double beyondSpeckle = found.stream()
                .mapToDouble(depth -> Math.pow(depth.metres() - mean, 2) - Math.pow(depth.scatterM(), 2))
                .sum();
        return new Penetration.Depth(mean, Math.sqrt(Math.max(0, beyondSpeckle) / (found.size() - 1)));
    }
}
