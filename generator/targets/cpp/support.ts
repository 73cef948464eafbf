import type { Library } from "../../model/model.ts";
import { errorConstant, errorNames } from "../c/naming.ts";

/** The exception, and the few functions that every wrapper uses. They are here so that the header stands alone. */
export function supportLines(library: Library): string[] {
  const names = errorNames(library);
  return `/** What every failure is thrown as. */
class Error : public std::runtime_error {
 public:
  explicit Error(const ${names.error} &error) : std::runtime_error(error.mesg), info_(error.err) {}

  /** Its kind: one of the ${library.cErrorPrefix}_ constants. */
  const ${names.info} *info() const { return info_; }

  /** Whether it is of that kind, or of any beneath it. */
  bool is_a(const ${names.info} *kind) const {
    const ${names.error} error{what(), info_};
    return ${names.isA}(&error, kind) != 0;
  }

 private:
  const ${names.info} *info_;
};

namespace detail {

template <class T>
using Owner = std::unique_ptr<T, void (*)(T *)>;

template <class T>
Owner<T> own(T *pointer, void (*destroy)(T *)) {
  return Owner<T>(pointer, destroy);
}

inline void expect(const void *result) {
  if (result) return;
  throw Error(${names.error}{"The engine could not be reached, or the object has been moved from.", ${errorConstant(library.hostError, library)}});
}

/** Any of the library's objects can be asked for the error of its last call. */
inline void check(const void *object) {
  expect(object);
  if (const auto *error = ${names.get}(static_cast<const ${names.holder} *>(object))) throw Error(*error);
}

inline int size_of(std::string_view text) {
  if (text.size() > INT_MAX) throw std::length_error("The text is too long for one call.");
  return static_cast<int>(text.size());
}

}  // namespace detail`.split("\n");
}
