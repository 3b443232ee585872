/** Decides what of a log to fit and how, and whether the fit can be trusted. */
@NullMarked
package loopwright.identification.running;

import org.jspecify.annotations.NullMarked;
