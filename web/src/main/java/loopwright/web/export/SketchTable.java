package loopwright.web.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import loopwright.export.Csv;
import loopwright.web.plot.PlotSeries;
import loopwright.web.plot.Sketch;

/** A plot's named lines as columns. Neighbouring lines with the same x share a column for it. */
final class SketchTable {
  private SketchTable() {}

  static String csv(List<Sketch> sketches) {
    List<String> titles = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    for (Sketch sketch : sketches) {
      List<PlotSeries> lines = new ArrayList<>(sketch.series());
      lines.removeIf(series -> series.name().isEmpty());
      double[] x = null;
      for (PlotSeries series : lines.isEmpty() ? sketch.series() : lines) {
        if (!Arrays.equals(x, series.x())) {
          x = series.x();
          titles.add(Csv.text(sketch.x().title()));
          columns.add(x);
        }
        String axis = sketch.panes().get(series.pane()).title();
        titles.add(Csv.text(series.name().isEmpty() ? axis : series.name() + ": " + axis));
        columns.add(series.y());
      }
    }
    int length = 0;
    for (double[] column : columns) {
      length = Math.max(length, column.length);
    }
    StringBuilder text = new StringBuilder(Csv.row(titles));
    for (int row = 0; row < length; row++) {
      List<String> cells = new ArrayList<>();
      for (double[] column : columns) {
        cells.add(row < column.length ? Csv.number(column[row]) : "");
      }
      text.append(Csv.row(cells));
    }
    return text.toString();
  }
}
