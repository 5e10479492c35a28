package org.sylvasar.biomass.calibration;

import java.util.List;

/**
 * The record of a fit.
 *
 * @param fixed the coefficients that were held
 * @param biasCorrection the factor on biomass that undoes the bias of a log-space fit; the coefficients include it
 */
public record Training(int plots, List<String> fixed, double biasCorrection, List<String> notes) {}
