package loopwright.web.compute.queries;

import java.util.Map;
import loopwright.design.logs.LogExamination;
import loopwright.design.logs.LogFindings;
import loopwright.design.operations.IdentifyQuery;
import loopwright.web.compute.Codec;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;

/**
 * A log's columns, its fit and a first tuning.
 *
 * @param choices the parameters of {@code identify}
 */
@SuppressWarnings("ArrayRecordComponent") // One upload is one array, and too large to compare.
public record LogQuery(byte[] file, Map<String, String> choices)
    implements WorkerQuery<LogFindings> {
  static final Protocol<LogQuery, LogFindings> PROTOCOL =
      new Protocol<>(
          LogQuery.class,
          Codec.record(
              parts ->
                  new LogQuery(
                      parts.of(LogQuery::file, Codec.FILE),
                      parts.of(LogQuery::choices, Codec.TEXT.map()))),
          LogCodecs.FINDINGS);

  @Override
  public LogFindings compute(Context context) {
    return new LogExamination(file, new IdentifyQuery(choices), context).findings();
  }

  /** The cache must not hold on to a file that was closed. */
  @Override
  public int remembered() {
    return 0;
  }
}
