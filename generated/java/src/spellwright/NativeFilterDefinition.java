// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.List;
import java.util.Optional;

/** A {@code FilterDefinition} that came from the engine. */
final class NativeFilterDefinition implements FilterDefinition, AutoCloseable {
  final NativeHandle handle;

  NativeFilterDefinition(NativeHandle handle) {
    this.handle = handle;
  }

  @Override
  public String name() {
    return new NativeCall("filter definition.name() string", handle).finish(Wire.STRING);
  }

  @Override
  public String description() {
    return new NativeCall("filter definition.description() string", handle).finish(Wire.STRING);
  }

  @Override
  public Optional<List<FilterOption>> options() {
    return new NativeCall("filter definition.options() optional list of filter option", handle)
        .finish(Wire.maybe(Wire.list(WireTypes.FILTER_OPTION)));
  }

  @Override
  public CustomFilter create(FilterOptions options) {
    return new NativeCustomFilter(new NativeCall("filter definition.create(filter options) custom filter", handle)
        .put(WireTypes.FILTER_OPTIONS, options)
        .make());
  }

  /** Frees it once no call is using it. Otherwise it is freed some time after its last use. */
  @Override
  public void close() {
    handle.close();
  }
}
