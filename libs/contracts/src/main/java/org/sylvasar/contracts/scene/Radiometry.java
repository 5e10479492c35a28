package org.sylvasar.contracts.scene;

import org.sylvasar.contracts.Labelled;

/** What the power of a sample measures. */
public enum Radiometry implements Labelled {
    UNCALIBRATED,
    BETA0,
    SIGMA0,
    GAMMA0
}
