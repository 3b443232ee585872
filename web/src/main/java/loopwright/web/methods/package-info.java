/** Picking a tuning method, moving its knobs, comparing all of them, and showing the working. */
package loopwright.web.methods;
