/**
 * Sweeps as stored jobs that any number of workers compute a chunk at a time, and the routes to
 * them.
 */
package loopwright.server.sweeps;
