/** Many loops in one request: a grid, a Monte Carlo draw or a list, computed into rows of CSV. */
package loopwright.design.sweep;
