package loopwright.web.methods;

import java.util.List;
import loopwright.design.editing.Pick;
import loopwright.model.Pid;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;
import loopwright.tuning.Declaration;
import loopwright.tuning.LagModel;
import loopwright.tuning.Method;
import loopwright.tuning.Solution;
import loopwright.web.app.App;
import loopwright.web.compute.Answer;
import loopwright.web.ui.El;
import loopwright.web.ui.Formula;
import loopwright.web.ui.View;
import org.jspecify.annotations.Nullable;

/** The method's formula with this plant's numbers, the model that it used, its range and source. */
final class WorkingView implements View {
  private final App app;
  private final El element = El.of("div.working");
  private List<Object> shown = List.of();

  WorkingView(App app) {
    this.app = app;
  }

  @Override
  public El element() {
    return element;
  }

  @Override
  public void update() {
    Pick pick = Pick.of(app.store().tuning());
    Answer<Solution> answer = pick == null ? null : app.results().solution(pick);
    List<Object> present =
        pick == null || answer == null
            ? List.of("own")
            : List.of(pick, answer.isPending() ? "pending" : answer);
    if (present.equals(shown)) {
      return;
    }
    shown = present;
    element.clear();
    if (pick == null || answer == null) {
      element.add(
          El.of(
              "p.hint",
              "These are your own settings. Pick a method in the Controller panel to see its formula with this plant's numbers."));
    } else {
      element.add(formula(pick, answer), about(pick.method(), answer.value()));
    }
  }

  private static El formula(Pick pick, Answer<Solution> answer) {
    Declaration declared = pick.method().declaration();
    El part =
        El.of(
            "div.stack",
            El.of(
                "h3",
                declared.name()
                    + (pick.method().structures().size() > 1
                        ? ", " + pick.structure().label()
                        : "")),
            El.of("p.hint", declared.use()));
    Solution solution = answer.value();
    Refusal refusal = answer.refusal();
    if (refusal != null) {
      part.add(El.of("p.notice.problem", refusal.reason()));
    }
    if (solution == null || solution.working().isEmpty() || pick.method().isSlow()) {
      pick.method().formula(pick.structure()).forEach(line -> part.add(El.of("p", line)));
    }
    if (solution != null) {
      if (!solution.iterations().isEmpty()) {
        part.add(
            El.of(
                "p",
                "The first of "
                    + solution.iterations().size()
                    + " steps, and the times at the last one's frequency:"));
      }
      solution.working().forEach(step -> part.add(equation(TermTex.of(step))));
      if (solution.controller() instanceof Pid.Series) {
        part.add(El.of("p.hint", "These are settings for the series form."));
      }
    }
    return part;
  }

  private static El about(Method method, @Nullable Solution solution) {
    El list = El.of("dl");
    LagModel model = solution == null ? null : solution.model();
    if (model != null) {
      String origin =
          switch (model.origin()) {
            case EXACT -> "The plant";
            case HALF_RULE -> "Reduced model, by the half rule";
            case STEP_FIT -> "Reduced model, fitted to the step response";
          };
      list.add(El.of("dt", origin), El.of("dd", equation(modelTex(model))).control("method.model"));
    }
    for (Solution.Detail detail :
        solution == null ? List.<Solution.Detail>of() : solution.details()) {
      list.add(
          El.of("dt.detail", detail.label()),
          El.of("dd.detail", Digits.of(detail.value())).attr("data-detail", detail.name()));
    }
    list.add(El.of("dt", "Plants"), El.of("dd", method.plants()));
    list.add(
        El.of("dt", "Range"),
        El.of("dd", method.range().isEmpty() ? "Its source sets no limit" : method.range()));
    return list.add(El.of("dt", "Source"), El.of("dd", method.declaration().source()));
  }

  private static El equation(String tex) {
    return Formula.set(El.of("div.formula").attr("tabindex", "0"), tex);
  }

  private static String modelTex(LagModel model) {
    boolean two = model.lag2() > 0;
    return fraction(
            model.integrates() ? "k" : "K", "L", model.integrates() ? "" : "T", two ? "T_2" : "")
        + " = "
        + fraction(
            TermTex.number(model.gain()),
            TermTex.number(model.delay()),
            model.integrates() ? "" : TermTex.number(model.lag()),
            two ? TermTex.number(model.lag2()) : "");
  }

  /** An empty first lag stands for an integrator, and an empty second for none. */
  private static String fraction(String gain, String delay, String lag, String lag2) {
    String first = lag.isEmpty() ? "s" : lag2.isEmpty() ? lag + "s + 1" : "(" + lag + "s + 1)";
    return "\\dfrac{"
        + gain
        + "\\,e^{-"
        + delay
        + "s}}{"
        + first
        + (lag2.isEmpty() ? "" : "(" + lag2 + "s + 1)")
        + "}";
  }
}
