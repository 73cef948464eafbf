// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The result of a call, or the arguments of a callback. */
final class WireReader {
  private static final int REPLY_HEADER = Long.BYTES + Integer.BYTES;
  /** The place of an object that an event of another kind does not have. */
  private static final int NO_OBJECT = -1;

  private final byte[] data;
  /** The object that the call made, or the bundle of those within the message. */
  private final long made;
  private int at;
  private int end;
  private int depth;

  WireReader(byte[] data, int start, int end, long made) {
    this.data = data;
    this.made = made;
    this.end = end;
    at = start;
  }

  /** For a reply as jni.c gives it. It throws if that is a failure. */
  static WireReader ofReply(byte[] reply) {
    int size = (int) WireWriter.INTS.get(reply, Long.BYTES);
    WireReader in = new WireReader(reply, REPLY_HEADER, REPLY_HEADER + size, (long) WireWriter.LONGS.get(reply, 0));
    if (size > 0 && in.takeByte() == 0) return in;
    NativeBridge.delete(in.made);
    throw size > 0 ? WireFailure.read(in) : WireKinds.hostFailure("Out of memory.");
  }

  <T> T take(Wire<T> type) {
    return type.reader().apply(this);
  }

  /** Takes the whole result, and lets go of its bundle. */
  <T> T result(Wire<T> type) {
    try {
      return take(type);
    } finally {
      if (made != 0) NativeBridge.delete(made);
    }
  }

  NativeHandle made(NativeHandle lender) {
    return new NativeHandle(made, lender);
  }

  /** Passes over that many bytes, and gives the place of the first. */
  private int advance(int size) {
    if (size < 0 || size > end - at) throw WireKinds.hostFailure("A message from the library is cut short.");
    at += size;
    return at - size;
  }

  byte takeByte() {
    return data[advance(1)];
  }

  int takeInt() {
    return (int) WireWriter.INTS.get(data, advance(Integer.BYTES));
  }

  long takeLong() {
    return (long) WireWriter.LONGS.get(data, advance(Long.BYTES));
  }

  byte[] takeBytes() {
    int start = advance(takeInt());
    return Arrays.copyOfRange(data, start, at);
  }

  String takeString() {
    int size = takeInt();
    return new String(data, advance(size), size, StandardCharsets.UTF_8);
  }

  /** A list is read between these two. The second passes over the fields that a later library has added. */
  int openFrame() {
    int outer = end;
    int start = advance(takeInt());
    end = at;
    at = start;
    return outer;
  }

  void closeFrame(int outer) {
    at = end;
    end = outer;
  }

  /** The same for a struct or a variant. */
  int openRecord() {
    depth++;
    return openFrame();
  }

  void closeRecord(int outer) {
    depth--;
    closeFrame(outer);
  }

  int depth() {
    return depth;
  }

  boolean hasObjects() {
    return made != 0;
  }

  NativeHandle takeObject() {
    int place = takeInt();
    if (place == NO_OBJECT) return null;
    long pointer = NativeBridge.take(made, place);
    if (pointer == 0) throw WireKinds.hostFailure("The host ended before an object of the result was taken.");
    return new NativeHandle(pointer, null);
  }

  /** For a value of an enum, or a case, that has no name here. */
  static SpellwrightException unknown(String type) {
    return WireKinds.hostFailure("The library gave a " + type + " of a later release. Upgrade its Java package too.");
  }
}
