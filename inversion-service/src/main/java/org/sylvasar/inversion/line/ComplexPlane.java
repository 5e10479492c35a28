package org.sylvasar.inversion.line;

import java.util.Arrays;
import org.sylvasar.sar.matrix.Functions;

/** A complex number for each pixel of a run. */
@SuppressWarnings("ArrayRecordComponent") // a view of planes, never compared
record ComplexPlane(float[] re, float[] im) {
    ComplexPlane() {
        this(Lines.plane(), Lines.plane());
    }

    static ComplexPlane[] several(int count) {
        ComplexPlane[] planes = new ComplexPlane[count];
        Arrays.setAll(planes, _ -> new ComplexPlane());
        return planes;
    }

    static ComplexPlane[][] matrix() {
        return new ComplexPlane[][] {several(3), several(3), several(3)};
    }

    void clear(int length) {
        Arrays.fill(re, 0, length, 0);
        Arrays.fill(im, 0, length, 0);
    }

    /** Becomes the number of length 1 with half the phase of {@code square}, which may be itself. */
    void halvePhase(ComplexPlane square, int length) {
        Functions.FASTEST.atan2(square.im, square.re, im, length);
        for (int i = 0; i < length; i++) {
            im[i] *= 0.5f;
        }
        Functions.FASTEST.sinCos(im, im, re, length);
    }
}
