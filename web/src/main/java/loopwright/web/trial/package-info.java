/** The Test panel: the events, the limits, and the flaws of sensor and valve. */
package loopwright.web.trial;
