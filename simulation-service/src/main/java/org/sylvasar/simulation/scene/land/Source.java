package org.sylvasar.simulation.scene.land;

import org.sylvasar.raster.Region;

/** Where a site's ground and forest come from. For one thread. */
interface Source {
    void elevation(Region region, float[] elevationM);

    /**
     * Given the patch's stands and elevation, sets its cover and whichever of height and biomass is known. What it leaves
     * as it is will be derived.
     */
    void plant(Region tile, Patch patch);
}
