// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** How the values of one type are written and read. {@link WireTypes} has those of the spec's own types. */
record Wire<T>(BiConsumer<WireWriter, T> writer, Function<WireReader, T> reader) {
  /** A thread's usual stack may not hold the deepest value that is allowed, so records from this depth on get a larger. */
  private static final int DEEP = 128;

  private static final long LARGE_STACK = 32 << 20;

  static final Wire<Boolean> BOOL = new Wire<>((out, value) -> out.putByte(value ? 1 : 0), in -> in.takeByte() != 0);
  static final Wire<Integer> INT = new Wire<>(WireWriter::putInt, WireReader::takeInt);
  static final Wire<Integer> OFFSET = new Wire<>((out, value) -> out.putUnsigned(value), WireReader::takeInt);
  static final Wire<Long> UNSIGNED = new Wire<>(WireWriter::putUnsigned, in -> Integer.toUnsignedLong(in.takeInt()));
  static final Wire<Long> LONG = new Wire<>(WireWriter::putLong, WireReader::takeLong);
  static final Wire<Double> DOUBLE = LONG.as(Double::doubleToRawLongBits, Double::longBitsToDouble);
  static final Wire<String> STRING = new Wire<>(WireWriter::putString, WireReader::takeString);
  static final Wire<byte[]> BYTES = new Wire<>(WireWriter::putBytes, WireReader::takeBytes);
  static final Wire<Setting> SETTING = new Wire<>(Wire::writeSetting, Wire::readSetting);

  <U> Wire<U> as(Function<U, T> lower, Function<T, U> lift) {
    return new Wire<>((out, value) -> out.put(this, lower.apply(value)), in -> lift.apply(in.take(this)));
  }

  /** With null for nothing. */
  static <T> Wire<T> optional(Wire<T> type) {
    return new Wire<>(
        (out, value) -> {
          out.put(BOOL, value != null);
          if (value != null) out.put(type, value);
        },
        in -> in.take(BOOL) ? in.take(type) : null);
  }

  /** For a whole result. */
  static <T> Wire<Optional<T>> maybe(Wire<T> type) {
    return optional(type).as(value -> value.orElse(null), Optional::ofNullable);
  }

  /** For a field with a default. */
  static <T> Wire<T> defaulted(Wire<T> type, T usual) {
    return optional(type).as(value -> value, value -> value == null ? usual : value);
  }

  static <T> Wire<List<T>> list(Wire<T> type) {
    return new Wire<>(
        (out, items) -> {
          int frame = out.openFrame();
          out.putInt(items.size());
          for (T item : items) out.put(type, item);
          out.closeFrame(frame);
        },
        in -> {
          int frame = in.openFrame();
          List<T> items = new ArrayList<>();
          for (int count = in.takeInt(); count > 0; count--) items.add(in.take(type));
          in.closeFrame(frame);
          return items;
        });
  }

  static <T> Wire<Map<String, T>> map(Wire<T> type) {
    return new Wire<>(
        (out, values) -> {
          int frame = out.openFrame();
          out.putInt(values.size());
          values.forEach((key, value) -> out.put(STRING, key).put(type, value));
          out.closeFrame(frame);
        },
        in -> {
          int frame = in.openFrame();
          Map<String, T> values = new LinkedHashMap<>();
          for (int count = in.takeInt(); count > 0; count--) values.put(in.takeString(), in.take(type));
          in.closeFrame(frame);
          return values;
        });
  }

  static <T extends Enum<T>> Wire<T> choice(T[] values) {
    return INT.as(Enum::ordinal, index -> {
      if (index >= values.length) throw WireReader.unknown(values.getClass().getComponentType().getSimpleName());
      return values[index];
    });
  }

  /** A struct or a variant. */
  static <T> Wire<T> record(BiConsumer<WireWriter, T> writer, Function<WireReader, T> reader) {
    return new Wire<>(
        (out, value) -> {
          if (value == null) throw new NullPointerException("null was passed for a value that is not optional.");
          int frame = out.openRecord();
          if (out.depth() == DEEP) onLargeStack(() -> writer.accept(out, value));
          else writer.accept(out, value);
          out.closeRecord(frame);
        },
        in -> {
          int frame = in.openRecord();
          // Within a callback, only the callback's own thread can take objects.
          T value = in.depth() == DEEP && !in.hasObjects() ? fromLargeStack(() -> reader.apply(in)) : reader.apply(in);
          in.closeRecord(frame);
          return value;
        });
  }

  private static void onLargeStack(Runnable work) {
    fromLargeStack(() -> {
      work.run();
      return null;
    });
  }

  private static <T> T fromLargeStack(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(work, job -> new Thread(null, job, "spellwright-deep", LARGE_STACK).start()).join();
    } catch (CompletionException failure) {
      WireFailure.<RuntimeException>rethrow(failure.getCause());
      throw failure;
    }
  }

  /** For an event, or what has one in it. Those only come out of the engine. */
  static <T> Wire<T> record(Function<WireReader, T> reader) {
    return record(null, reader);
  }

  static <T> Wire<T> object(Function<T, NativeArgument> lower, Function<NativeHandle, T> lift) {
    return new Wire<>(
        (out, value) -> out.putObject(lower.apply(value)),
        in -> {
          NativeHandle handle = in.takeObject();
          return handle == null ? null : lift.apply(handle);
        });
  }

  private static void writeSetting(WireWriter out, Setting setting) {
    if (setting instanceof Setting.Text text) {
      out.putByte(0);
      out.put(STRING, text.value());
    } else if (setting instanceof Setting.Number number) {
      out.putByte(1);
      out.put(DOUBLE, number.value());
    } else if (setting instanceof Setting.Flag flag) {
      out.putByte(2);
      out.put(BOOL, flag.value());
    } else {
      out.putByte(3);
      out.put(list(STRING), ((Setting.Texts) setting).value());
    }
  }

  private static Setting readSetting(WireReader in) {
    return switch (in.takeByte()) {
      case 0 -> Setting.of(in.take(STRING));
      case 1 -> Setting.of(in.take(DOUBLE));
      case 2 -> Setting.of(in.take(BOOL));
      default -> Setting.of(in.take(list(STRING)));
    };
  }
}
