/** Lessons, assignments, marking and embedding. */
package loopwright.web.classroom;
