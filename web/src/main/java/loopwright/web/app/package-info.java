/**
 * The page's frame and state: the design with its history, the address, and what follows from them.
 */
package loopwright.web.app;
