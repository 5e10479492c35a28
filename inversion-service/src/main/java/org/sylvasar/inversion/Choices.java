package org.sylvasar.inversion;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.parameters.HeightParameters;
import org.sylvasar.contracts.parameters.Parameters;
import org.sylvasar.contracts.parameters.Window;
import org.sylvasar.contracts.scene.Scene;
import org.sylvasar.inversion.estimate.Quality;
import org.sylvasar.inversion.estimate.Quantity;
import org.sylvasar.raster.Layer;

/** The effective parameters of a height product, checked against its scene. */
record Choices(
        Method method, String reason, Window window, int step, boolean groundElevation, HeightParameters height) {
    private static final Window FOR_IMAGES = Window.square(9);

    /** A matrix has been averaged already. */
    private static final Window FOR_MATRICES = Window.square(5);

    static Choices of(Scene scene, Offer offer, Parameters parameters) {
        HeightParameters height = parameters.height();
        Offer.Advice best = offer.advise(height);
        Optional<Method> asked = Method.named(height.method());
        Method method = asked.orElse(best.method());
        offer.lack(method).ifPresent(lack -> {
            throw new InvalidInputException(
                    Method.KEY,
                    method.label() + " needs " + lack + "; " + best.method().label() + " suits this delivery");
        });
        refuseIdleSettings(method, height);
        boolean elevation = height.groundElevation() == null ? offer.hasDtm() : height.groundElevation();
        return new Choices(
                method,
                asked.isEmpty() ? best.reason() : "it was asked for",
                parameters.windowOr(scene.reference().samples().holdsPair() ? FOR_MATRICES : FOR_IMAGES),
                parameters.step(),
                elevation && method.findsGround(),
                height);
    }

    /** A setting that would change nothing is a mistake that the user should hear of. */
    private static void refuseIdleSettings(Method method, HeightParameters height) {
        boolean usesMagnitude = method != Method.TLM && method != Method.PENETRATION;
        refuse(height.temporalCoherence() == null && !method.fitsVolume(), "temporal_coherence=fit", method);
        refuse(
                height.temporalCoherence() != null && height.temporalCoherence() < 1 && !usesMagnitude,
                "temporal_coherence",
                method);
        refuse(
                height.extinctionDbPerM() != null && !method.fitsVolume() && method != Method.MAGNITUDE,
                "extinction_db_per_m",
                method);
        refuse(height.changesGroundToVolume() && method != Method.RVOG_DTM, "ground_to_volume", method);
        refuse(height.penetrationM() != null && method != Method.PENETRATION, "penetration_m", method);
        refuse(height.reference() != null && method != Method.PENETRATION, "reference", method);
        refuse(Boolean.TRUE.equals(height.groundElevation()) && !method.findsGround(), "ground_elevation", method);
    }

    private static void refuse(boolean idle, String key, Method method) {
        // A site's settings meet every delivery, and one without kz must still get its coherence.
        if (idle && method != Method.COHERENCE) {
            throw new InvalidInputException(
                    "height." + key, "does not apply to " + method.label() + "; leave it out, or change " + Method.KEY);
        }
    }

    Choices atEveryPixel() {
        return new Choices(method, reason, window, 1, groundElevation, height);
    }

    List<Quantity> quantities() {
        Set<Quantity> quantities = method.quantities();
        if (groundElevation) {
            quantities.add(Quantity.GROUND_ELEVATION);
        }
        if (method.fitsVolume() && height.temporalCoherence() == null) {
            quantities.add(Quantity.TEMPORAL_COHERENCE);
        }
        return List.copyOf(quantities);
    }

    /** Those of {@link #quantities}, and then the quality. */
    List<Layer> layers() {
        return Stream.concat(quantities().stream().map(Quantity::layer), Stream.of(Layer.quality(Quality.ALL)))
                .toList();
    }
}
