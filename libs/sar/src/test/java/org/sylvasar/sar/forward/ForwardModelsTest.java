package org.sylvasar.sar.forward;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.sylvasar.sar.matrix.Complex;

class ForwardModelsTest {
    private static final Viewing VIEWING = Viewing.flat(0.11, Math.toRadians(40));

    @Test
    void volumeCoherenceMatchesAnIndependentValue() {
        assertClose(new RandomVolume(18, 0.3).coherence(VIEWING), new Complex(0.262359, 0.822869));
    }

    @Test
    void negativeKzConjugatesTheCoherence() {
        Viewing mirrored = Viewing.flat(-0.11, Math.toRadians(40));
        assertClose(new RandomVolume(18, 0.3).coherence(mirrored), new Complex(0.262359, -0.822869));
    }

    @Test
    void transparentCanopyIsASinc() {
        assertClose(
                new RandomVolume(20, 0).coherence(VIEWING), Complex.phasor(1.1).times(Math.sin(1.1) / 1.1));
    }

    @Test
    void opaqueCanopyEchoesFromItsTop() {
        assertClose(new RandomVolume(20, 1e7).coherence(VIEWING), Complex.phasor(2.2));
    }

    @Test
    void noCanopyAndOverwhelmingGroundAreBothFullyCoherent() {
        assertClose(new RandomVolume(0, 0.3).coherence(VIEWING), Complex.ONE);
        assertClose(new RandomVolume(18, 0.3).coherence(VIEWING, 1e9), Complex.ONE);
    }

    @Test
    void twoLevelsMatchAnIndependentValue() {
        Viewing viewing = Viewing.flat(2 * Math.PI / 49, 0.6);
        assertClose(new TwoLevels(18, 1 / 1.6).coherence(viewing), new Complex(-0.045188, 0.462674));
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
