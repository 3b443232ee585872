/**
 * Converts a controller to and from the settings of PID blocks, and says what each block cannot do.
 */
package loopwright.export.settings;
