package loopwright.tuning.adjustment;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/** How each iteration changes the gain. */
enum GainUpdate {
  COMPLEMENTARY(
      "complementary", "Method 3, by |M|", "kc1 = kc0 + damping*kc0*(Mw - M)/(M*(1 - ReM))"),
  SENSITIVITY("sensitivity", "Method 2, by |N|", "kc1 = kc0 + damping*kc0*(Nw - N)/N"),
  LOOP("loop", "Method 1, by |h₀|", "kc1 = kc0 + damping*kc0*(hw - h)/h"),
  SENSITIVITY_EXACT(
      "sensitivity-exact", "Exact step by |N|", "kc1 = kc0 - damping*kc0*(Nw - N)/(N*(1 - ReN))"),
  NEWTON("newton", "Newton on ω and kc", "kc1 = kc0 + damping*step");

  final String id;
  final String label;
  final String text;

  GainUpdate(String id, String label, String text) {
    this.id = id;
    this.label = label;
    this.text = text;
  }

  /** The amplitudes that the updates read, as they are and as they are wanted (w). */
  static Map<String, Double> symbols(Complex loop, Complex wanted) {
    Complex sensitivity = PrescribedFunction.SENSITIVITY.of(loop);
    Map<String, Double> symbols = new HashMap<>();
    symbols.put("h", loop.abs());
    symbols.put("hw", wanted.abs());
    symbols.put("N", sensitivity.abs());
    symbols.put("Nw", PrescribedFunction.SENSITIVITY.of(wanted).abs());
    symbols.put("M", PrescribedFunction.COMPLEMENTARY.of(loop).abs());
    symbols.put("Mw", PrescribedFunction.COMPLEMENTARY.of(wanted).abs());
    symbols.put("ReN", sensitivity.getReal());
    symbols.put("ReM", 1 - sensitivity.getReal());
    return symbols;
  }
}
