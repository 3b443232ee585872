/** Starting a sweep on the server, following it, and showing its results. */
package loopwright.web.sweeps;
