/**
 * What editing a design takes: its numbers by name, a change of form, a picked method, a first
 * test.
 */
package loopwright.design.editing;
