/**
 * A loop in time, with what a real device adds: sampling, limits, anti-windup, noise and a valve
 * that sticks.
 */
package loopwright.simulation;
