// The commands of correcting-scenarios.ts through the C++ wrapper: a line of tab-separated words in, a line out.
#include <iostream>
#include <spellwright.hpp>
#include <sstream>

using namespace spellwright;
using Texts = std::vector<std::string>;

static Speller open_speller(const std::string &key, const std::string &value) {
  Config config;
  config.replace("lang", "en");
  config.replace(key, value);
  return Speller(config);
}

template <class Places> static std::string cut(const std::string &text, const Places &places) {
  std::string line;
  for (const auto &each : places) line += (line.empty() ? "" : ",") + text.substr(each.offset, each.length);
  return line;
}

static std::string corrected(const std::string &text, const CorrectedText &result) {
  return result.text + "|" + cut(text, result.corrections);
}

static std::string rated(const std::string &text, double probability) {
  return text + (probability > 0.7 ? ", sure" : ", unsure");
}

struct Angles : CustomFilter {
  bool has_process() override { return true; }
  void process(const std::shared_ptr<FilterText> &text) override {
    const std::string value = text->value();
    for (size_t at = 0; (at = value.find('<', at)) != std::string::npos; at++) text->blank(at, value.find('>', at) + 1);
  }
};

struct Definition : FilterDefinition {
  std::string name() override { return "angles"; }
  std::string description() override { return "hides tags"; }
  std::optional<std::vector<FilterOption>> options() override { return {}; }
  std::shared_ptr<CustomFilter> create(const std::shared_ptr<FilterOptions> &) override {
    return std::make_shared<Angles>();
  }
};

static std::string project(Speller &speller, Linter &linter, const Texts &texts) {
  const auto review_of = [&](const std::string &text) {
    DocumentCursor cursor(speller);
    cursor.set_text(text);
    return Review(linter, cursor);
  };
  ProjectVocabulary vocabulary;
  for (size_t at = 1; at < texts.size(); at++) vocabulary.add(review_of(texts[at]).census());
  Review review = review_of(texts[0]);
  const auto terms = vocabulary.terms();
  std::string line;
  for (const Finding &finding : review.findings(terms)) {
    const auto fix = review.fix(finding, terms);
    line += line.empty() ? "" : ",";
    line += fix ? cut(texts[0], std::vector{*fix}) + ">" + fix->word : cut(texts[0], std::vector{finding}) + ">";
  }
  return line;
}

static std::string answer(Speller &speller, Linter &linter, const std::string &command, const Texts &args) {
  const auto path = args.size() > 1 && !args[1].empty() ? std::optional(args[1]) : std::nullopt;
  if (command == "check") return cut(args[0], linter.check(args[0], path));
  if (command == "correct") return corrected(args[0], linter.correct(args[0], path));
  if (command == "project") return project(speller, linter, args);
  if (command == "terms") return speller.add_terms(args), "ok";
  if (command == "many" || command == "later") {
    const auto results = command == "many" ? linter.correct_many(args) : linter.correct_later_async(args).get();
    std::string line;
    for (size_t at = 0; at < results.size(); at++) line += (at ? ";" : "") + corrected(args[at], results[at]);
    return line;
  }
  if (command == "query") {
    const auto query = linter.correct_query(args[0]);
    return rated(query.text, query.confidence);
  }
  if (command == "scored") {
    const auto first = speller.suggest_scored(args[0], args[1], args[2]).at(0);
    return rated(first.word, first.probability);
  }
  if (command == "stream") {
    StreamChecker stream(speller);
    std::string whole;
    std::vector<Misspelling> found;
    for (const auto &chunk : args) {
      whole += chunk;
      for (const auto &each : stream.write(chunk)) found.push_back(each);
    }
    for (const auto &each : stream.end()) found.push_back(each);
    return cut(whole, found);
  }
  if (command == "train") {
    ModelTrainer trainer;
    trainer.add(args[0]);
    return std::to_string(static_cast<int>(trainer.word_count()));
  }
  register_filter(std::make_shared<Definition>());
  return cut(args[0], open_speller("add-filter", "angles").check_text(args[0]));
}

int main() {
  Speller speller = open_speller("use-other-dicts", "false");
  Linter linter(speller);
  for (std::string line, command; std::getline(std::cin, line);) {
    Texts args;
    std::istringstream fields(line + "\t");
    std::getline(fields, command, '\t');
    for (std::string field; std::getline(fields, field, '\t');) args.push_back(field);
    std::cout << answer(speller, linter, command, args) << "\n";
  }
}
