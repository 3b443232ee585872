package loopwright.web.compute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import loopwright.model.Refusal;
import org.jspecify.annotations.Nullable;

/** How values of one type are packed into a {@link Parcel} and unpacked again. */
public final class Codec<T> {
  public static final Codec<Double> NUMBER =
      new Codec<>(Parcel.Writer::number, Parcel.Reader::number);
  public static final Codec<Integer> WHOLE = NUMBER.as(Double::intValue, Integer::doubleValue);
  public static final Codec<Boolean> FLAG = WHOLE.as(bit -> bit == 1, flag -> flag ? 1 : 0);
  public static final Codec<String> TEXT =
      new Codec<>((out, text) -> out.texts.add(text), Parcel.Reader::text);

  /** A parcel holds one at most. */
  public static final Codec<byte[]> FILE =
      new Codec<>((out, bytes) -> out.file = bytes, in -> in.parcel.file());

  public static final Codec<double[]> NUMBERS =
      new Codec<>(
          (out, values) -> {
            out.number(values.length);
            for (double value : values) {
              out.number(value);
            }
          },
          in -> {
            double[] values = new double[(int) in.number()];
            Arrays.setAll(values, i -> in.number());
            return values;
          });

  public static final Codec<Refusal> REFUSAL =
      record(parts -> new Refusal(parts.of(Refusal::field, TEXT), parts.of(Refusal::reason, TEXT)));

  final BiConsumer<Parcel.Writer, T> writer;
  final Function<Parcel.Reader, T> reader;

  private Codec(BiConsumer<Parcel.Writer, T> writer, Function<Parcel.Reader, T> reader) {
    this.writer = writer;
    this.reader = reader;
  }

  /** The components of a value. Each call packs one, or unpacks it, and returns it either way. */
  public interface Parts<T> {
    <P> P of(Function<T, P> getter, Codec<P> codec);

    default double number(Function<T, Double> getter) {
      return of(getter, NUMBER);
    }

    default <P> @Nullable P optional(Function<T, @Nullable P> getter, Codec<P> codec) {
      return of(value -> getter.apply(value) != null, FLAG) ? of(getter, codec) : null;
    }
  }

  /** One call of a constructor describes both directions, so they cannot disagree. */
  public static <T> Codec<T> record(Function<Parts<T>, T> constructor) {
    return new Codec<>(
        (out, value) -> {
          T unused =
              constructor.apply(
                  new Parts<>() {
                    @Override
                    public <P> P of(Function<T, P> getter, Codec<P> codec) {
                      P part = getter.apply(value);
                      codec.writer.accept(out, part);
                      return part;
                    }
                  });
        },
        in ->
            constructor.apply(
                new Parts<>() {
                  @Override
                  public <P> P of(Function<T, P> getter, Codec<P> codec) {
                    return codec.reader.apply(in);
                  }
                }));
  }

  public static <T> Codec<T> oneOf(List<T> choices) {
    return WHOLE.as(choices::get, choices::indexOf);
  }

  /** For another type that converts to this one and back. */
  public <U> Codec<U> as(Function<T, U> from, Function<U, T> to) {
    return new Codec<>(
        (out, value) -> writer.accept(out, to.apply(value)), in -> from.apply(reader.apply(in)));
  }

  public Codec<List<T>> list() {
    return new Codec<>(
        (out, items) -> {
          out.number(items.size());
          items.forEach(item -> writer.accept(out, item));
        },
        in -> {
          List<T> items = new ArrayList<>();
          for (double left = in.number(); left > 0; left--) {
            items.add(reader.apply(in));
          }
          return List.copyOf(items);
        });
  }

  /** Values by name, in their order. */
  public Codec<Map<String, T>> map() {
    return record(
        parts -> {
          Map<String, T> map = new LinkedHashMap<>();
          for (String name : parts.of(all -> List.copyOf(all.keySet()), TEXT.list())) {
            map.put(name, parts.of(all -> all.get(name), this));
          }
          return map;
        });
  }
}
