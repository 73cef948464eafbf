package libraryname;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Any failure of the library. Each kind is a class beneath this one, and a callback may throw those too. */
public abstract class LibraryException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The name of its kind. */
  private final String code;
  /** What its message is about. */
  private final LinkedHashMap<String, String> parameters;
  /** Null if the fault is not in a file. */
  private String sourceFile;
  /** 0 if it is not known. */
  private int sourceLine;

  LibraryException(String code, String message, Map<String, String> parameters) {
    super(message);
    this.code = code;
    this.parameters = new LinkedHashMap<>(parameters);
  }

  /** {@return the name of its kind, such as {@code invalid_call}} */
  public final String getCode() {
    return code;
  }

  /** {@return what its message is about, as text} */
  public final Map<String, String> getParameters() {
    return Collections.unmodifiableMap(parameters);
  }

  /** {@return the file that the fault is in, if it is in one} */
  public final Optional<String> getSourceFile() {
    return Optional.ofNullable(sourceFile);
  }

  /** {@return the line of that file, if it is known} */
  public final OptionalInt getSourceLine() {
    return sourceLine == 0 ? OptionalInt.empty() : OptionalInt.of(sourceLine);
  }

  final LibraryException at(String file, int line) {
    sourceFile = file;
    sourceLine = line;
    return this;
  }

  /** A callback's exception may lack a parameter, which is then empty, or zero. */
  final String textOf(String parameter) {
    return parameters.getOrDefault(parameter, "");
  }

  final double numberOf(String parameter) {
    try {
      return Double.parseDouble(textOf(parameter));
    } catch (NumberFormatException missing) {
      return 0;
    }
  }
}
