/**
 * Polynomials, roots, matrices and the solver for equations with delays, and numbers as text.
 * Nothing here knows of control loops.
 */
package loopwright.numerics;
