package spellwright;

import java.util.HexFormat;
import java.util.Map;
import java.util.Scanner;

/** It is added to the package. */
public final class Codec {
  private static final Map<String, Wire<?>> TYPES = Map.ofEntries(
      Map.entry("bool", Wire.BOOL),
      Map.entry("int", Wire.INT),
      Map.entry("unsigned", Wire.UNSIGNED),
      Map.entry("int64", Wire.LONG),
      Map.entry("uint64", Wire.LONG),
      Map.entry("double", Wire.DOUBLE),
      Map.entry("string", Wire.STRING),
      Map.entry("bytes", Wire.BYTES),
      Map.entry("json", Wire.STRING),
      Map.entry("setting", Wire.SETTING),
      Map.entry("optional", Wire.optional(Wire.INT)),
      Map.entry("list", Wire.list(Wire.STRING)),
      Map.entry("map", Wire.map(Wire.INT)));

  private Codec() {}

  private static <T> String again(Wire<T> type, byte[] bytes) {
    WireWriter out = new WireWriter().put(type, new WireReader(bytes, 0, bytes.length, 0).take(type));
    return HexFormat.of().formatHex(out.data(), 0, out.size());
  }

  /** Reads each line's bytes as its type, and prints them as it writes the value again. */
  public static void recode() {
    for (Scanner words = new Scanner(System.in); words.hasNext(); ) {
      System.out.println(again(TYPES.get(words.next()), HexFormat.of().parseHex(words.next())));
    }
  }
}
