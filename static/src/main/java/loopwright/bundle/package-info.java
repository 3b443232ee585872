/**
 * Makes the single HTML file and the hosted site from the compiled script, the styles and the data.
 * It runs only in the build.
 */
package loopwright.bundle;
