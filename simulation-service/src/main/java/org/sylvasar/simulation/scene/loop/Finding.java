package org.sylvasar.simulation.scene.loop;

import java.util.List;

/**
 * One row of an error report.
 *
 * @param values of the loop's knobs in this run
 */
public record Finding(List<Double> values, String layer, String unit, Scope scope, Errors errors) {}
