/**
 * Seeded logs of running loops whose truth is known, and the judge of what is tuned from them. They
 * share no code with the fitter. The benchmarks compile this folder too, so it holds no tests.
 */
package loopwright.identification.loops;
