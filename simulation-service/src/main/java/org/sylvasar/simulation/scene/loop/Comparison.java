package org.sylvasar.simulation.scene.loop;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.sylvasar.simulation.scene.Truth;

/**
 * One estimated layer against the truth.
 *
 * @param trueCells the true means of some of the cells, beside their {@code estimatedCells}
 */
@SuppressWarnings("ArrayRecordComponent") // what a chart takes; never compared
record Comparison(
        Truth truth,
        Path trueFile,
        Path estimatedFile,
        Map<Scope, Errors> errors,
        double[] trueCells,
        double[] estimatedCells) {
    String name() {
        return truth.layer().name();
    }

    String unit() {
        return truth.layer().unit();
    }

    Errors in(Scope scope) {
        return Objects.requireNonNull(errors.get(scope));
    }
}
