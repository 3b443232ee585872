/**
 * The benchmarks that {@code bench/run} starts. Each suite prints its figures beside their targets.
 */
package loopwright.bench;
