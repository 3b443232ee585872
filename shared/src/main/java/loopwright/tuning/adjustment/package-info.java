/**
 * Tuning by repeated adjustment of the gains, until the loop has the figures that were asked for.
 */
package loopwright.tuning.adjustment;
