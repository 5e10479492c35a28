package org.sylvasar.ingest.manifest;

import java.util.Collections;
import java.util.List;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.scene.MapGrid;
import org.sylvasar.contracts.scene.Polarisation;
import org.sylvasar.contracts.scene.Samples;
import org.sylvasar.contracts.scene.Scene;
import org.sylvasar.ingest.format.Product;
import org.sylvasar.ingest.raster.MapGrids;
import org.sylvasar.raster.text.Decimals;

/** What two acquisitions of one delivery must have in common. */
final class Pairs {
    /** Sub-bands of one radar differ by less, and different bands by far more. */
    private static final double FREQUENCY_TOLERANCE = 0.1;

    private Pairs() {}

    static void requireCompatible(Product reference, Product secondary) {
        requireSingleImage(reference);
        requireSingleImage(secondary);
        Scene first = reference.scene();
        Scene second = secondary.scene();
        secondary.size().requireSame(secondary.name(), reference.size(), reference.name());
        List<Polarisation> channels = first.reference().samples().polarisations();
        List<Polarisation> others = second.reference().samples().polarisations();
        if (Collections.disjoint(channels, others)) {
            throw new InvalidInputException(
                    secondary.name(), "has the channels " + others + ", none of which the reference has: " + channels);
        }
        if (first.geolocation() instanceof MapGrid one
                && second.geolocation() instanceof MapGrid other
                && !MapGrids.same(one, other, reference.size())) {
            throw new InvalidInputException(secondary.name(), "lies on another map grid than " + reference.name());
        }
        Double ghz = first.frequencyGhz();
        Double otherGhz = second.frequencyGhz();
        if (ghz != null && otherGhz != null && Math.abs(otherGhz / ghz - 1) > FREQUENCY_TOLERANCE) {
            throw new InvalidInputException(
                    secondary.name(),
                    "was taken at " + Decimals.show(otherGhz) + " GHz, but the reference at " + Decimals.show(ghz));
        }
    }

    private static void requireSingleImage(Product product) {
        Samples samples = product.scene().reference().samples();
        if (samples.holdsPair() || product.scene().tracks().size() > 1) {
            throw new InvalidInputException(
                    product.name(), "already holds a pair or a stack, so it must be the only acquisition");
        }
        if (samples instanceof Samples.Matrix matrix) {
            throw new InvalidInputException(
                    product.name(),
                    "is a " + matrix.kind() + " matrix, which has lost the phase that a pair needs;"
                            + " deliver complex channels (S2) or one T6 folder");
        }
    }
}
