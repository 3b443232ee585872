/** The controller that was running in a log, and how its loop was doing. */
@NullMarked
package loopwright.identification.today;

import org.jspecify.annotations.NullMarked;
