package loopwright.tuning.optimum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import loopwright.numerics.Progress;

/**
 * A function of two variables, sampled on a grid. Its contours are found by marching squares, and
 * each of their points by bisection on the function itself, which need not be continuous.
 */
final class ContourGrid {
  private static final int BISECTIONS = 6;

  private final double[] x;
  private final double[] y;
  private final DoubleBinaryOperator height;
  private final double[][] heights;

  ContourGrid(double[] x, double[] y, DoubleBinaryOperator height, Progress progress) {
    this.x = x;
    this.y = y;
    this.height = height;
    heights = new double[x.length][y.length];
    for (int i = 0; i < x.length; i++) {
      progress.report((double) i / x.length);
      for (int j = 0; j < y.length; j++) {
        heights[i][j] = height.applyAsDouble(x[i], y[j]);
      }
    }
  }

  /** The edge between a node above the level and its neighbour that is not. */
  private record GridEdge(int highI, int highJ, int lowI, int lowJ) {}

  /** The outlines of where the function is above a level. They close along the grid's border. */
  List<Outline> above(double level) {
    Map<GridEdge, GridEdge> next = new LinkedHashMap<>();
    for (int i = -1; i < x.length; i++) {
      for (int j = -1; j < y.length; j++) {
        link(new int[] {i, i + 1, i + 1, i}, new int[] {j, j, j + 1, j + 1}, level, next);
      }
    }
    List<Outline> outlines = new ArrayList<>();
    while (!next.isEmpty()) {
      List<GridEdge> edges = new ArrayList<>();
      for (GridEdge edge = next.keySet().iterator().next();
          edge != null;
          edge = next.remove(edge)) {
        edges.add(edge);
      }
      outlines.add(outline(edges, level));
    }
    return outlines;
  }

  /** Going round a cell, joins each edge that leaves the high ground to the next that enters it. */
  private void link(int[] i, int[] j, double level, Map<GridEdge, GridEdge> next) {
    for (int from = 0; from < 4; from++) {
      int low = (from + 1) % 4;
      if (isAbove(i[from], j[from], level) && !isAbove(i[low], j[low], level)) {
        int high = (low + 1) % 4;
        while (!isAbove(i[high], j[high], level)) {
          high = (high + 1) % 4;
        }
        int before = (high + 3) % 4;
        next.put(
            new GridEdge(i[from], j[from], i[low], j[low]),
            new GridEdge(i[high], j[high], i[before], j[before]));
      }
    }
  }

  private boolean isAbove(int i, int j, double level) {
    return isInside(i, j) && heights[i][j] > level;
  }

  private boolean isInside(int i, int j) {
    return i >= 0 && j >= 0 && i < x.length && j < y.length;
  }

  private Outline outline(List<GridEdge> edges, double level) {
    Outline outline = new Outline(new double[edges.size()], new double[edges.size()]);
    for (int k = 0; k < edges.size(); k++) {
      GridEdge edge = edges.get(k);
      double atX = x[edge.highI];
      double atY = y[edge.highJ];
      if (isInside(edge.lowI, edge.lowJ)) {
        double stepX = x[edge.lowI] - atX;
        double stepY = y[edge.lowJ] - atY;
        for (int i = 0; i < BISECTIONS; i++) {
          stepX /= 2;
          stepY /= 2;
          if (height.applyAsDouble(atX + stepX, atY + stepY) > level) {
            atX += stepX;
            atY += stepY;
          }
        }
      }
      outline.x()[k] = atX;
      outline.y()[k] = atY;
    }
    return outline;
  }

  /**
   * So many values from one to another, evenly spaced in their distance from the first to a power.
   */
  static double[] spaced(double from, double to, int count, double power) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = from + (to - from) * Math.pow(i / (count - 1.0), power);
    }
    return values;
  }
}
