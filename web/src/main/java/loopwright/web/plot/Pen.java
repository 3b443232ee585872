package loopwright.web.plot;

import java.util.List;

/**
 * How a line is drawn.
 *
 * @param colour a CSS variable such as {@code --tuning-0}, which follows the theme, or a #rrggbb
 * @param dash lengths of dashes and gaps in pixels, such as "8 4"; empty for a solid line
 */
public record Pen(String colour, String dash, double width, double opacity) {
  public static final Pen INK = new Pen("--ink", "", 1.5, 1);
  public static final Pen GUIDE = new Pen("--muted", "4 4", 1, 1);
  public static final Pen DANGER = new Pen("--bad", "", 1.5, 1);

  /** The plant without a controller. */
  public static final Pen PLANT = new Pen("--ink", "10 3 2 3", 1.5, 0.75);

  private static final int COLOURS = 6;
  private static final List<String> DASHES = List.of("", "9 4", "3 3", "12 3 3 3", "6 6");

  /** Tunings differ by dash as well as by colour. */
  public static Pen tuning(int index) {
    return new Pen("--tuning-" + index % COLOURS, DASHES.get(index % DASHES.size()), 2, 1);
  }

  public Pen wide(double pixels) {
    return new Pen(colour, dash, pixels, opacity);
  }

  public Pen dashed(String pattern) {
    return new Pen(colour, pattern, width, opacity);
  }

  public Pen faded(double share) {
    return new Pen(colour, dash, width, share);
  }
}
