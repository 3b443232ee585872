package loopwright.design.document;

import java.util.List;
import loopwright.model.Refusal;

/** Refuses texts and lists that are past their limits. */
public final class Lengths {
  private Lengths() {}

  public static void text(String field, String text, int longest) {
    if (text.length() > longest) {
      throw new Refusal(
          field,
          "The text "
              + Refusal.quote(text)
              + " has "
              + text.length()
              + " characters, but the limit is "
              + longest
              + ". Shorten it.");
    }
  }

  /** For a text that the user did not type, and so cannot shorten. */
  static String cut(String text, int longest) {
    return text.length() <= longest ? text : text.substring(0, longest - 1) + "…";
  }

  public static <T> List<T> list(String field, String plural, List<T> items, int most) {
    if (items.size() > most) {
      throw new Refusal(
          field,
          "That makes "
              + items.size()
              + " "
              + plural
              + ", but the limit is "
              + most
              + ". Remove one first.");
    }
    return List.copyOf(items);
  }
}
