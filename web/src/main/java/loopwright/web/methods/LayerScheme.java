package loopwright.web.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import loopwright.tuning.LagModel;
import loopwright.tuning.Solution;
import loopwright.tuning.formula.Equation;
import loopwright.tuning.rules.Multiscale;
import loopwright.web.ui.El;
import loopwright.web.ui.Formula;
import loopwright.web.ui.Svg;

/** The block diagram of two-layer multi-scale control, and the working of its gains. */
final class LayerScheme {
  private static final String WIRES =
      "M8 24H36M52 24H74M124 24H148M164 24H190M240 24H290M340 24H392M264 24V66H240M190 66H156V32M364 24V100H44V32";

  /** Each arrowhead is its tip and the direction in which it points. */
  private static final String ARROWS =
      right(36)
          + right(74)
          + right(148)
          + right(190)
          + right(290)
          + right(392)
          + "M240 66l6 -3v6zM156 32l-3 6h6zM44 32l-3 6h6z";

  static final String MODES = "\\dfrac{A}{Ts + 1} + \\dfrac{B}{\\alpha s + 1}";

  private static final List<String> STEPS =
      List.of(
          "The inner gain makes the fast mode, of gain B, λ₁ times faster:",
          "The outer gain follows in the same way from λ₀ and the slow mode's gain A, taken relative to the plant's gain K. Its sign undoes the inner layer's:",
          "The layers in series are one PID, with the gain");

  private final El modes = formula();
  private final El reduced =
      El.of(
          "div.stack",
          El.of("p.hint", "The rule takes the two modes of its reduced model:"),
          modes);
  private final List<El> equations = new ArrayList<>();
  private final El working = El.of("div.stack", reduced).control("method.layerGains");
  private final El element;

  LayerScheme() {
    El drawing = Svg.of("svg").attr("viewBox", "0 0 400 108").attr("role", "img");
    drawing.label(
        "The error passes the outer controller K0 and the inner controller K1 to the plant P. The predictor W feeds the output of K1 back to its input.");
    drawing.add(
        Svg.of("path").attr("d", WIRES), Svg.of("path").attr("d", ARROWS).attr("class", "arrows"));
    for (int x : new int[] {44, 156}) {
      drawing.add(
          Svg.of("circle").attr("cx", "" + x).attr("cy", "24").attr("r", "8"),
          word("−", x + 11, 46));
    }
    block(drawing, "K₀", 74, 10);
    block(drawing, "K₁", 190, 10);
    block(drawing, "P", 290, 10);
    block(drawing, "W", 190, 52);
    drawing.add(word("r", 14, 17), word("u", 264, 17), word("y", 380, 17));
    El blocks =
        Formula.set(
            formula(),
            "K_0 = k_{\\mathrm{c},0}\\left(1 + \\frac{1}{\\gamma Ts}\\right) \\qquad K_1 = k_{\\mathrm{c},1} \\qquad W = \\frac{B}{\\alpha s + 1}");
    element = El.of("div.stack.layers", drawing, blocks).control("method.layers");
    for (String step : STEPS) {
      El equation = formula();
      equations.add(equation);
      working.add(El.of("p.hint", step), equation);
    }
  }

  El element() {
    return element;
  }

  /** How the gains follow from the modes. */
  El working() {
    return working;
  }

  void show(Solution solution, LagModel model) {
    List<Equation.Worked> steps = Multiscale.layers(solution);
    for (int i = 0; i < steps.size(); i++) {
      Formula.set(equations.get(i), TermTex.of(steps.get(i)));
    }
    Map<String, Double> symbols = solution.working().get(solution.working().size() - 1).symbols();
    Formula.set(
        modes,
        MODES
            + " = "
            + mode(symbols.getOrDefault("A", 0.0), model.lag())
            + " + "
            + mode(symbols.getOrDefault("B", 0.0), model.delay() / 2));
    reduced.shown(model.origin() != LagModel.Origin.EXACT);
  }

  private static String mode(double gain, double lag) {
    return "\\dfrac{" + TermTex.number(gain) + "}{" + TermTex.number(lag) + "s + 1}";
  }

  private static El formula() {
    return El.of("div.formula").attr("tabindex", "0");
  }

  private static String right(int tip) {
    return "M" + tip + " 24l-6 -3v6z";
  }

  private static void block(El drawing, String name, int x, int y) {
    El box =
        Svg.of("rect").attr("x", "" + x).attr("y", "" + y).attr("width", "50").attr("height", "28");
    drawing.add(box, word(name, x + 25, y + 19));
  }

  private static El word(String text, int x, int y) {
    return Svg.of("text").attr("x", "" + x).attr("y", "" + y).text(text);
  }
}
