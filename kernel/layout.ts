/** The kernel's memory. `engine/document/kernel.ts` learns the places that it needs from the exports. */

/** The most code units that are scanned at once. With their codes they stay in the processor's second cache. */
export const WINDOW: i32 = 1 << 14;
/** Whole vectors are read and written past the end of what counts. */
const SLACK: usize = 256;

/** A `CharacterKinds` table: for each code unit its kind, or a letter's code. */
export const KINDS: usize = 0;
/** A window of text in UTF-16. */
export const TEXT: usize = KINDS + (1 << 16);
/** A byte for each unit of the window. Where that is a letter, it is its code. UTF-8 is put here to be decoded. */
export const CODES: usize = TEXT + 2 * WINDOW + SLACK;
/** The start and the end of each run of letters in the window, as 16 bits each. Or the places of its marks, or of its code. */
export const RUNS: usize = CODES + WINDOW + SLACK;
/** The wrong words that have been collected from the window, in UTF-8, with a line feed after each. Or its names in code. */
export const WRONG_WORDS: usize = RUNS + 2 * WINDOW + SLACK;
/** The start and the end of the range at which the kernel has stopped, and the size of WRONG_WORDS. Or a tally. */
export const STOP: usize = WRONG_WORDS + 3 * WINDOW + SLACK;
/** Sixteen bytes of ones and sixteen of zeros, from which a mask of any length can be read. */
export const MASKS: usize = STOP + SLACK;
/** Room to put a key together. */
export const SCRATCH: usize = MASKS + SLACK;
/** A hash table of the names in markup that are notable. */
export const NAMES: usize = SCRATCH + SLACK;
export const NAMES_SIZE: u32 = 1 << 13;
/** The hashes of the names in code that have lately been listed. */
export const LATEST_NAMES: usize = NAMES + NAMES_SIZE;
export const LATEST_NAMES_SIZE: u32 = 1 << 12;
/** A `ValueSet` of the words that are right from the start. */
export const RIGHT_WORDS: usize = 1 << 18;
export const RIGHT_WORDS_SIZE: usize = 1 << 20;
/** The latest verdicts. */
export const CACHE: usize = RIGHT_WORDS + RIGHT_WORDS_SIZE;
export const CACHE_SIZE: u32 = 1 << 19;
/** A table of n bytes lies at n bytes past here, so one that grows never overlaps the last. */
export const TABLES: usize = CACHE + CACHE_SIZE;
