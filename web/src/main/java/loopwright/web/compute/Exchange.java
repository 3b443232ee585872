package loopwright.web.compute;

import java.util.List;
import loopwright.model.Refusal;
import loopwright.numerics.Progress;

/**
 * Both ends of the exchange with a worker. They run one script, so a kind goes by its place in the
 * list.
 */
public record Exchange(List<Protocol<?, ?>> protocols) {
  public <R> Parcel question(WorkerQuery<R> query) {
    Protocol<WorkerQuery<R>, R> protocol = protocolOf(query);
    Parcel.Writer out = new Parcel.Writer();
    out.number(protocols.indexOf(protocol));
    protocol.query().writer.accept(out, query);
    return out.parcel();
  }

  public <R> Answer<R> answerTo(WorkerQuery<R> query, Parcel reply) {
    Parcel.Reader in = new Parcel.Reader(reply);
    return Codec.FLAG.reader.apply(in)
        ? new Answer.Value<>(protocolOf(query).result().reader.apply(in))
        : new Answer.Refused<>(Codec.REFUSAL.reader.apply(in));
  }

  /** The worker's end. It replies whatever goes wrong. */
  public Parcel reply(Parcel question, Progress progress) {
    try {
      Parcel.Reader in = new Parcel.Reader(question);
      return calculate(protocols.get((int) in.number()), in, progress);
    } catch (Refusal refusal) {
      return refused(refusal);
    } catch (RuntimeException fault) {
      return refused(
          new Refusal("body", "The calculation failed (" + fault + "). Try other values."));
    }
  }

  static Parcel refused(Refusal refusal) {
    return replied(false, Codec.REFUSAL, refusal);
  }

  private static <Q extends WorkerQuery<R>, R> Parcel calculate(
      Protocol<Q, R> protocol, Parcel.Reader in, Progress progress) {
    return replied(
        true,
        protocol.result(),
        Query.Context.uncached(progress).valueOf(protocol.query().reader.apply(in)));
  }

  private static <T> Parcel replied(boolean answered, Codec<T> codec, T content) {
    Parcel.Writer out = new Parcel.Writer();
    Codec.FLAG.writer.accept(out, answered);
    codec.writer.accept(out, content);
    return out.parcel();
  }

  @SuppressWarnings("unchecked") // A protocol's kind fixes both its types.
  private <R> Protocol<WorkerQuery<R>, R> protocolOf(WorkerQuery<R> query) {
    for (Protocol<?, ?> protocol : protocols) {
      if (protocol.kind().isInstance(query)) {
        return (Protocol<WorkerQuery<R>, R>) protocol;
      }
    }
    throw new IllegalArgumentException("No protocol is listed for " + query);
  }
}
