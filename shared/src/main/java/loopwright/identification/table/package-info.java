/**
 * Reads a log into columns of numbers and time stamps, and accounts for every row that it skips. A
 * {@code LogFile} opens text or a workbook, and the first of the {@code LogFormats} that knows its
 * layout reads it.
 */
package loopwright.identification.table;
