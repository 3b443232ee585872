package loopwright.web.compute.queries;

import static loopwright.web.compute.Codec.FLAG;
import static loopwright.web.compute.Codec.NUMBER;
import static loopwright.web.compute.Codec.NUMBERS;
import static loopwright.web.compute.Codec.TEXT;
import static loopwright.web.compute.Codec.record;

import com.eclipsesource.json.JsonObject;
import java.util.List;
import java.util.function.Function;
import loopwright.analysis.Analysis;
import loopwright.analysis.Margins;
import loopwright.analysis.StepFigures;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.editing.Pick;
import loopwright.design.json.ControllerJson;
import loopwright.design.json.Fields;
import loopwright.design.json.OptionsJson;
import loopwright.design.json.PlantJson;
import loopwright.design.json.ScenarioJson;
import loopwright.design.json.SetupJson;
import loopwright.model.Controller;
import loopwright.model.Plant;
import loopwright.model.Setup;
import loopwright.model.Uncertainty;
import loopwright.simulation.Scenario;
import loopwright.simulation.Trace;
import loopwright.tuning.Catalogue;
import loopwright.tuning.Method;
import loopwright.tuning.Options;
import loopwright.tuning.Structure;
import loopwright.tuning.optimum.Objective;
import loopwright.tuning.optimum.Outline;
import loopwright.web.compute.Codec;

/** The values that several queries share. Those with a JSON form of their own cross in it. */
final class Codecs {
  static final Codec<Plant> PLANT = json(PlantJson::read, PlantJson::write);
  static final Codec<Controller> CONTROLLER = json(ControllerJson::read, ControllerJson::write);
  static final Codec<Scenario> SCENARIO = json(ScenarioJson::read, ScenarioJson::write);
  static final Codec<Design> DESIGN = json(DesignJson::read, DesignJson::write);
  static final Codec<Options> OPTIONS = json(OptionsJson::read, OptionsJson::write);
  static final Codec<List<String>> TEXTS = TEXT.list();
  static final Codec<Structure> STRUCTURE = Codec.oneOf(List.of(Structure.values()));
  static final Codec<Objective> OBJECTIVE = Codec.oneOf(List.of(Objective.values()));

  static final Codec<Setup> SETUP = json(SetupJson::restore, SetupJson::write);

  static final Codec<LoopSpec> LOOP =
      record(
          parts ->
              new LoopSpec(
                  parts.of(LoopSpec::setup, SETUP), parts.of(LoopSpec::controller, CONTROLLER)));

  static final Codec<Pick> PICK =
      record(
          parts ->
              new Pick(
                  parts.of(Pick::method, TEXT.as(Catalogue::named, Method::id)),
                  parts.of(Pick::structure, STRUCTURE),
                  parts.of(Pick::options, OPTIONS)));

  static final Codec<Uncertainty> UNCERTAINTY =
      record(
          parts ->
              new Uncertainty(
                  parts.number(Uncertainty::gain),
                  parts.number(Uncertainty::lag),
                  parts.number(Uncertainty::delay)));

  static final Codec<List<Outline>> OUTLINES =
      Codec.<Outline>record(
              parts -> new Outline(parts.of(Outline::x, NUMBERS), parts.of(Outline::y, NUMBERS)))
          .list();

  private static final Codec<Margins> MARGINS =
      record(
          parts ->
              new Margins(
                  parts.number(Margins::ms),
                  parts.number(Margins::msFrequency),
                  parts.number(Margins::mt),
                  parts.optional(Margins::gainMargin, NUMBER),
                  parts.optional(Margins::phaseCrossover, NUMBER),
                  parts.optional(Margins::gainMarginLower, NUMBER),
                  parts.optional(Margins::phaseMargin, NUMBER),
                  parts.optional(Margins::crossover, NUMBER),
                  parts.optional(Margins::delayMargin, NUMBER)));

  private static final Codec<StepFigures> STEPS =
      record(
          parts ->
              new StepFigures(
                  parts.optional(StepFigures::iae, NUMBER),
                      parts.optional(StepFigures::ise, NUMBER),
                  parts.optional(StepFigures::itae, NUMBER),
                      parts.optional(StepFigures::offset, NUMBER),
                  parts.optional(StepFigures::overshoot, NUMBER),
                      parts.optional(StepFigures::riseTime, NUMBER),
                  parts.optional(StepFigures::settlingTime, NUMBER),
                      parts.optional(StepFigures::peak, NUMBER)));

  private static final Codec<Analysis> INNER_ANALYSIS =
      record(
          parts ->
              new Analysis(
                  parts.optional(Analysis::margins, MARGINS),
                  parts.of(Analysis::setpoint, STEPS),
                  parts.of(Analysis::load, STEPS)));

  static final Codec<Analysis> ANALYSIS =
      record(
          parts ->
              new Analysis(
                  parts.optional(Analysis::margins, MARGINS),
                  parts.of(Analysis::setpoint, STEPS),
                  parts.of(Analysis::load, STEPS),
                  parts.optional(Analysis::disturbance, STEPS),
                  parts.optional(Analysis::inner, INNER_ANALYSIS)));

  static final Codec<Trace> TRACE =
      record(
          parts ->
              Trace.restored(
                  parts.of(Trace::signals, NUMBERS.list()).toArray(new double[0][]),
                  parts.of(Trace::diverged, FLAG),
                  parts.number(Trace::iae),
                  parts.number(Trace::movement),
                  parts.number(Trace::valveMovement),
                  parts.number(Trace::overshootAtJump),
                  parts.of(Trace::warnings, TEXTS)));

  private Codecs() {}

  private static <T> Codec<T> json(Function<Fields, T> read, Function<T, JsonObject> write) {
    return TEXT.as(text -> read.apply(Fields.parse(text)), value -> write.apply(value).toString());
  }
}
