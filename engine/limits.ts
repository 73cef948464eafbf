/** The sizes past which the engine refuses its input. docs/limits.md explains each. */
export const LIMITS = {
  /** Characters in a word. A longer one is misspelled, and gets no suggestions. */
  word: 256,
  /** Characters in a word that gets suggestions. */
  suggestedWord: 64,
  /** Bytes in one file of a dictionary, a word list or a configuration. */
  file: 256 << 20,
  /** Characters in a line of a configuration or of an affix file. */
  line: 65_536,
  /** Lines in one file, and words in one dictionary. */
  entries: 8_000_000,
  /** Words in a list that is returned whole. */
  wordList: 4_000_000,
  /** Dictionary files that include one another. */
  inclusionDepth: 16,
} as const;
