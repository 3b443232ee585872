package loopwright.web.compute;

/** How one kind of query crosses to a worker, and its result back. */
public record Protocol<Q extends WorkerQuery<R>, R>(
    Class<Q> kind, Codec<Q> query, Codec<R> result) {}
