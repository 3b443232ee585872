/** The commands and their options, and how replies and faults are printed. */
package loopwright.server.cli;
