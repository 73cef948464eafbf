#include <cassert>
#include <iostream>
#include <sstream>
#include <sundries.hpp>

using namespace sundries;

template <class Exception, class Work>
Exception thrown_by(Work work) {
  try {
    work();
  } catch (const Exception &error) {
    return error;
  }
  std::abort();
}

int main() {
  static_assert(least == INT64_MIN && half == 2 && ready && motto.size() == 12);
  std::vector<std::future<int>> meetings;
  for (int index = 0; index < 200; index++) meetings.push_back(meet_async(200));
  for (auto &meeting : meetings) assert(meeting.get() == 1);

  Cancellation cancellation;
  auto hung = hang_async(cancellation);
  assert(hanging() == 1);
  cancellation.cancel();
  thrown_by<CancelledError>([&] { hung.get(); });
  thrown_by<CancelledError>([&] { hang_async(cancellation).get(); });
  assert(hanging() == 0);

  Tally tally = open_tally_async(1).get();
  tally.add_async(2).get();
  tally.set_tags({"a"});
  std::ostringstream text;
  text << std::get<ParcelTally>(repack(ParcelTally{tally})).value << " " << Pace::Slow;
  assert(text.str() == "tally 3 Très lent" && tally.tags().size() == 1);

  for (int number : count(1000000000)) if (number == 3) break;
  assert(counted() == "3 closed");
  int sum = 0;
  const auto error = thrown_by<FloodedError>([&] { for (int number : count_later(5)) sum += number; });
  assert(sum == 15 && error.share == 0.5 && error.full && error.path == "p" && error.code == -7);

  const Term term = TermSum{std::make_shared<Pair>(Pair{TermNumber{4}, TermNothing{}})};
  assert(evaluate(negate(term)) == -4 && std::holds_alternative<LightOff>(toggle(LightOn{})));
  assert(std::visit([](const auto &each) { return std::is_same_v<decltype(each), const TermNegative &>; }, negate(term)));
  thrown_by<InvalidCallError>([] { negate(TermNegative{}); });
  const Order order = fill({});
  assert(order.ratio == 1 && order.label == "\"é\"" && order.big == UINT64_MAX && order.extras.pace == Pace::Fast);
  std::cout << "done\n";
}
