package org.sylvasar.polarimetry.calibration;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.scene.Radiometry;
import org.sylvasar.contracts.scene.Scene;

/** From the radiometry that was delivered to the one that the product has. */
public record Conversion(Radiometry from, Radiometry to) {
    private static final String KEY = "polarimetry.radiometry";

    /** To what was asked for; otherwise to γ⁰ where the delivery allows it. */
    public static Conversion choose(Scene scene, @Nullable Radiometry asked) {
        Radiometry delivered = scene.radiometry();
        Radiometry wanted = asked == null ? Radiometry.GAMMA0 : asked;
        Optional<String> obstacle = obstacle(scene, wanted);
        if (obstacle.isPresent() && asked != null) {
            throw new InvalidInputException(KEY, asked.label() + " cannot be given: " + obstacle.get());
        }
        return new Conversion(delivered, obstacle.isPresent() ? delivered : wanted);
    }

    private static Optional<String> obstacle(Scene scene, Radiometry wanted) {
        if (wanted == scene.radiometry()) {
            return Optional.empty();
        }
        if (scene.radiometry() == Radiometry.UNCALIBRATED || wanted == Radiometry.UNCALIBRATED) {
            return Optional.of(
                    "the delivery's radiometry is " + scene.radiometry().label());
        }
        return scene.terrain().incidenceRad() == null
                ? Optional.of("the delivery has no incidence_deg")
                : Optional.empty();
    }

    public boolean changesPower() {
        return from != to;
    }
}
