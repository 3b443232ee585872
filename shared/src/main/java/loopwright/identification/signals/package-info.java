/**
 * Finds the time, the controller's output and the measurement among a log's columns, and puts the
 * rows in the order of time.
 */
package loopwright.identification.signals;
