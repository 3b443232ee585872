/** Plots: a sketch says what to draw, and Chart.js draws it. */
package loopwright.web.plot;
