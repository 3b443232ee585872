package loopwright.web.compute;

import loopwright.model.Refusal;
import org.jspecify.annotations.Nullable;

/** How a query stands. */
public sealed interface Answer<R> {
  /**
   * A worker has it, or will have.
   *
   * @param last what the same slot was answered before, where the query is followed
   */
  record Pending<R>(double progress, @Nullable R last) implements Answer<R> {}

  /** It is calculated. */
  record Value<R>(R result) implements Answer<R> {}

  /** It has no answer. */
  record Refused<R>(Refusal reason) implements Answer<R> {}

  default @Nullable R value() {
    return this instanceof Value<R> value ? value.result : null;
  }

  /** While it is pending, the slot's last value: for a view that marks it as out of date. */
  default @Nullable R valueOrLast() {
    return this instanceof Pending<R> pending ? pending.last : value();
  }

  default @Nullable Refusal refusal() {
    return this instanceof Refused<R> refused ? refused.reason : null;
  }

  /** The refusal's message, or else the given text. */
  default String reasonOr(String otherwise) {
    return this instanceof Refused<R> refused ? refused.reason.reason() : otherwise;
  }

  default boolean isPending() {
    return this instanceof Pending;
  }

  /** From 0 to 1. */
  default double progress() {
    return 1;
  }
}
