#include <iostream>
#include <spellwright.hpp>

using namespace spellwright;

struct Printer : Observer {
  void saw(const std::string &word) override { std::cout << word << "\n"; }
};

int main() {
  Stats stats(Speller(Config()), {1, "notes"});
  stats.watch(std::make_shared<Printer>());
  stats.feed("a wrod a");
  Report report = stats.report();
  std::cout << *report.title << " " << !report.worst << " " << report.counts["a"] << " " << report.scores[0] << " "
            << (report.grade == Grade::Bad) << " " << report.total << " " << report.digest.size() << "\n";
  std::cout << stats.dump().size() << " " << stats.lengths()[1] << " " << stats.top()[0] << " " << *stats.maybe(1) << " "
            << !stats.maybe(std::nullopt) << "\n";
  std::cout << stats.spellers()[1].suggest("wrld")[0] << " " << stats.find()->suggest("wrld")[0] << "\n";
  try {
    std::cout << parse_size("12") << " " << parse_size("");
  } catch (const OtherError &error) {
    std::cout << error.what() << " ";
  }
  try {
    stats.feed("");
  } catch (const StatsEmptyError &error) {
    std::cout << error.what() << "\n";
  }
}
