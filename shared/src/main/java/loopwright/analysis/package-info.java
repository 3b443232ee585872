/**
 * What a linear loop does: its stability, margins, frequency response and step figures, with exact
 * dead time.
 */
package loopwright.analysis;
