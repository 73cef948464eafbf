/** The templates that only some libraries need: for futures, for iterators, and for functions as callbacks. */
import { hasAsyncCalls } from "../../model/calls.ts";
import type { Library, Model } from "../../model/model.ts";
import { methodInRole, on, soleMethod } from "../../model/queries.ts";
import { asyncNames, errorConstant, textName } from "../c/naming.ts";

function futureLines(library: Library): string[] {
  const { call, completion, cancel, destroy } = asyncNames(library);
  return `/** Cancels the asynchronous calls that it was given, and those that it is given later. A copy is the same one. */
class Cancellation {
 public:
  void cancel() const {
    const std::lock_guard<std::mutex> lock(state_->mutex);
    state_->is_cancelled = true;
    for (const auto &each : std::exchange(state_->calls, {})) ${cancel}(each.lock().get());
  }

  /** For the library's own use. */
  void watch(const std::shared_ptr<${call}> &call) const {
    const std::lock_guard<std::mutex> lock(state_->mutex);
    auto &calls = state_->calls;
    if (state_->is_cancelled) return ${cancel}(call.get());
    if (calls.size() == calls.capacity())
      calls.erase(std::remove_if(calls.begin(), calls.end(), [](const auto &each) { return each.expired(); }), calls.end());
    calls.push_back(call);
  }

 private:
  struct State {
    std::mutex mutex;
    bool is_cancelled = false;
    std::vector<std::weak_ptr<${call}>> calls;
  };

  std::shared_ptr<State> state_ = std::make_shared<State>();
};

namespace detail {

/** What the caller shares with the completion, which may run before the call has been returned. */
template <class Result>
struct Pending {
  std::promise<Result> promise;
  Result (*take)(${call} *);
  std::shared_ptr<${call}> call;
};

template <class Result, class Start>
std::future<Result> start(const Cancellation &cancellation, Start start, Result (*take)(${call} *)) {
  using Shared = std::shared_ptr<Pending<Result>>;
  const Shared pending(new Pending<Result>{{}, take, {}});
  auto future = pending->promise.get_future();
  ${completion} *done = [](${call} *call, void *data) {
    const std::unique_ptr<Shared> shared(static_cast<Shared *>(data));
    auto &promise = (*shared)->promise;
    try {
      if constexpr (std::is_void_v<Result>) (*shared)->take(call), promise.set_value();
      else promise.set_value((*shared)->take(call));
    } catch (...) {
      promise.set_exception(std::current_exception());
    }
  };
  auto data = std::make_unique<Shared>(pending);
  auto *call = start(done, data.get());
  if (!call) raise({"Out of memory.", ${errorConstant(library.hostError, library)}});
  static_cast<void>(data.release());
  pending->call.reset(call, ${destroy});
  cancellation.watch(pending->call);
  return future;
}

}  // namespace detail`.split("\n");
}

const BATCH_CURSOR = `namespace detail {

/** Goes through an iterator's items, and fetches a batch when it needs one. One that is made of nothing is the end. */
template <class T, class Source>
class BatchCursor {
 public:
  using iterator_category = std::input_iterator_tag;
  using value_type = T;
  using difference_type = std::ptrdiff_t;
  using pointer = const T *;
  using reference = typename std::vector<T>::const_reference;

  BatchCursor() = default;
  explicit BatchCursor(Source &source) : source_(&source), batch_(source.next_batch()) {}

  reference operator*() const { return batch_[at_]; }
  pointer operator->() const { return &**this; }
  BatchCursor &operator++() {
    if (++at_ == batch_.size()) *this = BatchCursor(*source_);
    return *this;
  }
  BatchCursor operator++(int) {
    BatchCursor before = *this;
    return ++*this, before;
  }
  bool operator==(const BatchCursor &other) const { return batch_.empty() == other.batch_.empty(); }
  bool operator!=(const BatchCursor &other) const { return !(*this == other); }

 private:
  Source *source_ = nullptr;
  std::vector<T> batch_;
  std::size_t at_ = 0;
};

}  // namespace detail`;

const GIVEN = `namespace detail {

/** An implementation that passes its one method on to a function. */
template <class Interface, class Function>
class Adapter;

/** An argument that is an implementation of an interface with one method, or anything that can be called in its place. */
template <class Interface>
struct Given : std::shared_ptr<Interface> {
  Given() = default;
  template <class Value>
  Given(Value value) : std::shared_ptr<Interface>(adapted(std::move(value))) {}

 private:
  template <class Value>
  static std::shared_ptr<Interface> adapted(Value value) {
    if constexpr (std::is_convertible_v<Value, std::shared_ptr<Interface>>) return value;
    else return std::make_shared<Adapter<Interface, Value>>(std::move(value));
  }
};

}  // namespace detail`;

export function idiomBlocks(model: Model): string[][] {
  return [
    hasAsyncCalls(model, "c") ? futureLines(model.library) : [],
    on("c", model.classes).some(({ yields }) => yields) ? BATCH_CURSOR.split("\n") : [],
    on("c", model.interfaces).some((definition) => soleMethod({ kind: "interface", definition }))
      ? GIVEN.split("\n")
      : [],
  ];
}

/** The standard headers that those need, and that printing does. */
export function idiomHeaders(model: Model): string[] {
  const prints =
    model.classes.some((owner) => methodInRole(owner, "display")) ||
    model.enums.some((each) => textName(each, model.library));
  return [...(hasAsyncCalls(model, "c") ? ["algorithm", "future"] : []), ...(prints ? ["ostream"] : [])];
}
