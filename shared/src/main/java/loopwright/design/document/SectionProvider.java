package loopwright.design.document;

import java.util.List;
import loopwright.numerics.Internal;

/**
 * Adds the sections of a package that itself builds on designs, and so cannot be named here. A
 * provider is listed in {@code META-INF/services}.
 */
@Internal
public interface SectionProvider {
  List<Section<?>> sections();
}
