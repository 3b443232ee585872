package loopwright.web.compute.queries;

import loopwright.design.document.Design;
import loopwright.export.Outlook;
import loopwright.export.settings.Conversion;
import loopwright.model.Controller;
import loopwright.model.Device;
import loopwright.model.Setup;
import loopwright.web.compute.Codec;
import loopwright.web.compute.Protocol;
import loopwright.web.compute.WorkerQuery;

/** The loop that the user will really get from an export. */
public record OutlookQuery(Setup setup, Controller actual) implements WorkerQuery<Outlook> {
  static final Protocol<OutlookQuery, Outlook> PROTOCOL =
      new Protocol<>(
          "outlook",
          Codec.record(
              parts ->
                  new OutlookQuery(
                      parts.of(OutlookQuery::setup, Codecs.SETUP),
                      parts.of(OutlookQuery::actual, Codecs.CONTROLLER))),
          Codec.record(
              parts ->
                  new Outlook(
                      parts.optional(Outlook::analysis, Codecs.ANALYSIS),
                      parts.of(Outlook::warnings, Codecs.TEXTS))));

  /** The block runs at its own period, whatever the design's. */
  public static OutlookQuery of(Design design, Conversion conversion) {
    return new OutlookQuery(
        new Setup(design.plant(), new Device(conversion.sampleTime())), conversion.actual());
  }

  @Override
  public Outlook compute(Context context) {
    return Outlook.of(setup.plant(), actual, setup.sampleTime());
  }

  @Override
  public Pace pace(Context context) {
    return new MarginsQuery(setup, actual).paceOfSteps(context);
  }

  @Override
  public Protocol<?, Outlook> protocol() {
    return PROTOCOL;
  }
}
