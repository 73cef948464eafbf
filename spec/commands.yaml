# yaml-language-server: $schema=../generated/schema/spec.schema.json
group: commands

keys:
  backup: { section: check, type: bool, default: true, short: b, short off: x, help: keep the file as it was in FILE.bak }
  keymapping: { section: check, type: string, choices: [aspell, ispell], default: aspell, help: whose keys to use }

  exclude: { section: lint, type: list, help: "files to pass over, each as a line of .gitignore" }
  ignore-patterns: { section: lint, type: list, help: regular expressions whose matches are passed over }
  use-cspell: { section: lint, type: bool, default: true, help: "take the words, paths and patterns of a project's cspell configuration" }
