/**
 * Reads and writes the values of the other packages as JSON. A refusal names the path of its field.
 */
package loopwright.design.json;
