package org.sylvasar.simulation.scatter.job;

import java.util.ArrayList;
import java.util.List;
import org.sylvasar.raster.text.YamlMap;
import org.sylvasar.simulation.scatter.wave.Direction;
import org.sylvasar.simulation.scatter.wave.Look;

/** The pattern in all directions from the zenith down to {@code lowestDeg}, for one incident wave. */
public record Sphere(Direction incident, double lowestDeg, double stepDeg) {
    static Sphere read(YamlMap sphere, boolean overGround) {
        sphere.allow("theta_i_deg", "phi_i_deg", "step_deg");
        return new Sphere(
                Angles.incident(sphere, overGround),
                overGround ? Angles.HORIZON_DEG : 180,
                Angles.degrees(sphere, "step_deg", 0.5, 90).orElse(3.0));
    }

    public double[] thetasDeg() {
        return Angles.sweep(0, lowestDeg, stepDeg);
    }

    public double[] phisDeg() {
        return Angles.sweep(0, 360, stepDeg);
    }

    /** Ring by ring, from the zenith. */
    public List<Look> looks() {
        List<Look> looks = new ArrayList<>();
        for (double thetaDeg : thetasDeg()) {
            for (double phiDeg : phisDeg()) {
                looks.add(new Look(incident, new Direction(thetaDeg, phiDeg)));
            }
        }
        return looks;
    }
}
