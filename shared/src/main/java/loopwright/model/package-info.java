/**
 * Plants and controllers as immutable values, the expressions that describe them, and the refusal
 * that bad input gets.
 */
package loopwright.model;
