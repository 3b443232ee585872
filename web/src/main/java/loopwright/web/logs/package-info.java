/** The Log tab, and a fit's way into the design. */
package loopwright.web.logs;
