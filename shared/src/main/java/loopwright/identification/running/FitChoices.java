package loopwright.identification.running;

import java.util.List;
import loopwright.identification.fitting.ModelKind;
import loopwright.identification.fitting.Start;
import loopwright.numerics.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of the fit. Whatever is null is found from the data.
 *
 * @param start rest under the input's given or first level, or free
 * @param stretches pairs of times to fit; empty for every row between {@code from} and {@code to}
 */
@Internal
public record FitChoices(
    @Nullable ModelKind kind,
    double from,
    double to,
    @Nullable Start start,
    @Nullable Boolean ignoresGlitches,
    @Nullable List<Stretch> stretches,
    @Nullable Double inputMin,
    @Nullable Double inputMax) {}
