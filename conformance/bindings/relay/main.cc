#include <cassert>
#include <iostream>
#include <relay.hpp>

struct Mine {};

struct Ear : relay::Listener {
  explicit Ear(relay::Hub &hub) : hub(hub) {}
  std::string name() override { return "ear"; }
  std::string hear(const std::string &text) override {
    if (text == "refuse") throw relay::RefusedError("Refused: no.");
    if (text == "throw") throw Mine();
    hub.note("(" + hub.log() + ")");
    return "heard-" + text;
  }
  std::optional<relay::Token> trade(const std::vector<relay::Token> &tokens) override { return tokens[1]; }
  relay::Hub &hub;
};

template <class Exception, class Work>
std::optional<Exception> thrown_by(Work work) {
  try {
    work();
    return std::nullopt;
  } catch (const Exception &exception) {
    return exception;
  }
}

int main() {
  std::cout << std::boolalpha;
  std::weak_ptr<Ear> watched;
  {
    relay::Hub hub;
    auto ear = std::make_shared<Ear>(hub);
    watched = ear;
    hub.watch(ear);
    hub.send("a");
    std::cout << hub.log() << "\n";
    auto refusal = thrown_by<relay::RefusedError>([&] { hub.send("refuse"); });
    std::cout << refusal.has_value() << " " << refusal->what() << "\n";
    std::cout << thrown_by<Mine>([&] { hub.send("throw"); }).has_value() << "\n";
    std::cout << relay::describe(ear) << "\n";
    std::cout << relay::parrot()->hear("ab") << " " << relay::describe(relay::parrot()) << "\n";
    std::cout << hub.unwatch(ear) << " " << hub.unwatch(ear) << "\n";
    hub.mint({"p", "q"}).at("q").mark("!");
    std::cout << hub.labels() << "\n";
    assert(thrown_by<relay::InvalidCallError>([&] { hub.note(std::string("a\0b", 3)); }));
  }
  assert(watched.expired());
  std::cout << relay::parse("-9223372036854775808") << " " << thrown_by<relay::RefusedError>([] { relay::parse("11111111111111111111"); }).has_value() << "\n";
  assert(thrown_by<relay::EngineBugError>(relay::crash));
  auto bug = thrown_by<relay::EngineBugError>(relay::overflow);
  std::cout << "engine_bug " << (std::string(bug->what()).find("4294967301") != std::string::npos) << "\n";

  std::optional<relay::Token> token("t"), again = relay::same(*token);
  unsigned before = relay::disposed();
  token.reset();
  std::cout << again->label() << " " << relay::disposed() - before << "\n";
  again.reset();
  std::cout << relay::disposed() - before << "\n";
}
