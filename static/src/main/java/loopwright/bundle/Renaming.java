package loopwright.bundle;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Gives the commonest functions and classes the shortest names, and numbers the rest as they first
 * appear. Names that are used together then begin alike, which gzip makes use of.
 */
final class Renaming {
  private static final int COMMONEST = 800;
  private static final int CAPITALS = 26;
  private static final String LETTERS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

  private Renaming() {}

  static List<String> tokensOf(Program program) {
    Map<String, Integer> mentions = program.mentions();
    List<String> defined =
        program.statements().stream()
            .map(Program.Statement::name)
            .filter(name -> !name.isEmpty())
            .toList();
    // The browser's globals and all local variables keep their names.
    Set<String> kept = new HashSet<>(mentions.keySet());
    defined.forEach(kept::remove);
    Iterator<String> free =
        IntStream.iterate(0, number -> number + 1)
            .mapToObj(Renaming::name)
            .filter(name -> !kept.contains(name))
            .iterator();
    Map<String, String> names = new HashMap<>();
    defined.stream()
        .sorted(Comparator.comparing(name -> -mentions.getOrDefault(name, 0)))
        .limit(COMMONEST)
        .forEachOrdered(name -> names.put(name, free.next()));
    List<String> tokens = program.tokens();
    for (int at = 0; at < tokens.size(); at++) {
      if (Tokens.isVariable(tokens, at) && !kept.contains(tokens.get(at))) {
        tokens.set(at, names.computeIfAbsent(tokens.get(at), name -> free.next()));
      }
    }
    return tokens;
  }

  /** A to Z, AA to Z9, AAA and so on. No keyword begins with a capital. */
  private static String name(int number) {
    if (number < CAPITALS) {
      return LETTERS.substring(number, number + 1);
    }
    int rest = number - CAPITALS;
    return name(rest / LETTERS.length()) + LETTERS.charAt(rest % LETTERS.length());
  }
}
