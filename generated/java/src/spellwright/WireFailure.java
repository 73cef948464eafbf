// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.LinkedHashMap;
import java.util.Map;

/** An error on the wire: the index of its kind, its message, its parameters, its file and its line. */
final class WireFailure {
  private static final Wire<Map<String, String>> PARAMETERS = Wire.map(Wire.STRING);
  private static final Wire<String> PATH = Wire.optional(Wire.STRING);

  /** What a callback throws goes through the engine as text. Its number, as this parameter, brings the thing itself back. */
  private static final String CAUSE = "#";

  private static final Map<String, Throwable> RECENT_CAUSES = new LinkedHashMap<>();
  private static final int MOST_CAUSES = 64;
  private static long lastCause;

  private WireFailure() {}

  static WireWriter write(WireWriter out, Throwable failure) {
    SpellwrightException own = failure instanceof SpellwrightException known ? known : WireKinds.callbackFailure(failure.toString());
    Map<String, String> parameters = new LinkedHashMap<>(own.getParameters());
    parameters.put(CAUSE, remember(failure));
    int index = 0;
    for (String codes; (codes = NativeBridge.errorCodes(index)) != null && !codes.split(" ")[0].equals(own.getCode()); ) index++;
    return out.put(Wire.INT, index)
        .put(Wire.STRING, String.valueOf(own.getMessage()))
        .put(PARAMETERS, parameters)
        .put(PATH, own.getSourceFile().orElse(null))
        .put(Wire.INT, own.getSourceLine().orElse(0));
  }

  /** Gives the exception to throw, or throws a callback's own. */
  static SpellwrightException read(WireReader in) {
    String codes = NativeBridge.errorCodes(in.take(Wire.INT));
    String message = in.take(Wire.STRING);
    Map<String, String> parameters = in.take(PARAMETERS);
    Throwable cause = recall(parameters.remove(CAUSE));
    if (cause != null) WireFailure.<RuntimeException>rethrow(cause);
    // A later library may have kinds that this package lacks. Their nearest ancestor stands for them.
    for (String code : (codes + " " + WireKinds.ENGINE_BUG).split(" ")) {
      SpellwrightException made = WireKinds.exceptionOf(code, message, parameters);
      if (made != null) return made.at(in.take(PATH), in.take(Wire.INT));
    }
    throw new IllegalStateException(message);
  }

  /** Other languages of the JVM throw checked exceptions from any method. */
  @SuppressWarnings("unchecked")
  static <T extends Throwable> void rethrow(Throwable cause) throws T {
    throw (T) cause;
  }

  private static synchronized String remember(Throwable cause) {
    RECENT_CAUSES.remove(Long.toString(++lastCause - MOST_CAUSES));
    RECENT_CAUSES.put(Long.toString(lastCause), cause);
    return Long.toString(lastCause);
  }

  private static synchronized Throwable recall(String number) {
    return RECENT_CAUSES.get(number);
  }
}
