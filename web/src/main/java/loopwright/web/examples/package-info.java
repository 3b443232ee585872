/** The worked examples. */
package loopwright.web.examples;
