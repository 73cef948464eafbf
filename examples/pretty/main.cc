#include <iostream>
#include <pretty.hpp>

int main(int count, char **arguments) {
  pretty::FormatOptions script, style;
  script.parser = "babel";
  script.semi = false;
  style.filepath = "x.css";
  std::future<std::string> results[] = {pretty::format_async("f( 1 )", script), pretty::format_async("a{b:c}", style)};
  for (auto &result : results) std::cout << result.get();

  try {
    pretty::format_async("\nf(", script).get();
  } catch (const pretty::SyntaxError &error) {
    std::cout << "line " << error.line << "\n";
  }

  std::cout << pretty::resolve_config(arguments[1]).value_or("none") << "\n";
  for (const auto &path : pretty::format_files({arguments + 1, arguments + count})) std::cout << path << "\n";
}
