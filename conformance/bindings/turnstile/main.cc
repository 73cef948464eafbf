#include <iostream>
#include <turnstile.hpp>

using namespace std::chrono_literals;

template <class Work>
void report(const char *name, Work work) {
  try {
    work();
  } catch (const turnstile::DeadlineExceededError &) {
    std::cout << name << " is late\n";
  }
}

int main() {
  turnstile::Counter counter;
  counter.add(1);
  report("a change", [&] {
    turnstile::Deadline outer(200ms), inner(std::chrono::steady_clock::now() + 1h);
    counter.add_and_hold(100, "gate");
  });
  report("an async call", [&] {
    turnstile::Deadline deadline(200ms);
    counter.never_async().get();
  });
  turnstile::Deadline ample(1h);
  std::cout << counter.count() << "\n";
}
