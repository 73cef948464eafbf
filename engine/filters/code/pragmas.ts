/** Comments that are addressed to a tool. A reason that is given after one is prose, and is left. */

const NAMES = /[\w@/.:*-]+(?:, ?[\w@/.:*-]+){0,40}/.source;
/** These take a list of rules. */
const WITH_RULES =
  /noqa|nosec|nolint|NOLINT\w*|(?:eslint|stylelint|oxlint|tslint|markdownlint|swiftlint|rubocop|phpcs)[-:] ?(?:disable|enable|ignore|env|todo)[\w-]*|(?:biome|deno-lint|deno-fmt|prettier|svelte)-ignore[\w-]*|lint:(?:file-)?ignore|noinspection|ignore(?:_for_file)?:(?= \w+_)|cppcheck-suppress|@ts-[a-z-]+(?!.)/
    .source;
/** These take settings, as NAME=VALUE or as a word or two. */
const WITH_SETTINGS =
  /(?:pylint|pyright|mypy|pytype|ruff|flake8|isort|yapf|fmt|pragma|cython|distutils|luacheck|doctest|gitleaks|checkov|tfsec|tflint-ignore|renovate|yaml-language-server|frozen_string_literal|typed|(?:en)?coding)[:=]|(?:shellcheck|hadolint) (?=\w+=)|syntax(?==)/
    .source;
/** These take the whole comment. */
const WHOLE =
  /SPDX-[\w-]+:|-\*-.*-\*-|(?:vim?|ex): ?(?:set? |\w+[=:])|type: ?(?!ignore)[\w.[\](), *|>-]*[\])][\w.[\](), *|>-]*$|go:[a-z]|\+build |\+k8s:|\+kubebuilder:|[#@] ?source(?:Mapping)?URL=|<(?:reference|amd-module) |eslint [\w@/-]+:|js[hl]int \w+:|yamllint (?:dis|en)able|clang-format o|IWYU pragma|LCOV_EXCL|ignore-tidy-|compile-flags:|webpack[A-Z]\w+:|[#@]__[A-Z_]+__|\$(?:Id|Header|\w+BSD)[:$]|\[[^[\]]{1,200}\]: \S+$/
    .source;

export const PRAGMA = [
  `(?:${WHOLE}).*`,
  /(?:istanbul|[cv]8) ignore \w+|type: ?ignore(?:\[[^[\]]*\])?|@ts-[a-z-]+|#?(?:end)?region\b(?<=#\w+|end\w+)/
    .source,
  `(?:${WITH_RULES})(?![\\w-])(?:\\([^()]*\\)|:? ?(?=[\\w@]*[\\d/_,:A-Z-]|\\w+\\s*(?:$|--|//|\\*/))${NAMES})?`,
  `(?:${WITH_SETTINGS}) ?(?:\\$?[\\w-]* ?= ?${NAMES}(?: [\\w-]+=${NAMES}){0,4}|[\\w+:-]+(?: [\\w-]+)?(?=\\s*(?:$|#|-)))`,
].join("|");
