package libraryname;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The arguments of a call, or the result of a callback. Numbers are in the machine's byte order. */
final class WireWriter {
  static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.nativeOrder());
  static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

  private static final int MESSAGE_LIMIT = 256 << 20;
  private static final int DEEPEST = 1000;

  private byte[] data = new byte[48];
  private int size;
  private int depth;
  private NativeArgument[] objects = new NativeArgument[1];
  private int count;
  private int acquired;

  byte[] data() {
    return data;
  }

  int size() {
    return size;
  }

  int depth() {
    return depth;
  }

  <T> WireWriter put(Wire<T> type, T value) {
    type.writer().accept(this, value);
    return this;
  }

  private void makeRoom(long more) {
    if (more <= data.length - size) return;
    if (size + more > MESSAGE_LIMIT) throw new IllegalArgumentException("The arguments are over the limit of 256 MB for one call.");
    data = Arrays.copyOf(data, (int) Math.min(MESSAGE_LIMIT, 2L * size + more + 16));
  }

  /** Passes over that many bytes, and gives the place of the first. Only then may {@code data} be read. */
  private int advance(int more) {
    makeRoom(more);
    size += more;
    return size - more;
  }

  void putByte(int value) {
    int at = advance(1);
    data[at] = (byte) value;
  }

  void putInt(int value) {
    int at = advance(Integer.BYTES);
    INTS.set(data, at, value);
  }

  void putLong(long value) {
    int at = advance(Long.BYTES);
    LONGS.set(data, at, value);
  }

  void putUnsigned(long value) {
    if (value >>> Integer.SIZE != 0) throw new IllegalArgumentException(value + " is out of range: it must be from 0 to 4294967295.");
    putInt((int) value);
  }

  void putBytes(byte[] value) {
    putInt(value.length);
    int at = advance(value.length);
    System.arraycopy(value, 0, data, at, value.length);
  }

  /** Half of a surrogate pair becomes U+FFFD, as in the other languages, where Java would write a question mark. */
  void putString(String value) {
    int length = value.length();
    makeRoom(Integer.BYTES + (long) length);
    byte[] room = data;
    int start = size + Integer.BYTES;
    for (int at = 0; at < length; at++) {
      char unit = value.charAt(at);
      if (unit >= 0x80) {
        putBytes(wellFormed(value, at).getBytes(StandardCharsets.UTF_8));
        return;
      }
      room[start + at] = (byte) unit;
    }
    INTS.set(room, size, length);
    size = start + length;
  }

  private static String wellFormed(String text, int from) {
    StringBuilder mended = null;
    for (int at = from; at < text.length(); at++) {
      if (!Character.isSurrogate(text.charAt(at))) continue;
      if (Character.isSupplementaryCodePoint(text.codePointAt(at))) {
        at++;
      } else {
        if (mended == null) mended = new StringBuilder(text);
        mended.setCharAt(at, '\uFFFD');
      }
    }
    return mended == null ? text : mended.toString();
  }

  /** A list is written between these two. */
  int openFrame() {
    return advance(Integer.BYTES);
  }

  void closeFrame(int frame) {
    INTS.set(data, frame, size - frame - Integer.BYTES);
  }

  /** A struct or a variant is written between these two. */
  int openRecord() {
    if (++depth > DEEPEST) throw new IllegalArgumentException("Structs are nested more than 1000 deep, or one holds itself.");
    return openFrame();
  }

  void closeRecord(int frame) {
    depth--;
    closeFrame(frame);
  }

  void putObject(NativeArgument object) {
    if (count == objects.length) objects = Arrays.copyOf(objects, 2 * count);
    objects[count++] = object;
  }

  /** Puts the objects' pointers after the rest, and gives their number. Release them even if this throws. */
  int acquireObjects() {
    makeRoom((long) count * Long.BYTES);
    for (; acquired < count; acquired++) LONGS.set(data, size + acquired * Long.BYTES, objects[acquired].acquire());
    return count;
  }

  void releaseObjects() {
    while (acquired > 0) objects[--acquired].release();
  }
}
