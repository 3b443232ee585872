/**
 * Loopwright for Java programs: fit a log with {@link loopwright.library.FittedPlant}, then tune,
 * analyse, simulate and export with {@link loopwright.library.Workbench}. Every value is immutable,
 * and bad input throws a {@link loopwright.model.Refusal}.
 */
package loopwright.library;
