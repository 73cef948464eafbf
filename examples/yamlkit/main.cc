#include <iostream>
#include <yamlkit.hpp>

int main() {
  yamlkit::ParseOptions old;
  old.version = yamlkit::Version::Old;
  std::cout << yamlkit::default_indent << " " << old.version << " " << yamlkit::parse("on: [yes, 1.5]", old) << "\n";
  std::cout << yamlkit::stringify(R"({"a": {"b": null}})", {4});

  yamlkit::Document document("ports: [80] # open");
  const std::vector<yamlkit::PathStep> path{yamlkit::PathStepKey{"ports"}, yamlkit::PathStepIndex{1}};
  document.set_in(path, "443");
  document.set_comment(" edited");
  std::cout << document;

  const auto root = std::get<yamlkit::NodeMapping>(document.root());
  int scalars = 0;
  document.visit([&](const yamlkit::Node &node) {
    scalars += std::holds_alternative<yamlkit::NodeScalar>(node);
    return true;
  });
  std::cout << document.get_in(path) << " " << root.value.begin()->first << " " << scalars << *document.comment() << "\n";

  try {
    for (const auto &each : yamlkit::parse_all("1\n---\n2\n---\n[")) std::cout << each.get_in({}) << "\n";
  } catch (const yamlkit::SyntaxError &error) {
    std::cout << error.rule << " " << error.line + error.column << "\n";
  }
}
