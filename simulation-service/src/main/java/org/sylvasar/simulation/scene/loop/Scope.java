package org.sylvasar.simulation.scene.loop;

import org.sylvasar.contracts.Labelled;

/** Where errors are measured. */
public enum Scope implements Labelled {
    /** Every pixel of forest, those at the edges of stands too. */
    FOREST("all forest pixels"),
    /** Pixels whose averaging window holds forest of nearly one height: the method's own error. */
    INTERIOR("inside stands"),
    /** Means over the land in squares of 200 m, the scale at which the BIOMASS mission is judged. */
    CELLS("means over 4 ha");

    final String caption;

    Scope(String caption) {
        this.caption = caption;
    }
}
