/**
 * Reads a log, as text or as an xlsx workbook, into columns of numbers and time stamps, and
 * accounts for every line that it skips.
 */
package loopwright.identification.table;
