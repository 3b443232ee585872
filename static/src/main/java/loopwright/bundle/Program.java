package loopwright.bundle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** TeaVM's output: the statements of one function, between a head and a tail that call it. */
record Program(List<String> head, List<Statement> statements, List<String> tail) {
  /** A variable of a {@code let}, a function, or, with no name, anything else. */
  record Statement(String name, List<String> tokens) {
    boolean isVariable() {
      return tokens.get(0).equals(name);
    }
  }

  static Program read(String script) {
    List<String> tokens = Tokens.of(script);
    int call = Collections.indexOfSubList(tokens, List.of("}", "(", "function", "("));
    if (call < 0) {
      throw Tokens.changed("it is not a module");
    }
    int start = Tokens.closing(tokens, call + 3) + 2;
    int end = Tokens.closing(tokens, start - 1);
    List<Statement> statements = new ArrayList<>();
    for (int at = start; at < end; ) {
      int last = lastOfStatement(tokens, at);
      List<String> statement = tokens.subList(at, last + 1);
      switch (tokens.get(at)) {
        case "function" -> statements.add(new Statement(statement.get(1), statement));
        case "let" ->
            Tokens.items(tokens.subList(at + 1, last))
                .forEach(variable -> statements.add(new Statement(variable.get(0), variable)));
        default -> statements.add(new Statement("", statement));
      }
      at = last + 1;
    }
    return new Program(tokens.subList(0, start), statements, tokens.subList(end, tokens.size()));
  }

  /** A function in brackets is compiled at once. Any other is first read through and put aside. */
  Program eager() {
    List<String> opened = new ArrayList<>(head);
    opened.add(head.lastIndexOf("function"), "(");
    List<String> closed = new ArrayList<>(tail);
    closed.add(1, ")");
    return new Program(opened, statements, closed);
  }

  private static int lastOfStatement(List<String> tokens, int first) {
    boolean isLet = tokens.get(first).equals("let");
    int at = Tokens.closing(tokens, first);
    while (!tokens.get(at).equals(";") && (isLet || !tokens.get(at).equals("}"))) {
      at = Tokens.closing(tokens, at + 1);
    }
    return at;
  }

  List<String> tokens() {
    List<String> tokens = new ArrayList<>(head);
    boolean inLet = false;
    for (Statement statement : statements) {
      if (statement.isVariable()) {
        tokens.add(inLet ? "," : "let");
      } else if (inLet) {
        tokens.add(";");
      }
      inLet = statement.isVariable();
      tokens.addAll(statement.tokens());
    }
    tokens.addAll(tail);
    return tokens;
  }

  /** How often each variable's name is written, its definition included. */
  Map<String, Integer> mentions() {
    List<String> tokens = tokens();
    Map<String, Integer> mentions = new HashMap<>();
    for (int at = 0; at < tokens.size(); at++) {
      if (Tokens.isVariable(tokens, at)) {
        mentions.merge(tokens.get(at), 1, Integer::sum);
      }
    }
    return mentions;
  }
}
