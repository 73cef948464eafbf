/** The exceptions, and the few templates that every wrapper uses. They are here so that the header stands alone. */
import type { Model } from "../../model/model.ts";
import { accessorName, commonNames, errorConstant, errorNames } from "../c/naming.ts";
import { docComment, indented, spaced } from "../words.ts";
import { errorMember, exceptionNames } from "./naming.ts";
import { typeText } from "./types.ts";

export function exceptionLines(model: Model): string[] {
  const { library, errors } = model;
  const [names, exceptions] = [errorNames(library), exceptionNames(model)];
  const base = `/** What every failure is thrown as. Each kind of error has a class beneath its parent's. */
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
};`;
  const classes = errors.map((error) => {
    const [name, parent] = [exceptions.get(error), (error.parent && exceptions.get(error.parent)) ?? "Error"];
    return [
      ...docComment(error.message ?? ""),
      `class ${name} : public ${parent} {`,
      " public:",
      `  explicit ${name}(const ${names.error} &error) : ${parent}(error) {}`,
      `  explicit ${name}(const std::string &message = "") : ${parent}(${names.error}{message.c_str(), ${errorConstant(error, library)}}) {}`,
      ...(error.typed ?? [])
        .filter((each) => !error.parent?.typed?.includes(each))
        .flatMap((each) =>
          indented([...docComment(each.doc), `${typeText(each.type)} ${errorMember(each)}{};`]),
        ),
      "};",
    ];
  });
  return spaced([base.split("\n"), ...classes]);
}

function raiseLines(model: Model): string[] {
  const { library } = model;
  const tests = [...exceptionNames(model)].flatMap(([error, name]) => {
    const test = `if (kind == ${errorConstant(error, library)})`;
    const members = (error.typed ?? []).map(
      (each) => `thrown.${errorMember(each)} = ${accessorName(error, each, library)}(own);`,
    );
    return members.length > 0
      ? [`${test} {`, ...indented([`${name} thrown(error);`, ...members, "throw thrown;"]), "}"]
      : `${test} throw ${name}(error);`;
  });
  return [
    "/** A later library may have kinds that this header lacks. They are thrown as their nearest ancestor. */",
    "/* Only an error that is the library's `own` has parameters. */",
    `[[noreturn]] inline void raise(const ${errorNames(library).error} &error, [[maybe_unused]] const ${errorNames(library).error} *own = nullptr) {`,
    ...indented([
      "if (Thrown thrown = std::exchange(last_thrown(), {}); thrown.exception && thrown.message == error.mesg) std::rethrow_exception(thrown.exception);",
      "for (const auto *kind = error.err; kind; kind = kind->isa) {",
      ...indented(tests),
      "}",
      "throw Error(error);",
    ]),
    "}",
  ];
}

export function supportLines(model: Model): string[] {
  const { library } = model;
  const names = { ...errorNames(library), ...commonNames(model) };
  return `namespace detail {

extern "C" void ${library.name}_bridge_expect_copy(void);

template <class T>
using Owner = std::unique_ptr<T, void (*)(T *)>;

template <class T>
Owner<T> own(T *pointer, void (*destroy)(T *)) {
  return Owner<T>(pointer, destroy);
}

template <class T>
T *retained(T *object, bool wanted = true) {
  return wanted ? static_cast<T *>(${names.retain}(object)) : object;
}

/** What a callback threw last, so that the call around it can throw the very same. */
struct Thrown {
  std::exception_ptr exception;
  std::string message;
};

inline Thrown &last_thrown() {
  static thread_local Thrown thrown;
  return thrown;
}

${raiseLines(model).join("\n")}

inline void check() {
  if (const auto *error = ${names.lastError}()) raise(*error, error);
}

/** Any of the library's objects can be asked for the error of its last call. */
inline void check(const void *object) {
  if (const auto *error = ${names.get}(static_cast<const ${names.holder} *>(object))) raise(*error, error);
  if (object) return;
  check();
  raise({"The engine could not be reached.", ${errorConstant(library.hostError, library)}});
}

inline int size_of(std::string_view text) {
  if (text.size() > INT_MAX) throw std::length_error("The text is too long for one call.");
  return static_cast<int>(text.size());
}

/** An optional argument that refers to its value. */
template <class T>
class Maybe {
 public:
  Maybe(std::nullopt_t = std::nullopt) {}
  template <class U, class = std::enable_if_t<std::is_same_v<U, T>>>
  Maybe(const U &value) : value_(&value) {}
  template <class U>
  Maybe(const std::optional<U> &value) : value_(value ? &*value : nullptr) {}
  template <class U, class = std::enable_if_t<!std::is_same_v<std::shared_ptr<U>, T>>>
  Maybe(const std::shared_ptr<U> &value) : converted_(std::make_shared<T>(value)), value_(converted_.get()) {}

  explicit operator bool() const { return value_ != nullptr; }
  const T &operator*() const { return *value_; }
  const T *operator->() const { return value_; }

 private:
  std::shared_ptr<const T> converted_;
  const T *value_ = nullptr;
};

/** Keeps what C's form of some values points to. For a callback's result it outlives them, and hands objects over. */
class Arena {
 public:
  explicit Arena(bool is_result = false) : is_result_(is_result) {}

  template <class T>
  T *keep(T value) {
    auto kept = std::make_shared<T>(std::move(value));
    kept_.push_back(kept);
    return kept.get();
  }

  const char *text(const std::string &value) {
    if (value.find('\\0') != value.npos) raise({"A string has a zero in it, where C would end it.", ${errorConstant(library.usageError, library)}});
    return (is_result_ ? *keep(value) : value).c_str();
  }

  template <class Bytes>
  Bytes bytes(const std::string &value) {
    return {reinterpret_cast<const unsigned char *>((is_result_ ? *keep(value) : value).data()), value.size()};
  }

  template <class T>
  T *object(T *pointer) {
    return retained(pointer, is_result_);
  }

  template <class T>
  T *made(Owner<T> made) {
    return is_result_ ? made.release() : keep(std::move(made))->get();
  }

  template <class Item, class Values, class Lower>
  const std::vector<Item> &array(const Values &values, Lower lower) {
    auto &items = *keep(std::vector<Item>());
    for (const auto &value : values) items.push_back(lower(value));
    return items;
  }

  template <class List, class Values, class Lower>
  List list(const Values &values, Lower lower) {
    return {array<ItemOf<decltype(List::items)>>(values, lower).data(), values.size()};
  }

  template <class Map, class Values, class Lower>
  Map map(const Values &values, Lower lower) {
    auto key = [&](const auto &entry) { return text(entry.first); };
    auto value = [&](const auto &entry) { return lower(entry.second); };
    return {array<const char *>(values, key).data(), array<ItemOf<decltype(Map::values)>>(values, value).data(), values.size()};
  }

 private:
  template <class Pointer>
  using ItemOf = std::remove_const_t<std::remove_pointer_t<Pointer>>;

  std::vector<std::shared_ptr<void>> kept_;
  bool is_result_;
};

template <class Bytes>
std::string lift_bytes(const Bytes &bytes) {
  return std::string(reinterpret_cast<const char *>(bytes.data), bytes.size);
}

template <class List, class Lift>
auto lift_list(const List &list, Lift lift) {
  std::vector<decltype(lift(*list.items))> values;
  values.reserve(list.count);
  for (std::size_t at = 0; at < list.count; at++) values.push_back(lift(list.items[at]));
  return values;
}

template <class Map, class Lift>
auto lift_map(const Map &map, Lift lift) {
  std::map<std::string, decltype(lift(*map.values))> values;
  for (std::size_t at = 0; at < map.count; at++) values.emplace(map.keys[at], lift(map.values[at]));
  return values;
}

/** Goes through a container's items as they were at its start. One that is made of nothing is the end. */
template <class T>
class Cursor {
 public:
  using iterator_category = std::forward_iterator_tag;
  using value_type = T;
  using difference_type = std::ptrdiff_t;
  using pointer = const T *;
  using reference = typename std::vector<T>::const_reference;

  Cursor() = default;
  explicit Cursor(std::vector<T> items) : items_(std::make_shared<std::vector<T>>(std::move(items))) {}

  reference operator*() const { return (*items_)[at_]; }
  pointer operator->() const { return &**this; }
  Cursor &operator++() { return ++at_, *this; }
  Cursor operator++(int) { return std::exchange(*this, ++Cursor(*this)); }
  bool operator==(const Cursor &other) const { return left() == other.left(); }
  bool operator!=(const Cursor &other) const { return left() != other.left(); }

 private:
  std::size_t left() const { return items_ ? items_->size() - at_ : 0; }

  std::shared_ptr<const std::vector<T>> items_;
  std::size_t at_ = 0;
};

}  // namespace detail`.split("\n");
}

/** What only a library with interfaces needs. */
export function callbackSupportLines(model: Model): string[] {
  const { fail } = commonNames(model);
  return `/** The implementations that the library has. It is never destroyed, since the library may outlive every static. */
class Implementations {
 public:
  static void *hold(std::shared_ptr<void> implementation) {
    std::lock_guard<std::mutex> lock(all().mutex_);
    void *address = implementation.get();
    all().held_.emplace(address, std::move(implementation));
    return address;
  }

  static void release(void *address) {
    // Its destructor may call the library, and so runs after the lock has been let go of.
    std::shared_ptr<void> last;
    std::lock_guard<std::mutex> lock(all().mutex_);
    last = std::move(all().held_.extract(address).mapped());
  }

 private:
  static Implementations &all() {
    static auto *instance = new Implementations;
    return *instance;
  }

  std::mutex mutex_;
  std::multimap<void *, std::shared_ptr<void>> held_;
};

/** An empty arena for a callback's result, which the library copies as soon as the callback has returned. */
inline Arena &result_arena() {
  static thread_local Arena arena;
  return arena = Arena(true);
}

/** No exception may pass through C. */
template <class Result, class Work>
Result guarded(Work work) noexcept {
  try {
    return work();
  } catch (const Error &error) {
    last_thrown() = {std::current_exception(), error.what()};
    ${fail}(error.info(), error.what());
  } catch (const std::exception &error) {
    last_thrown() = {std::current_exception(), std::string("A callback threw: ") + error.what()};
    ${fail}(nullptr, last_thrown().message.c_str());
  } catch (...) {
    last_thrown() = {std::current_exception(), "A callback threw."};
    ${fail}(nullptr, last_thrown().message.c_str());
  }
  return Result();
}`.split("\n");
}
