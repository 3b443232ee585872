/**
 * From a logged test to a model: {@code table} reads the file, {@code signals} finds the time,
 * input and output in it, and {@code fitting} fits the plant.
 */
package loopwright.identification;
