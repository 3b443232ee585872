/**
 * Fits models with dead time to samples by least squares, and gives confidence intervals and
 * cautions.
 */
package loopwright.identification.fitting;
