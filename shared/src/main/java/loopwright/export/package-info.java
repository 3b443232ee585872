/**
 * What every export shares: the installation that a controller is meant for, and numbers and CSV
 * cells as text.
 */
package loopwright.export;
