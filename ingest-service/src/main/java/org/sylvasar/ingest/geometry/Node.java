package org.sylvasar.ingest.geometry;

import java.util.List;
import org.sylvasar.sar.geometry.Geodetic;
import org.sylvasar.sar.geometry.Orbit;
import org.sylvasar.sar.geometry.Sight;
import org.sylvasar.sar.geometry.Vector;

/**
 * A pixel of the reference, on the ground.
 *
 * @param normal the terrain's, of any length and sense
 * @param elevationM its height in the terms of the delivered models
 * @param dtmM NaN where no DTM on a map has a value
 * @param partners where the other passes' antennas are abeam of it
 */
record Node(
        int row,
        int col,
        Sight sight,
        Geodetic place,
        Vector normal,
        double elevationM,
        double dtmM,
        List<Orbit.State> partners) {

    Vector partnerM(int partner) {
        return partners.get(partner).positionM();
    }
}
