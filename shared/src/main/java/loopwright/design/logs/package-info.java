/**
 * All that is found in a log, as one record: its columns, its curves, its fit and a first tuning.
 */
package loopwright.design.logs;
