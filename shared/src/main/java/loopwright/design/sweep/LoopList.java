package loopwright.design.sweep;

import com.eclipsesource.json.Json;
import com.eclipsesource.json.JsonObject;
import com.eclipsesource.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import loopwright.design.json.Fields;
import loopwright.export.Csv;
import loopwright.model.Refusal;
import loopwright.model.TimeUnit;
import loopwright.numerics.Numeral;

/** Loops from a CSV text, one a row. A cell's heading says where in the request it goes. */
public final class LoopList implements Points {
  private static final int MOST_COLUMNS = 100;
  private static final String EXAMPLE =
      " Give a row of headings, such as name,gain,lag,delay, and then a row for each loop.";

  private final JsonObject base;
  private final CsvTable table;
  private final List<ListColumn> columns = new ArrayList<>();
  private final ListNumbers numbers;

  private LoopList(CsvTable table, JsonObject base) {
    this.base = base;
    this.table = table;
    List<String> numeric = new ArrayList<>();
    for (String heading : table.headings()) {
      ListColumn column = ListColumn.of(heading);
      if (!column.holdsText()) {
        numeric.addAll(filledCells(columns.size()));
      }
      columns.add(column);
    }
    numbers = new ListNumbers(numeric, table.separator() == ';');
  }

  static LoopList read(String text, JsonObject base) {
    if (text.indexOf(0) >= 0) {
      throw refusal("The list is not text. If it is a workbook, save it as CSV.");
    }
    CsvTable table = CsvTable.read(text);
    if (table.rows().isEmpty()) {
      throw refusal("The list has 0 loops." + EXAMPLE);
    }
    if (table.headings().size() > MOST_COLUMNS) {
      throw refusal(
          "The list has "
              + table.headings().size()
              + " columns, but the limit is "
              + MOST_COLUMNS
              + ". Remove those that describe no loop.");
    }
    LoopList list = new LoopList(table, base);
    list.checkColumns();
    list.checkUnits();
    list.checkControl();
    return list;
  }

  private List<String> filledCells(int column) {
    List<String> cells = new ArrayList<>();
    for (int row = 0; row < count(); row++) {
      if (!table.cell(row, column).isEmpty()) {
        cells.add(table.cell(row, column));
      }
    }
    return cells;
  }

  private void checkColumns() {
    List<String> paths = new ArrayList<>();
    columns.forEach(column -> paths.add(column.path()));
    if (!paths.contains("plant.gain") && !paths.contains("plant.text")) {
      throw refusal(
          "The list has no column gain; it starts with "
              + Refusal.quote(String.join(",", table.headings()))
              + "."
              + EXAMPLE);
    }
    for (int i = 0; i < columns.size(); i++) {
      ListColumn column = columns.get(i);
      String name = "The column " + Refusal.quote(column.heading());
      if (!column.isLabel() && paths.indexOf(column.path()) < i) {
        throw refusal(name + " gives " + column.path() + " a second time. Keep one.");
      }
      // A misspelt "delay" would otherwise give settings for a plant without dead time.
      if (column.isLabel() && !column.mayLabelWithNumbers() && holdsMostlyNumbers(i)) {
        throw refusal(
            name
                + " holds numbers, but its name is not known. Call it gain, lag, lag2, delay or a"
                + " path such as options.tcl, or start its name with # if it is only a remark.");
      }
    }
  }

  private boolean holdsMostlyNumbers(int column) {
    List<String> cells = filledCells(column);
    int filled = cells.size();
    cells.removeIf(cell -> Numeral.of(cell) == null);
    return filled > 0 && 2 * cells.size() >= filled;
  }

  private void checkUnits() {
    String unit = "";
    for (ListColumn column : columns) {
      if (column.isTime() && !column.unit().isEmpty()) {
        if (!unit.isEmpty() && !unit.equals(column.unit())) {
          throw refusal(
              "The list has times in "
                  + Refusal.quote(unit)
                  + " and in "
                  + Refusal.quote(column.unit())
                  + ", but all times share one unit. Convert them.");
        }
        unit = column.unit();
      }
    }
  }

  /** Where the list has no say in the controller, a fault in it is the whole request's. */
  private void checkControl() {
    Fields fields = Fields.of(base, "");
    boolean hasSay = false;
    for (ListColumn column : columns) {
      boolean isSetting = column.path().startsWith("controller.");
      boolean isOption = column.path().startsWith("options.");
      if (fields.has("method") ? isSetting : isOption) {
        throw refusal(
            "The column "
                + Refusal.quote(column.heading())
                + (isSetting
                    ? " holds a controller's setting, but a method is to give the controller."
                    : " holds a method's option, but no method is named.")
                + " Change that, or start the column's name with # to keep it as a remark.");
      }
      hasSay |= isSetting || isOption;
    }
    if (!hasSay && !fields.has("method") && !fields.has("controller")) {
      throw new Refusal(
          "method",
          "The loops have no controllers. Name a method, or add columns such as kc and ti.");
    }
    if (!hasSay) {
      Sweep.checkControl(fields);
    }
  }

  private static Refusal refusal(String reason) {
    return new Refusal("loops", reason);
  }

  /** The unit that the headings give their times in, if it is a known one. */
  public TimeUnit timeUnit(TimeUnit otherwise) {
    for (ListColumn column : columns) {
      for (TimeUnit unit : TimeUnit.values()) {
        if (column.isTime() && column.unit().equals(unit.symbol())) {
          return unit;
        }
      }
    }
    return otherwise;
  }

  /** What the list calls a loop: its first label, or else its number. */
  public String name(int index) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).isLabel() && !table.cell(index, i).isEmpty()) {
        return table.cell(index, i);
      }
    }
    return "Loop " + (index + 1);
  }

  @Override
  public int count() {
    return table.rows().size();
  }

  @Override
  public List<String> columns() {
    List<String> names = new ArrayList<>();
    columns.forEach(column -> names.add(column.isLabel() ? column.heading() : column.path()));
    return names;
  }

  @Override
  public List<String> cells(int index) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      String cell = table.cell(index, i);
      Double number = columns.get(i).holdsText() ? null : numbers.read(cell);
      cells.add(number == null ? Csv.text(cell) : Csv.number(number));
    }
    return cells;
  }

  @Override
  public JsonObject request(int index) {
    checkWidth(table.rows().get(index));
    JsonValue request = new JsonObject(base).set("plant", new JsonObject());
    for (int i = 0; i < columns.size(); i++) {
      ListColumn column = columns.get(i);
      String cell = table.cell(index, i);
      if (!column.isLabel() && !cell.isEmpty()) {
        request = Paths.with(request, column.path(), value(column, cell));
      }
    }
    Fields plant = Fields.of(request, "").object("plant");
    if (!plant.has("delay") && !plant.has("text") && columns().contains("plant.delay")) {
      throw new Refusal("plant.delay", "The dead time's cell is empty. Give it, or 0 for none.");
    }
    return withKinds(request.asObject());
  }

  /** Such as a decimal comma makes between commas, which moves every cell after it. */
  private void checkWidth(List<String> cells) {
    int width = cells.size();
    if (width > columns.size()
        && !String.join("", cells.subList(columns.size(), width)).isEmpty()) {
      throw refusal(
          "The row has "
              + width
              + " cells under "
              + columns.size()
              + " headings. Put quotes around a cell that holds the separator.");
    }
  }

  private JsonValue value(ListColumn column, String cell) {
    if (column.holdsText()) {
      return Json.value(column.path().equals("plant.text") ? cell : cell.toLowerCase(Locale.ROOT));
    }
    Double number = numbers.read(cell);
    if (number != null) {
      return Json.value(number.doubleValue());
    }
    if (column.path().startsWith("options.") && Numeral.of(cell) == null) {
      return Json.value(cell);
    }
    throw new Refusal(
        column.path(),
        "The cell "
            + Refusal.quote(cell)
            + " is not clearly one number. Write it with a decimal point, and without a unit or"
            + " a mark between thousands.");
  }

  /** The plant's type and the controller's form follow from the cells, unless they are given. */
  private static JsonObject withKinds(JsonObject request) {
    Fields fields = Fields.of(request, "");
    Fields plant = fields.object("plant");
    JsonValue complete = request;
    if (!plant.has("type")) {
      // An integrator must be named as one: a lag that was forgotten would look the same.
      String type = plant.has("text") ? "expression" : plant.has("lag2") ? "sopdt" : "fopdt";
      complete = Paths.with(complete, "plant.type", Json.value(type));
    }
    if (fields.has("controller") && !fields.object("controller").has("form")) {
      Fields settings = fields.object("controller");
      String form = settings.has("kpred") ? "ppi" : settings.has("kp") ? "parallel" : "ideal";
      complete = Paths.with(complete, "controller.form", Json.value(form));
    }
    return complete.asObject();
  }
}
