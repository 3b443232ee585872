/** The first screen: plant, controller, plots, verdict and figures. */
package loopwright.web.workbench;
