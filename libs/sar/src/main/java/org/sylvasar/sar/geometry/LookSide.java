package org.sylvasar.sar.geometry;

import org.sylvasar.contracts.Labelled;

/** The side of the flight direction on which the swath lies. */
public enum LookSide implements Labelled {
    LEFT,
    RIGHT
}
