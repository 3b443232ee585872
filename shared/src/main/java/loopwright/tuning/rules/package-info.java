/** Tuning rules that give the gains by formula, each with its source and its range. */
package loopwright.tuning.rules;
