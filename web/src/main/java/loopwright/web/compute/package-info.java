/**
 * The one way from a view to a result: typed queries, and a scheduler with one cache and a small
 * pool of workers. Nothing here knows the browser.
 */
package loopwright.web.compute;
