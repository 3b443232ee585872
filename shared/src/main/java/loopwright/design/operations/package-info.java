/** The functions from a request to a reply that the routes, the commands and the page call. */
package loopwright.design.operations;
