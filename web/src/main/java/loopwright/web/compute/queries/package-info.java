/** All that the page calculates, one query to a file, and the records that answer them. */
package loopwright.web.compute.queries;
