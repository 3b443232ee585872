package loopwright.design.document;

import com.eclipsesource.json.JsonObject;
import java.util.function.Function;
import loopwright.design.json.Fields;

/**
 * An optional part of a design, stored as an object under its own name. Its value must be
 * immutable. Each is listed in {@link Sections}, or by a {@link SectionProvider}.
 */
public record Section<T>(
    String name, Class<T> type, Function<Fields, T> reader, Function<T, JsonObject> writer) {}
