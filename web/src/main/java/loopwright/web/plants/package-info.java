/** The same tunings on further plants. */
package loopwright.web.plants;
