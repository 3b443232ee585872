/** The Export dialog, today's settings, the printed report and plots as files. */
package loopwright.web.export;
