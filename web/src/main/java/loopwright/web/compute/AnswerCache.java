package loopwright.web.compute;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Remembers answers, refusals included, by their queries. It compares and never hashes: in the
 * browser, a double's hash code costs more than a search through the few entries of a kind.
 */
final class AnswerCache {
  private static final class Entry {
    final Query<?> query;
    final Answer<?> answer;
    boolean inUse = true;

    Entry(Query<?> query, Answer<?> answer) {
      this.query = query;
      this.answer = answer;
    }
  }

  /** For each kind of query, the least recently used first. */
  private final Map<Class<?>, List<Entry>> kinds = new HashMap<>();

  @SuppressWarnings("unchecked") // Equal queries have answers of one type.
  <R> @Nullable Answer<R> find(Query<R> query) {
    List<Entry> entries = entriesLike(query);
    for (int i = entries.size() - 1; i >= 0; i--) {
      if (entries.get(i).query.equals(query)) {
        Entry found = entries.remove(i);
        entries.add(found);
        found.inUse = true;
        return (Answer<R>) found.answer;
      }
    }
    return null;
  }

  <R> void put(Query<R> query, Answer<R> answer) {
    entriesLike(query).add(new Entry(query, answer));
  }

  /** Forgets the oldest answers, but none that was used since the last call. */
  void trim() {
    for (List<Entry> entries : kinds.values()) {
      int spare = 0;
      for (int i = entries.size() - 1; i >= 0; i--) {
        Entry entry = entries.get(i);
        if (!entry.inUse && ++spare > entry.query.remembered()) {
          entries.remove(i);
        }
        entry.inUse = false;
      }
    }
  }

  private List<Entry> entriesLike(Query<?> query) {
    return kinds.computeIfAbsent(query.getClass(), kind -> new ArrayList<>());
  }
}
