package org.sylvasar.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.sylvasar.sar.matrix.Complex;

/** The truth that {@link NoiseFreeTest} inverts is itself held against outside values. */
class ViewingTest {

    @Test
    void randomVolumeMatchesAnIndependentValue() {
        Viewing viewing = Viewing.onSlope(0.11, Math.toRadians(40), 0);
        assertClose(viewing.randomVolume(18, 0.3), new Complex(0.262359, 0.822869));
    }

    @Test
    void twoLevelsMatchAnIndependentValue() {
        Viewing viewing = Viewing.onSlope(2 * Math.PI / 49, 0.6, 0);
        assertClose(viewing.twoLevels(18, 1 / 1.6), new Complex(-0.045188, 0.462674));
    }

    @Test
    void slopeTowardsTheRadarRaisesKzAndShortensThePath() {
        Viewing sloped = Viewing.onSlope(0.1, Math.toRadians(60), Math.toRadians(30));
        assertThat(sloped.kzRadPerM()).isCloseTo(0.15, within(1e-12));
        assertThat(sloped.pathPerHeight()).isCloseTo(1, within(1e-12));
    }

    private static void assertClose(Complex actual, Complex expected) {
        assertThat(actual.minus(expected).abs()).isLessThan(2e-6);
    }
}
