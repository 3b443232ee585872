/**
 * What a tuning method is, the catalogue of methods, and the reduction of a plant to the model that
 * a method needs.
 */
package loopwright.tuning;
