package org.sylvasar.simulation.scatter.qsm;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.raster.table.Column;
import org.sylvasar.raster.table.Sheet;
import org.sylvasar.raster.table.Table;
import org.sylvasar.sar.geometry.Vector;
import org.sylvasar.simulation.scatter.tree.Cylinder;
import org.sylvasar.simulation.scatter.tree.Part;

/** Tables that give both ends of each cylinder: our own plain one, SimpleForest's, aRchi's and rTwig's. */
final class CylinderTable {
    private static final int PLAIN_COLUMNS = 7;

    private CylinderTable() {}

    static TreeFile read(Sheet sheet) {
        if (NumberRows.isBare(sheet, PLAIN_COLUMNS)) {
            List<Cylinder> cylinders = sheet.rows().stream()
                    .map(row -> cylinder(NumberRows.whole(sheet, row, PLAIN_COLUMNS), Part.BRANCH))
                    .toList();
            return TreeFile.of(sheet.name(), cylinders, false, sheet.notes());
        }
        Table table = new Table(sheet);
        List<double[]> columns = Stream.of(
                        table.column("x0", "x0_m", "startX"),
                        table.column("y0", "y0_m", "startY"),
                        table.column("z0", "z0_m", "startZ"),
                        table.column("x1", "x1_m", "endX"),
                        table.column("y1", "y1_m", "endY"),
                        table.column("z1", "z1_m", "endZ"),
                        table.column("radius", "radius_m", "radius_cyl", "r"))
                .map(column -> metres(table, column))
                .toList();
        List<Part> parts = parts(table);
        List<Cylinder> cylinders = IntStream.range(0, table.size())
                .mapToObj(row -> cylinder(
                        columns.stream().mapToDouble(column -> column[row]).toArray(), parts.get(row)))
                .toList();
        return TreeFile.of(sheet.name(), cylinders, table.find("x0", "x0_m").isEmpty(), table.notes());
    }

    private static Cylinder cylinder(double[] row, Part part) {
        return new Cylinder(new Vector(row[0], row[1], row[2]), new Vector(row[3], row[4], row[5]), row[6], part);
    }

    private static double[] metres(Table table, Column column) {
        double metresPerUnit = switch (column.unit().toLowerCase(Locale.ROOT)) {
            case "", "-", "m" -> 1;
            case "cm" -> 0.01;
            case "mm" -> 0.001;
            default ->
                throw new InvalidInputException(
                        table.name(),
                        "the column '" + column.name() + "' is in '" + column.unit() + "', not in m, cm or mm");
        };
        return Arrays.stream(column.completeNumbers())
                .map(value -> value * metresPerUnit)
                .toArray();
    }

    /** The stem has the order 0 in SimpleForest and 1 in aRchi. */
    private static List<Part> parts(Table table) {
        Optional<Column> named = table.find("part");
        if (named.isPresent()) {
            List<String> names = named.get().texts();
            return IntStream.range(0, table.size())
                    .mapToObj(row -> part(named.get(), row, names.get(row)))
                    .toList();
        }
        double[] orders = table.find("branchOrder", "branching_order")
                .map(Column::numbers)
                .orElseGet(() -> new double[0]);
        double stemOrder = Arrays.stream(orders).filter(Double::isFinite).min().orElse(0);
        return IntStream.range(0, table.size())
                .mapToObj(row -> row < orders.length && orders[row] == stemOrder ? Part.TRUNK : Part.BRANCH)
                .toList();
    }

    private static Part part(Column column, int row, String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "trunk", "stem" -> Part.TRUNK;
            case "branch", "" -> Part.BRANCH;
            case "needle" -> Part.NEEDLE;
            default -> throw column.refusal(row, "'" + name + "' is none of trunk, branch and needle");
        };
    }
}
