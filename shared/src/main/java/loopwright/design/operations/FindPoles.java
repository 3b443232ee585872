package loopwright.design.operations;

import com.eclipsesource.json.Json;
import com.eclipsesource.json.JsonArray;
import com.eclipsesource.json.JsonObject;
import com.eclipsesource.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import loopwright.analysis.Loop;
import loopwright.analysis.Margins;
import loopwright.analysis.Poles;
import loopwright.design.json.ControllerJson;
import loopwright.design.json.Fields;
import loopwright.design.json.SetupJson;
import loopwright.design.json.Values;
import loopwright.model.Controller;
import loopwright.model.Refusal;
import loopwright.model.Setup;
import loopwright.numerics.Delayed;
import loopwright.numerics.Digits;
import loopwright.numerics.Progress;
import loopwright.numerics.QuasipolynomialRoots;
import org.apache.commons.math3.complex.Complex;

/**
 * {@code {plant, controller, count}} to the closed loop's rightmost poles, and what follows from
 * them.
 */
final class FindPoles implements Operation {
  private static final int USUAL_COUNT = 10;
  private static final int MOST_COUNT = 200;

  @Override
  public String name() {
    return "poles";
  }

  @Override
  public String summary() {
    return "The rightmost closed-loop poles with exact dead time, the zeros, the system type and the ramp error.";
  }

  @Override
  public JsonObject run(Request request, Progress progress) {
    Fields fields = SetupJson.only(request.json(), "controller", "count");
    Setup setup = SetupJson.read(fields);
    Controller controller = ControllerJson.read(fields.object("controller"));
    double count = fields.number("count", USUAL_COUNT);
    if (count < 1 || count > MOST_COUNT || count != Math.floor(count)) {
      throw new Refusal(
          "count",
          "The count of poles is "
              + Refusal.quote(count)
              + ". Give a whole number from 1 to "
              + MOST_COUNT
              + ".");
    }
    Loop loop = new Loop(setup, controller);
    Poles poles = new Poles(loop);
    QuasipolynomialRoots rightmost = poles.rightmost((int) count);
    boolean stable = Margins.of(loop) != null;
    Complex least = poles.leastDamped();
    List<String> warnings = new ArrayList<>(setup.device().losses(controller));
    if (rightmost.height() < Double.POSITIVE_INFINITY) {
      warnings.add(crowding(poles, rightmost.height()));
    }
    return new JsonObject()
        .add("poles", points(rightmost.roots()))
        .add("zeros", points(poles.zeros()))
        .add("stable", stable)
        .add("leastDamped", least == null ? Json.NULL : point(least))
        .add("decay", Values.number(poles.decay()))
        .add("systemType", poles.systemType())
        .add("errorConstant", Values.number(poles.errorConstant()))
        .add("rampError", stable ? Values.number(poles.rampError()) : Json.NULL)
        .add("closedLoop", closedLoop(poles.transferFunction()))
        .add("warnings", Values.texts(warnings));
  }

  private static String crowding(Poles poles, double height) {
    return poles.asymptote() > Double.NEGATIVE_INFINITY
        ? "The loop keeps a gain at high frequency, so endlessly many poles approach the real part "
            + Digits.of(poles.asymptote(), 6)
            + ". Left of it none is the rightmost, and the slowest are listed. A filter on the controller sets them apart."
        : "Thousands of fast poles have nearly the same real part. These are the rightmost with an imaginary part up to "
            + Digits.of(height)
            + ". A slower filter on the controller sets them apart.";
  }

  private static JsonValue closedLoop(List<Delayed> terms) {
    JsonArray all = new JsonArray();
    for (Delayed term : terms) {
      all.add(
          new JsonObject()
              .add("coefficients", Values.numbers(term.polynomial().toDescending()))
              .add("delay", term.delay()));
    }
    return all.isEmpty()
        ? Json.NULL
        : new JsonObject().add("num", all.get(0)).add("den", all.remove(0));
  }

  private static JsonArray points(List<Complex> roots) {
    JsonArray points = new JsonArray();
    roots.forEach(root -> points.add(point(root)));
    return points;
  }

  private static JsonObject point(Complex root) {
    return new JsonObject()
        .add("re", root.getReal() + 0.0)
        .add("im", root.getImaginary() + 0.0)
        .add("damping", Poles.damping(root))
        .add("frequency", root.abs());
  }
}
