package org.sylvasar.raster.map;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.sylvasar.contracts.scene.MapGrid;
import org.sylvasar.raster.map.Projection.Point;

/**
 * The outline of a product in longitude and latitude.
 *
 * @param ring closed and anticlockwise, as GeoJSON wants it
 */
public record Footprint(List<Point> ring) {

    public static Footprint of(MapGrid map, int rows, int cols) {
        UnaryOperator<Point> toLonLat = Projection.of(map.epsg()).to(Projection.of(Projection.WGS84));
        List<Point> ring = new ArrayList<>();
        for (int[] corner : new int[][] {{0, 0}, {0, rows}, {cols, rows}, {cols, 0}, {0, 0}}) {
            ring.add(toLonLat.apply(new Point(map.x(corner[0], corner[1]), map.y(corner[0], corner[1]))));
        }
        boolean mirrored = map.xPerCol() * map.yPerRow() - map.xPerRow() * map.yPerCol() > 0;
        return new Footprint(mirrored ? ring.reversed() : ring);
    }

    public Map<String, Object> geoJson() {
        List<List<Double>> positions =
                ring.stream().map(point -> List.of(point.x(), point.y())).toList();
        return Map.of("type", "Polygon", "coordinates", List.of(positions));
    }

    /** West, south, east, north. */
    public List<Double> bbox() {
        DoubleSummaryStatistics x = ring.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = ring.stream().mapToDouble(Point::y).summaryStatistics();
        return List.of(x.getMin(), y.getMin(), x.getMax(), y.getMax());
    }
}
