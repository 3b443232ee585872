/**
 * Tuning by optimisation under limits on robustness, and the maps of the gain plane and of the
 * trade-off.
 */
package loopwright.tuning.optimum;
