package loopwright.web.structure;

import static loopwright.web.structure.Drawing.RADIUS;

import java.util.List;
import java.util.function.BiConsumer;
import loopwright.design.document.Design;
import loopwright.design.document.DisturbanceDesign;
import loopwright.design.document.InnerDesign;
import loopwright.design.document.Units;
import loopwright.web.ui.El;
import org.jspecify.annotations.Nullable;

/** A design's loop as a block diagram, laid out from its set point to its measurement. */
public final class BlockDiagram {
  private static final int GAP = 20;

  private final Design whole;
  private final int tuning;
  private final Drawing drawing;
  private final @Nullable BiConsumer<DiagramBlock, El> wiring;

  /** Whether the error is named too, and each signal has its letter of the PID equation. */
  private boolean lettered;

  /** How far along the main wire has been drawn, and where its next piece starts. */
  private int at;

  private int wireFrom;

  private BlockDiagram(
      Design whole, int tuning, boolean upright, @Nullable BiConsumer<DiagramBlock, El> wiring) {
    this.whole = whole;
    this.tuning = tuning;
    this.wiring = wiring;
    drawing = new Drawing(upright);
  }

  /** A picture of the whole design under one of its tunings, as for a report. */
  public static El of(Design whole, int tuning) {
    return new BlockDiagram(whole, tuning, false, null).draw().attr("role", "img");
  }

  /** The same for a lesson, with the letters of the PID equation. */
  public static El forLearning(Design whole, int tuning, boolean upright) {
    BlockDiagram diagram = new BlockDiagram(whole, tuning, upright, null);
    diagram.lettered = true;
    return diagram.draw().attr("role", "img");
  }

  /** With the offers of what the design lacks. Each box is handed over, to be made a button. */
  static El withOffers(
      Design whole, int tuning, boolean upright, BiConsumer<DiagramBlock, El> wiring) {
    return new BlockDiagram(whole, tuning, upright, wiring).draw().attr("role", "group");
  }

  private El draw() {
    Design inner = InnerDesign.of(whole);
    boolean disturbed = whole.section(DisturbanceDesign.SECTION) != null;
    int feedback = -drawing.breadth() / 2 - 16;
    signal("Set point", "r");
    int comparison = junction(true);
    if (lettered) {
      signal("Error", "e");
    }
    block(DiagramBlock.CONTROLLER);
    int feedforward = disturbed ? junction(false) : 0;
    if (inner == null) {
      signal(name(whole.units().control(), "Output"), "u");
      if (wiring != null) {
        block(DiagramBlock.ADD_INNER);
      }
    } else {
      innerLoop(inner, feedback);
      feedback -= 16;
    }
    block(DiagramBlock.PLANT);
    int side = drawing.breadth() + 2 * GAP;
    if (disturbed) {
      at = Math.max(at, feedforward + 2 * drawing.length() + GAP);
      disturbance(feedforward, junction(false), side);
    } else if (wiring != null) {
      int entry = at + GAP;
      box(DiagramBlock.ADD_DISTURBANCE, entry, side);
      drawing.wire(entry, side - drawing.breadth() / 2, entry, 0);
      at = entry;
    }
    at += GAP;
    drawing.wire(at, 0, at, feedback, comparison, feedback, comparison, -RADIUS);
    signal(name(whole.units().measurement(), "Measurement"), "y");
    drawing.wire(wireFrom, 0, at + 8, 0);
    int top = (disturbed || wiring != null ? side : 0) + drawing.breadth() / 2;
    return drawing
        .finish(at + 12, feedback - 4, top + 4)
        .label(
            "Block diagram of "
                + (inner == null ? "one loop" : "a cascade")
                + (disturbed ? " with a measured disturbance" : ""));
  }

  private void innerLoop(Design inner, int feedback) {
    signal("Inner set point");
    int comparison = junction(true);
    block(DiagramBlock.INNER_CONTROLLER);
    signal(name(inner.units().control(), "Inner output"));
    block(DiagramBlock.INNER_PLANT);
    at += 10;
    drawing.wire(at, 0, at, feedback, comparison, feedback, comparison, -RADIUS);
    signal(name(inner.units().measurement(), "Inner measurement"));
  }

  /** The disturbance lies beside the main wire, between its two ways into it. */
  private void disturbance(int feedforward, int way, int side) {
    int middle = (feedforward + way) / 2;
    int half = drawing.length() / 2;
    box(DiagramBlock.SIGNAL, middle, side);
    box(DiagramBlock.WAY, way, side);
    box(DiagramBlock.FEEDFORWARD, feedforward, side);
    drawing.wire(middle + half, side, way - half, side);
    drawing.wire(middle - half, side, feedforward + half, side);
    for (int entry : new int[] {feedforward, way}) {
      drawing.wire(entry, side - drawing.breadth() / 2, entry, RADIUS);
    }
  }

  private void signal(String name, String letter) {
    signal(lettered ? name + " " + letter : name);
  }

  private void signal(String name) {
    drawing.label(at + drawing.labelled() / 2 + 2, name);
    at += drawing.labelled();
  }

  /** Gives its centre. */
  private int junction(boolean subtracts) {
    int centre = reach(2 * RADIUS);
    drawing.junction(centre, subtracts);
    return centre;
  }

  private void block(DiagramBlock block) {
    box(block, reach(drawing.length()), 0);
  }

  /** Leads the main wire to the next thing of this length, and gives that thing's centre. */
  private int reach(int length) {
    int start = Math.max(at + 4, wireFrom + GAP);
    drawing.wire(wireFrom, 0, start, 0);
    at = start + length;
    wireFrom = at;
    return start + length / 2;
  }

  private void box(DiagramBlock block, int along, int across) {
    List<String> lines = block.lines(whole, tuning);
    El box = drawing.box(along, across, lines);
    if (wiring != null) {
      wiring.accept(block, box.label(String.join(block.isOffer() ? "" : ", ", lines)));
    }
  }

  private static String name(Units.Signal signal, String otherwise) {
    return signal.name().isBlank() ? otherwise : signal.name();
  }
}
