package loopwright.design.document;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** The optional parts that a design may have: this package's own, then those of the providers. */
final class Sections {
  private static final List<SectionProvider> PROVIDERS = providers();

  private Sections() {}

  static List<Section<?>> all() {
    // Without this, a design would be written without its assignment, and nobody would be told.
    if (PROVIDERS.isEmpty()) {
      throw new IllegalStateException(
          "META-INF/services/loopwright.design.document.SectionProvider is not on the class path."
              + " Keep that file when you repackage Loopwright.");
    }
    List<Section<?>> all =
        new ArrayList<>(
            List.of(
                DeviceChoice.SECTION,
                Cabinet.SECTION,
                FitNote.SECTION,
                FitBasis.SECTION,
                Oscillation.SECTION,
                LoggedSensor.SECTION,
                InnerDesign.SECTION,
                DisturbanceDesign.SECTION,
                StandIns.SECTION,
                PlotView.SECTION));
    PROVIDERS.forEach(provider -> all.addAll(provider.sections()));
    return all;
  }

  private static List<SectionProvider> providers() {
    List<SectionProvider> found = new ArrayList<>();
    ServiceLoader.load(SectionProvider.class, Sections.class.getClassLoader()).forEach(found::add);
    return found;
  }
}
