/** Puts the HTTP server together from its settings, with all its routes in one table. */
package loopwright.server.app;
