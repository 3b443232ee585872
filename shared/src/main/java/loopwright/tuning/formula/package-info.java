/** The equations of tuning rules, as terms that can be both evaluated and shown. */
package loopwright.tuning.formula;
