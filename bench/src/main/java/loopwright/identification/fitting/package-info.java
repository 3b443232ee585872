/** Rivals for the solvers of this package, which a benchmark can reach only from inside it. */
package loopwright.identification.fitting;
