package loopwright.web.classroom;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import loopwright.design.classroom.LessonProgress;
import loopwright.web.ui.BrowserStorage;

/**
 * Each lesson's progress, in the browser's storage. What that refuses lasts as long as the page.
 */
final class KeptProgress {
  private final Map<String, String> refused = new HashMap<>();

  LessonProgress of(String key) {
    return LessonProgress.parse(refused.getOrDefault(key, BrowserStorage.load(key)));
  }

  /** It starts from what is stored, so that two tabs add up. */
  LessonProgress change(String key, UnaryOperator<LessonProgress> change) {
    LessonProgress next = change.apply(of(key));
    if (BrowserStorage.store(key, next.isEmpty() ? null : next.text()) || next.isEmpty()) {
      refused.remove(key);
    } else {
      refused.put(key, next.text());
    }
    return next;
  }

  LessonProgress forget(String key) {
    return change(key, old -> LessonProgress.parse(""));
  }

  boolean isAtRisk() {
    return !refused.isEmpty();
  }
}
