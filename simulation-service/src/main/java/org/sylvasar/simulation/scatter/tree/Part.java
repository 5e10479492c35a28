package org.sylvasar.simulation.scatter.tree;

import org.sylvasar.contracts.Labelled;

/** What a cylinder is of the tree. Each part may have its own permittivity. */
public enum Part implements Labelled {
    TRUNK,
    BRANCH,
    NEEDLE
}
