/** Lessons, assignments, hand-ins and their marking. Each is kept as a section of a design. */
package loopwright.design.classroom;
