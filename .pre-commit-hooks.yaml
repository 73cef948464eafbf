- id: spellwright
  name: spellwright
  description: Reports misspellings in the files of a commit.
  entry: spellwright lint --force-exclude
  language: node
  types: [text]
  # One process reads the project's terms once.
  require_serial: true
