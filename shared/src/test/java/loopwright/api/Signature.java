package loopwright.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One line of an API list: a type's declaration, or one of its supertypes or members.
 *
 * @param type the type's name without {@code loopwright.}
 * @param text the declaration with its modifiers; {@code public} goes without saying
 */
record Signature(String type, String text) {
  /** The modifiers that forbid or demand something. Dropping one breaks no caller. */
  private static final Set<String> RESTRICTIONS =
      Set.of("abstract", "final", "sealed", "protected");

  boolean has(String word) {
    return words().contains(word);
  }

  /** Whether a program written against {@code earlier} compiles and links against this. */
  boolean honours(Signature earlier) {
    return type.equals(earlier.type)
        && unrestricted().equals(earlier.unrestricted())
        && words().stream().filter(RESTRICTIONS::contains).allMatch(earlier::has);
  }

  private List<String> unrestricted() {
    return words().stream().filter(word -> !RESTRICTIONS.contains(word)).toList();
  }

  private List<String> words() {
    return Arrays.asList(text.split(" "));
  }

  /** Reads a list: each type's name at the margin, and its signatures indented below it. */
  static List<Signature> parse(String list) {
    List<Signature> signatures = new ArrayList<>();
    String type = "";
    for (String line : list.lines().filter(l -> !l.isBlank() && !l.startsWith("#")).toList()) {
      if (line.startsWith(" ")) {
        signatures.add(new Signature(type, line.strip()));
      } else {
        type = line.strip();
      }
    }
    return signatures;
  }

  static String format(List<Signature> signatures) {
    return signatures.stream()
        .map(Signature::type)
        .distinct()
        .map(
            type ->
                signatures.stream()
                    .filter(signature -> signature.type.equals(type))
                    .map(signature -> " " + signature.text + "\n")
                    .collect(Collectors.joining("", type + "\n", "")))
        .collect(Collectors.joining());
  }
}
