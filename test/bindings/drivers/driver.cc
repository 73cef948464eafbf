// The scenarios' commands through the C++ wrapper: a line of tab-separated words in, a line out.
#include <iostream>
#include <spellwright.hpp>
#include <sstream>

static std::optional<spellwright::Speller> speller;

static std::string joined(const std::vector<std::string> &words) {
  std::string line;
  for (const auto &word : words) line += (line.empty() ? "" : ",") + word;
  return line;
}

static std::string answer(const std::vector<std::string> &word) {
  const std::string &command = word[0];
  if (command == "check") return speller->check(word[1]) ? "true" : "false";
  if (command == "suggest") return joined(speller->suggest(word[1]));
  if (command == "complete") return joined(speller->complete(word[1], std::stoul(word[2])));
  if (command == "session-list") return joined(speller->session_word_list());
  if (command == "personal-list") return joined(speller->personal_word_list());
  if (command == "session") speller->add_to_session(word[1]);
  if (command == "personal") speller->add_to_personal(word[1]);
  if (command == "replace") speller->store_replacement(word[1], word[2]);
  if (command == "clear") speller->clear_session();
  if (command == "save") speller->save_all_word_lists();
  if (command == "set") speller->config().replace(word[1], word[2]);
  if (command == "open") {
    spellwright::Config config;
    for (size_t at = 1; at < word.size(); at += 2) config.replace(word[at], word[at + 1]);
    const spellwright::Config copy = config;
    speller.emplace(copy);
  }
  return "ok";
}

int main() {
  for (std::string line; std::getline(std::cin, line);) {
    std::vector<std::string> words;
    std::istringstream fields(line + "\t");
    for (std::string field; std::getline(fields, field, '\t');) words.push_back(field);
    try {
      std::cout << answer(words) << "\n";
    } catch (const spellwright::Error &error) {
      std::cout << (error.is_a(aerror_config) ? "config: " : "other: ") << error.what() << "\n";
    }
  }
}
