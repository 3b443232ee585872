package loopwright.identification.table;

import org.jspecify.annotations.Nullable;

/** Reads one kind of log. A new one is listed in {@link LogFormats}. */
@FunctionalInterface
interface LogFormat {
  /** Null for a file of another kind, which must be told quickly, from the file's top. */
  @Nullable TableDraft read(LogFile log);
}
