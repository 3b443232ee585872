/** The gain plane, the trade-off, "vs best", and what a wrong model would do. */
package loopwright.web.optimum;
