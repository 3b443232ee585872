/** Writes a controller as source code, and a loop as a script for MATLAB or Python. */
package loopwright.export.code;
