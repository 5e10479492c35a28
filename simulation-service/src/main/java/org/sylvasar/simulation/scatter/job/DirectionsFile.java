package org.sylvasar.simulation.scatter.job;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.raster.input.InputFile;
import org.sylvasar.raster.table.Column;
import org.sylvasar.raster.table.Sheet;
import org.sylvasar.raster.table.Table;
import org.sylvasar.simulation.scatter.qsm.NumberRows;
import org.sylvasar.simulation.scatter.wave.Direction;
import org.sylvasar.simulation.scatter.wave.Look;

/** A table of looks, one to a row. {@code notes} says what was assumed or left out. */
public record DirectionsFile(List<Look> looks, List<String> notes) {
    private static final List<String> ANGLES = List.of("theta_i", "phi_i", "theta_s", "phi_s");

    public static DirectionsFile read(InputFile file, boolean overGround) {
        Sheet sheet = Sheet.read(file);
        if (NumberRows.isBare(sheet, ANGLES.size())) {
            List<Look> looks = sheet.rows().stream()
                    .map(row -> look(file, row.line(), NumberRows.whole(sheet, row, ANGLES.size()), overGround))
                    .toList();
            return new DirectionsFile(looks, sheet.notes());
        }
        Table table = new Table(sheet);
        List<double[]> columns =
                ANGLES.stream().map(angle -> degrees(table, angle)).toList();
        List<Look> looks = IntStream.range(0, table.size())
                .mapToObj(row -> look(
                        file,
                        table.line(row),
                        columns.stream().mapToDouble(column -> column[row]).toArray(),
                        overGround))
                .toList();
        return new DirectionsFile(looks, table.notes());
    }

    private static double[] degrees(Table table, String angle) {
        Optional<Column> radians = table.find(angle + "_rad");
        Column column = radians.orElseGet(() -> table.column(angle + "_deg", angle));
        double[] values = column.completeNumbers();
        return radians.isPresent() || column.unit().toLowerCase(Locale.ROOT).startsWith("rad")
                ? Arrays.stream(values).map(Math::toDegrees).toArray()
                : values;
    }

    private static Look look(InputFile file, int line, double[] angles, boolean overGround) {
        String place = file.name() + ", line " + line;
        Look look = new Look(new Direction(angles[0], angles[1]), new Direction(angles[2], angles[3]));
        for (Direction direction : List.of(look.incident(), look.scattered())) {
            if (!(direction.thetaDeg() >= 0 && direction.thetaDeg() <= 180 && Math.abs(direction.phiDeg()) <= 720)) {
                throw new InvalidInputException(
                        place,
                        "theta " + direction.thetaDeg() + " and phi " + direction.phiDeg()
                                + " are no direction: theta runs from 0 to 180 degrees, and phi once around");
            }
        }
        if (overGround && look.incident().thetaDeg() <= Angles.HORIZON_DEG) {
            throw new InvalidInputException(place, Angles.MUST_TRAVEL_DOWN);
        }
        if (overGround && look.scattered().thetaDeg() > Angles.HORIZON_DEG) {
            throw new InvalidInputException(
                    place, "over ground the scattered wave must travel up: theta_s_deg is at most 90");
        }
        return look;
    }
}
