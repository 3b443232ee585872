/**
 * The machine that Loopwright runs on: its failures, such as a port in use, and the unit of its
 * limits.
 */
package loopwright.server.machine;
