/** The functions from a request to a reply that the routes and the commands call. */
package loopwright.design.operations;
