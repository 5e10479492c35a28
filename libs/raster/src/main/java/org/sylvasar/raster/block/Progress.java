package org.sylvasar.raster.block;

/** Hears how far a long job has come, from any thread. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (_, _) -> {};

    /** {@code fraction} of the named stage is done, from 0 to 1. */
    void report(String stage, double fraction);
}
