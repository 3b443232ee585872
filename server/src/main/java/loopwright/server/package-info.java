/**
 * The entry point of the jar. The commands are in {@code cli}, and the HTTP server is in {@code
 * app}.
 */
package loopwright.server;
