/** The guard that gives a thread's calls a deadline. */
import type { Model } from "../../model/model.ts";
import { deadlineName, exceptionNames } from "./naming.ts";

export function deadlineLines(model: Model): string[] {
  const { library } = model;
  const [name, bridge] = [deadlineName(model), `${library.name}_bridge`];
  return `namespace detail {
extern "C" void *${bridge}_begin_deadline(double seconds);
extern "C" void ${bridge}_end_deadline(void *scope);
}  // namespace detail

/**
 * While it lives, a call on this thread throws ${exceptionNames(model).get(library.deadlineError)} once the time is up,
 * and leaves its objects as they were. Of several, the earliest counts.
 */
class ${name} {
 public:
  explicit ${name}(std::chrono::duration<double> limit) : scope_(detail::${bridge}_begin_deadline(limit.count())) {
    if (!scope_) throw std::bad_alloc();
  }
  template <class Clock, class Duration>
  explicit ${name}(std::chrono::time_point<Clock, Duration> end) : ${name}(end - Clock::now()) {}
  ${name}(const ${name} &) = delete;
  ${name} &operator=(const ${name} &) = delete;
  ~${name}() { detail::${bridge}_end_deadline(scope_); }

 private:
  void *scope_;
};`.split("\n");
}
