/** The Poles tab: the root locus, and the closed loop's poles, zeros and transfer function. */
package loopwright.web.poles;
