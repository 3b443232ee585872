package loopwright.web.compute;

import java.util.List;
import loopwright.model.Refusal;
import loopwright.numerics.Progress;

/** How one kind of query crosses to a worker, and its answer back. */
public record Protocol<Q extends WorkerQuery<R>, R>(String name, Codec<Q> query, Codec<R> result) {
  @SuppressWarnings("unchecked") // A query names its own protocol.
  public Parcel question(WorkerQuery<R> asked) {
    Parcel.Writer out = new Parcel.Writer();
    out.texts.add(name);
    query.writer.accept(out, (Q) asked);
    return out.parcel();
  }

  public Answer<R> answerIn(Parcel reply) {
    Parcel.Reader in = new Parcel.Reader(reply);
    return Codec.FLAG.reader.apply(in)
        ? new Answer.Value<>(result.reader.apply(in))
        : new Answer.Refused<>(Codec.REFUSAL.reader.apply(in));
  }

  /** The worker's side: it replies to a question of any of these kinds, whatever goes wrong. */
  public static Parcel reply(List<Protocol<?, ?>> known, Parcel question, Progress progress) {
    try {
      Parcel.Reader in = new Parcel.Reader(question);
      return named(in.text(), known).calculate(in, progress);
    } catch (Refusal refusal) {
      return refused(refusal);
    } catch (RuntimeException fault) {
      return refused(
          new Refusal("body", "The calculation failed (" + fault + "). Try other values."));
    }
  }

  static Parcel refused(Refusal refusal) {
    Parcel.Writer out = new Parcel.Writer();
    Codec.FLAG.writer.accept(out, false);
    Codec.REFUSAL.writer.accept(out, refusal);
    return out.parcel();
  }

  private static Protocol<?, ?> named(String name, List<Protocol<?, ?>> known) {
    for (Protocol<?, ?> protocol : known) {
      if (protocol.name.equals(name)) {
        return protocol;
      }
    }
    throw new IllegalArgumentException("the worker has no query " + name);
  }

  private Parcel calculate(Parcel.Reader in, Progress progress) {
    Query.Context uncached =
        new Query.Context() {
          @Override
          public <T> T valueOf(Query<T> other) {
            return other.compute(this);
          }

          @Override
          public void report(double fraction) {
            progress.report(fraction);
          }
        };
    Parcel.Writer out = new Parcel.Writer();
    Codec.FLAG.writer.accept(out, true);
    result.writer.accept(out, query.reader.apply(in).compute(uncached));
    return out.parcel();
  }
}
