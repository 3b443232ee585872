/** Requests to the server that the page came from, and their replies. */
package loopwright.web.api;
