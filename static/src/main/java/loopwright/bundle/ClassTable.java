package loopwright.bundle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import loopwright.bundle.Program.Statement;

/**
 * TeaVM ends with a table of every class's name, parents and virtual methods. Here each row moves
 * up to its class, and a method that only its row mentions is written in the row, so it needs no
 * name and no wrapper. Only exceptions and enums keep their Java names, which their messages use.
 */
final class ClassTable {
  private static final Set<String> NAMED = Set.of("\"Throwable\"", "\"Enum\"");

  /**
   * The label is the name and package, or 0. The details are the parent, interfaces, modifiers,
   * outer class and initialiser. The methods are pairs of a name and {@code wrapper(function)}.
   */
  private record Row(
      String type,
      List<List<String>> label,
      List<List<String>> details,
      List<List<String>> methods) {
    String parent() {
      return details.get(0).get(0);
    }
  }

  private final Map<String, Integer> mentions;
  private final Map<String, Statement> definitions = new HashMap<>();
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Set<String> inlined = new HashSet<>();
  private final Set<String> defined = new HashSet<>();
  private final Set<String> registered = new HashSet<>(Set.of("0"));
  private final List<Row> waiting = new ArrayList<>();
  private final List<Statement> written = new ArrayList<>();
  private final String register;

  private ClassTable(Program program, String register) {
    this.register = register;
    mentions = program.mentions();
    program.statements().forEach(statement -> definitions.put(statement.name(), statement));
  }

  static Program spread(Program program) {
    List<Statement> statements = new ArrayList<>(program.statements());
    String register = functionWith(statements, "let className=data[i++]");
    String namePackages = functionWith(statements, "let prefixIndex=data[i++]");
    ClassTable table = new ClassTable(program, register);
    statements.stream().filter(call -> calls(call, register)).forEach(table::readRows);
    // The rows need the packages' names, and nothing else stands between those and the table.
    List<Statement> packages =
        statements.stream().filter(call -> calls(call, namePackages)).toList();
    if (packages.size() != 1 || table.rows.isEmpty()) {
      throw Tokens.changed("it has no table of classes");
    }
    int end = statements.indexOf(packages.get(0));
    for (Statement statement : statements.subList(0, end)) {
      table.write(statement);
      if (statement.name().equals(namePackages)) {
        table.written.addAll(packages);
      }
    }
    table.writeRowsThatAreReady();
    if (table.registered.size() != table.rows.size() + 1) {
      throw Tokens.changed("a row of its table of classes needs what follows the table");
    }
    statements.subList(end + 1, statements.size()).stream()
        .filter(statement -> !calls(statement, register))
        .forEach(table.written::add);
    return new Program(program.head(), table.written, program.tail());
  }

  private static String functionWith(List<Statement> statements, String code) {
    List<String> tokens = Tokens.of(code);
    return statements.stream()
        .filter(statement -> Collections.indexOfSubList(statement.tokens(), tokens) >= 0)
        .findFirst()
        .orElseThrow(() -> Tokens.changed("it lacks " + code))
        .name();
  }

  private static boolean calls(Statement statement, String function) {
    return statement.name().isEmpty() && statement.tokens().get(0).equals(function);
  }

  private void readRows(Statement call) {
    List<List<String>> items = Tokens.items(call.tokens().subList(3, call.tokens().size() - 3));
    for (int at = 0; at < items.size(); ) {
      String type = items.get(at).get(0);
      int details = at + (at + 1 < items.size() && items.get(at + 1).equals(List.of("0")) ? 2 : 3);
      int last = details + 5;
      if (last >= items.size() || !definitions.containsKey(type)) {
        throw Tokens.changed("its table of classes has other columns");
      }
      List<String> list = items.get(last);
      List<List<String>> methods =
          list.size() <= 2 ? List.of() : Tokens.items(list.subList(1, list.size() - 1));
      rows.put(
          type,
          new Row(type, items.subList(at + 1, details), items.subList(details, last), methods));
      for (List<String> method : methods) {
        if (method.size() == 4 && isOnlyAMethod(method.get(2))) {
          inlined.add(method.get(2));
        }
      }
      at = last + 1;
    }
  }

  private boolean isOnlyAMethod(String name) {
    Statement definition = definitions.get(name);
    if (definition == null || mentions.getOrDefault(name, 0) != 2) {
      return false;
    }
    List<String> tokens = definition.tokens();
    int arrow = tokens.indexOf("=>");
    return definition.isVariable()
        && arrow == Tokens.closing(tokens, 2) + 1
        && tokens.get(arrow + 1).equals("{")
        && !tokens.contains("this")
        && !tokens.contains("arguments");
  }

  /** A class's functions follow it, so its row is due when the next class begins. */
  private void write(Statement statement) {
    Row row = rows.get(statement.name());
    if (row != null) {
      writeRowsThatAreReady();
      waiting.add(row);
    }
    if (!inlined.contains(statement.name())) {
      written.add(statement);
      defined.add(statement.name());
    }
  }

  private void writeRowsThatAreReady() {
    int before;
    do {
      before = waiting.size();
      for (Iterator<Row> each = waiting.iterator(); each.hasNext(); ) {
        Row row = each.next();
        if (registered.contains(row.parent())
            && areDefined(row.details())
            && areDefined(row.methods())) {
          written.add(new Statement("", registration(row)));
          registered.add(row.type());
          each.remove();
        }
      }
    } while (waiting.size() < before);
  }

  private boolean areDefined(List<List<String>> items) {
    return items.stream()
        .flatMap(List::stream)
        .allMatch(
            name ->
                !definitions.containsKey(name) || defined.contains(name) || inlined.contains(name));
  }

  private List<String> registration(Row row) {
    List<List<String>> items = new ArrayList<>(List.of(List.of(row.type())));
    items.addAll(keepsItsName(row) ? row.label() : List.of(List.of("0")));
    items.addAll(row.details());
    items.add(enclosed("[", row.methods().stream().map(this::inPlace).toList(), "]"));
    List<String> call = new ArrayList<>(List.of(register, "("));
    call.addAll(enclosed("[", items, "]"));
    call.addAll(List.of(")", ";"));
    return call;
  }

  private boolean keepsItsName(Row row) {
    Row parent = rows.get(row.parent());
    return NAMED.contains(row.label().get(0).get(0)) || (parent != null && keepsItsName(parent));
  }

  /** {@code wrapper(f)}, where {@code f=(a,b)=>{…}}, becomes {@code function(b){let a=this;…}}. */
  private List<String> inPlace(List<String> method) {
    Statement definition = method.size() == 4 ? definitions.get(method.get(2)) : null;
    if (definition == null || !inlined.contains(definition.name())) {
      return method;
    }
    List<String> tokens = definition.tokens();
    int arrow = tokens.indexOf("=>");
    List<List<String>> parameters =
        Tokens.items(arrow == 3 ? tokens.subList(2, 3) : tokens.subList(3, arrow - 1));
    String self = parameters.get(0).get(0);
    List<String> body = tokens.subList(arrow + 2, tokens.size());
    List<String> function = new ArrayList<>(List.of("function"));
    function.addAll(enclosed("(", parameters.subList(1, parameters.size()), ")"));
    function.add("{");
    if (body.contains(self)) {
      function.addAll(List.of("let", self, "=", "this", ";"));
    }
    function.addAll(body);
    return function;
  }

  private static List<String> enclosed(String opening, List<List<String>> items, String closing) {
    List<String> tokens = new ArrayList<>(List.of(opening));
    for (List<String> item : items) {
      if (tokens.size() > 1) {
        tokens.add(",");
      }
      tokens.addAll(item);
    }
    tokens.add(closing);
    return tokens;
  }
}
