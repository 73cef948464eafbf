// Automatically generated file. Change the spec and regenerate.

import type { Setting } from "../../runtime/keys.ts";

export type { Setting };

/**
 * The type of a key's value.
 * - `"string"`: Text.
 * - `"int"`: A whole number, not below zero.
 * - `"bool"`: True or false.
 * - `"list"`: Strings, which are added and removed one at a time.
 */
export type KeyInfoType = "string" | "int" | "bool" | "list";

export const KEY_INFO_TYPE: readonly KeyInfoType[] = ["string", "int", "bool", "list"];

/**
 * What was found of one word.
 * - `"correct"`: It is in a dictionary or a list.
 * - `"compound"`: It is several correct words, under `run-together` or `camel-case`.
 * - `"misspelled"`: It is not correct.
 */
export type Verdict = "correct" | "compound" | "misspelled";

export const VERDICT: readonly Verdict[] = ["correct", "compound", "misspelled"];

/**
 * What to do about a misspelling.
 * - `"replace"`: Put the replacement in its place.
 * - `"replace-all"`: Do so here, and wherever this session meets the word again.
 * - `"ignore"`: Leave it.
 * - `"ignore-all"`: Leave it, and add it to the speller's session list.
 * - `"add"`: Leave it, and add it to the personal list.
 * - `"stop"`: End the check here, and keep the corrections.
 * - `"cancel"`: End the check here, and drop the corrections.
 */
export type SpellAction = "replace" | "replace-all" | "ignore" | "ignore-all" | "add" | "stop" | "cancel";

export const SPELL_ACTION: readonly SpellAction[] = [
  "replace",
  "replace-all",
  "ignore",
  "ignore-all",
  "add",
  "stop",
  "cancel",
];

/**
 * How a check ended.
 * - `"finished"`: It reached the end.
 * - `"stopped"`: It was stopped, with its corrections kept.
 * - `"cancelled"`: It was cancelled, with its corrections dropped.
 */
export type SpellOutcome = "finished" | "stopped" | "cancelled";

export const SPELL_OUTCOME: readonly SpellOutcome[] = ["finished", "stopped", "cancelled"];

/**
 * What a spell session event tells of.
 * - `"ready"`: The session can check. It is the first event of all, and the answer to `start`.
 * - `"misspelling"`: A word is misspelled. Call `answer` before the task goes on, or the word is
 * ignored.
 * - `"corrected"`: A word was replaced, after an answer or because of an earlier `replace all`.
 * - `"progress"`: The check has passed a multiple of the progress resolution, or reached the
 * end.
 * - `"done"`: The check is over.
 * - `"death"`: The session is closed, and its speller's lists are saved. It is the last event of
 * all.
 * - `"working"`: Nothing has happened yet. Poll again.
 */
export type SpellSessionEventKind =
  "ready" | "misspelling" | "corrected" | "progress" | "done" | "death" | "working";

export const SPELL_SESSION_EVENT_KIND: readonly SpellSessionEventKind[] = [
  "ready",
  "misspelling",
  "corrected",
  "progress",
  "done",
  "death",
  "working",
];

/**
 * What is wrong with a word.
 * - `"misspelling"`: It is in no dictionary.
 * - `"doubled"`: It repeats the word before it.
 * - `"wrong-word"`: It exists, but another was probably meant. Only under `real-words`.
 */
export type FindingKind = "misspelling" | "doubled" | "wrong-word";

export const FINDING_KIND: readonly FindingKind[] = ["misspelling", "doubled", "wrong-word"];

/**
 * Why a document is not checked.
 * - `"data"`: It is data, and not prose.
 * - `"language"`: It is mostly in another language.
 */
export type SkipReason = "data" | "language";

export const SKIP_REASON: readonly SkipReason[] = ["data", "language"];

/**
 * How hard `munchList` works.
 * - `"simple"`: One pass, in the order of the words.
 * - `"single"`: The entries that cover the most come first, and a stem is listed once.
 * - `"multi"`: A stem may be listed twice, with prefixes and with suffixes that do not combine.
 */
export type MunchMethod = "simple" | "single" | "multi";

export const MUNCH_METHOD: readonly MunchMethod[] = ["simple", "single", "multi"];

/** The description of a configuration key. */
export interface KeyInfo {
  /** As in a configuration file, with hyphens. */
  readonly name: string;
  readonly type: KeyInfoType;
  /** It may refer to other keys. A list's items have colons between them. */
  readonly defaultValue: string;
  /** An internal key has none. */
  readonly description?: string;
  /** 1: may change on a live speller. 4: hidden. 16: common. */
  readonly flags: number;
  /** Free for the owner of an extra key. */
  readonly otherData: number;
}

/** One line of a configuration file. */
export interface SettingLine {
  /** In lower case. */
  readonly name: string;
  readonly value: string;
  /** The value with its backslashes still in it. */
  readonly raw: string;
}

/** A key's type (`string`, `integer`, `boolean` or `list`), its value and its description. */
export type KeySummary = readonly [type: string, value: Setting, description: string];

/** A key and its value. */
export interface StringPair {
  readonly key: string;
  readonly value: string;
}

/** A speller module. There is one, named `default`. */
export interface ModuleInfo {
  readonly name: string;
  readonly order: number;
  readonly libraryFolder?: string;
  readonly dictionaryFolders: readonly string[];
  readonly dictionaryExtensions: readonly string[];
}

/** A dictionary that can be opened. */
export interface DictInfo {
  /** What to give as `master`. */
  readonly name: string;
  /** Its language, and perhaps its region: `en`, `en_GB`. */
  readonly code: string;
  /** What tells it from others of its language and size. */
  readonly variety: string;
  /** From 10, tiny, to 90, everything. 60 is usual. */
  readonly size: number;
  /** The size as two digits. */
  readonly sizeCode: string;
  readonly module: ModuleInfo;
}

/** A misspelled word and its place. */
export interface Misspelling {
  /** As it reads, with entities and accent macros decoded. */
  readonly word: string;
  /** Where it starts, in the units of your language's strings: bytes in C. */
  readonly offset: number;
  /** Its size in the original, in the same units. */
  readonly length: number;
  /** From 1. */
  readonly line: number;
  /** From 1, in characters. */
  readonly column: number;
}

/** Any word of a document, and the verdict on it. */
export interface CheckedWord {
  readonly word: string;
  readonly offset: number;
  readonly length: number;
  readonly verdict: Verdict;
}

/** The place of a misspelling. Its length is 0 when there are no more. */
export interface Token {
  readonly offset: number;
  readonly length: number;
}

/** An option of your own filter. It becomes the key `FILTER-NAME`, which is set like any other. */
export interface FilterOption {
  readonly name: string;
  readonly type: KeyInfoType;
  readonly description: string;
  /** A list's items, or any other type's one value, as a configuration file has it. */
  readonly defaults?: readonly string[];
}

/** A word that is worth a person's look, and its place. */
export interface Finding {
  readonly kind: FindingKind;
  /** As it reads, with entities and accent macros decoded. */
  readonly word: string;
  readonly offset: number;
  readonly length: number;
  /** From 1. */
  readonly line: number;
  /** From 1, in characters. */
  readonly column: number;
}

/** An edit that puts a finding right. */
export interface Correction {
  /** What the word becomes. It is empty if the word is taken out. */
  readonly word: string;
  readonly offset: number;
  readonly length: number;
  /** What goes in place of the range, in the document's format. */
  readonly text: string;
}

/** A text with its sure corrections made. */
export interface CorrectedText {
  readonly text: string;
  /** In order, with their places in the text as it was given. */
  readonly corrections: readonly Correction[];
}

/** The best reading of a query. */
export interface CorrectedQuery {
  readonly text: string;
  /** From 0 to 1: how likely it is that this very text was meant. */
  readonly confidence: number;
}

/** A document's unknown words, in lower case, as evidence of its project's terms. */
export interface Census {
  /** Those of its prose, whose standing its findings depend on. */
  readonly prose: readonly string[];
  /** The names in its code. */
  readonly code: readonly string[];
  /** Those of its text that is not checked, such as a YAML value. */
  readonly mentions?: readonly string[];
}

/** What the other documents of a project say of one term. */
export interface TermCount {
  readonly term: string;
  /** How many have it in their prose. */
  readonly files: number;
  /** Whether any has it in its code. */
  readonly isName: boolean;
  /** Whether any has it among its mentions. */
  readonly isMentioned: boolean;
}

/** A correction, and how likely it is. */
export interface ScoredSuggestion {
  readonly word: string;
  /** That this word was meant, given that the word which was typed is a misspelling. */
  readonly probability: number;
}

/** The entries that are fit for a dictionary, and why the others are not. */
export interface CleanedList {
  readonly entries: readonly string[];
  readonly warnings: readonly string[];
}

/** The session can check. It is the first event of all, and the answer to `start`. */
export interface SpellSessionReadyEvent {
  readonly kind: "ready";
}

/** A word is misspelled. Call `answer` before the task goes on, or the word is ignored. */
export interface SpellSessionMisspellingEvent {
  readonly kind: "misspelling";
  /** As it reads, with entities and accent macros decoded. */
  readonly word: string;
  /** Where it starts in the session's `text`, which has the corrections so far. */
  readonly offset: number;
  /** Its size there. */
  readonly length: number;
  /** From 1. */
  readonly line: number;
  /** From 1, in characters. */
  readonly column: number;
  /** Which word of a list it is, from 0. */
  readonly index: number;
  /** The likeliest in its context first. */
  readonly suggestions: readonly string[];
}

/** A word was replaced, after an answer or because of an earlier `replace all`. */
export interface SpellSessionCorrectedEvent {
  readonly kind: "corrected";
  /** As it read. */
  readonly word: string;
  /** Where the replacement starts in the session's `text`. */
  readonly offset: number;
  /** Which word of a list it is, from 0. */
  readonly index: number;
  /** The text that was taken out. */
  readonly original: string;
  /** The text that was put in, in the document's format. */
  readonly replacement: string;
}

/** The check has passed a multiple of the progress resolution, or reached the end. */
export interface SpellSessionProgressEvent {
  readonly kind: "progress";
  /** From 1 to 100. */
  readonly percent: number;
}

/** The check is over. */
export interface SpellSessionDoneEvent {
  readonly kind: "done";
  readonly outcome: SpellOutcome;
  /** The corrected text or word, or the original if the check was cancelled. */
  readonly text: string;
  /** How far in `text` the check came: its end, or the start of the word that it ended on. */
  readonly position: number;
  /** The corrected list, or the original if the check was cancelled. */
  readonly words: readonly string[];
  /** How far in `words` the check came. */
  readonly index: number;
}

/** The session is closed, and its speller's lists are saved. It is the last event of all. */
export interface SpellSessionDeathEvent {
  readonly kind: "death";
}

/** Nothing has happened yet. Poll again. */
export interface SpellSessionWorkingEvent {
  readonly kind: "working";
}

/** An event of a spell session. Its kind says which of the other fields have a meaning. */
export type SpellSessionEvent =
  | SpellSessionReadyEvent
  | SpellSessionMisspellingEvent
  | SpellSessionCorrectedEvent
  | SpellSessionProgressEvent
  | SpellSessionDoneEvent
  | SpellSessionDeathEvent
  | SpellSessionWorkingEvent;

/**
 * A piece of a document, of whole lines, as a filter gets it. No change moves a character, so
 * every index is also an index in the original.
 */
export interface FilterText {
  /** The text as it is now. What earlier filters hid is spaces. Offsets count in what it last gave. */
  value(): string;
  /** Hides a range from the checker. Line ends stay. */
  blank(start: number, end: number): void;
  /** Makes a range read as `decoded`, which must be no longer than it. A word goes on through it. */
  decode(start: number, end: number, decoded: string): void;
}

/**
 * The values of a filter's own options, by name. It throws for a name or a type that was not
 * declared.
 */
export interface FilterOptions {
  /** A `bool` option. */
  flag(name: string): boolean;
  /** An `int` option. */
  number(name: string): number;
  /** A `string` option. */
  text(name: string): string;
  /** A `list` option. */
  list(name: string): string[];
}

/**
 * Your own filter, at work on one document, which it gets in pieces of whole lines. It needs at
 * least one of `decode`, `process` and `encode`.
 */
export interface CustomFilter {
  /**
   * Makes the format's escapes read as the characters that they stand for. It runs before all
   * other filters.
   */
  decode?(text: FilterText): void;
  /** Hides what is not prose. It runs after the built-in filters of formats. */
  process?(text: FilterText): void;
  /** Writes a replacement in the format. It is the reverse of `decode`. */
  encode?(word: string): string;
  /** All that it carries from one piece to the next, so that checking can resume from here. */
  save?(): string;
  /** Goes back to what `save` gave. */
  restore?(state: string): void;
}

/** A filter of your own, for `registerFilter`. */
export interface FilterDefinition {
  /** What the `filter` key calls it: lower-case words with hyphens between them. */
  readonly name: string;
  readonly description: string;
  readonly options?: readonly FilterOption[];
  /** Makes the filter for one document. */
  create(options: FilterOptions): CustomFilter;
}

/** What the censuses of a project's other documents say. A project vocabulary gives one. */
export interface ProjectTerms {
  /** How many of them have the term in their prose. From nine on, the number makes no difference. */
  filesWith(term: string): number;
  /** Whether any has it in its code. */
  isName(term: string): boolean;
  /** Whether any has it among its mentions. That vouches for a word unless it is a likely typo. */
  isMentioned?(term: string): boolean;
  /** Whether the review of any of them says so. It is asked only before a heading is fixed. */
  refersTo?(words: string): boolean;
}

/** The configuration keys, in camelCase. */
export interface Options {
  /** Keep the file as it was in FILE.bak. Default: `true`. */
  readonly backup?: boolean;
  /** Whose keys to use. Default: `aspell`. */
  readonly keymapping?: "aspell" | "ispell";
  /** Files to pass over, each as a line of .gitignore. */
  readonly exclude?: readonly string[];
  /** Items to add to the key `exclude`. */
  readonly addExclude?: readonly string[];
  /** Items to remove from the key `exclude`. */
  readonly remExclude?: readonly string[];
  /** Regular expressions whose matches are passed over. */
  readonly ignorePatterns?: readonly string[];
  /** Items to add to the key `ignore-patterns`. */
  readonly addIgnorePatterns?: readonly string[];
  /** Items to remove from the key `ignore-patterns`. */
  readonly remIgnorePatterns?: readonly string[];
  /** Take the words, paths and patterns of a project's cspell configuration. Default: `true`. */
  readonly useCspell?: boolean;
  /** Folders of your own modes and filters. */
  readonly filterPath?: readonly string[];
  /** Items to add to the key `filter-path`. */
  readonly addFilterPath?: readonly string[];
  /** Items to remove from the key `filter-path`. */
  readonly remFilterPath?: readonly string[];
  /** Styles of blocks that are skipped. */
  readonly asciidocSkipStyles?: readonly string[];
  /** Items to add to the key `asciidoc-skip-styles`. */
  readonly addAsciidocSkipStyles?: readonly string[];
  /** Items to remove from the key `asciidoc-skip-styles`. */
  readonly remAsciidocSkipStyles?: readonly string[];
  /** Fields that are checked. */
  readonly bibtexCheckFields?: readonly string[];
  /** Items to add to the key `bibtex-check-fields`. */
  readonly addBibtexCheckFields?: readonly string[];
  /** Items to remove from the key `bibtex-check-fields`. */
  readonly remBibtexCheckFields?: readonly string[];
  /** Characters that mark a line as quoted. */
  readonly emailQuote?: readonly string[];
  /** Items to add to the key `email-quote`. */
  readonly addEmailQuote?: readonly string[];
  /** Items to remove from the key `email-quote`. */
  readonly remEmailQuote?: readonly string[];
  /** Most characters before a quote's mark. Default: `10`. */
  readonly emailMargin?: number;
  /** Pairs of OPENER CLOSER, where \0 is the end of the line. */
  readonly contextDelimiters?: readonly string[];
  /** Items to add to the key `context-delimiters`. */
  readonly addContextDelimiters?: readonly string[];
  /** Items to remove from the key `context-delimiters`. */
  readonly remContextDelimiters?: readonly string[];
  /** Hide what is between the delimiters, and check the rest. Default: `false`. */
  readonly contextVisibleFirst?: boolean;
  /** Whose literals and placeholders to know. Default: `none`. */
  readonly contextLanguage?:
    | "none"
    | "c"
    | "css"
    | "go"
    | "javascript"
    | "lisp"
    | "perl"
    | "python"
    | "ruby"
    | "rust"
    | "shell"
    | "sql"
    | "yaml"
    | "assembly"
    | "dart"
    | "elixir"
    | "haskell"
    | "hcl"
    | "ini"
    | "json"
    | "julia"
    | "lua"
    | "php"
    | "plain"
    | "powershell"
    | "r"
    | "toml";
  /** Attributes of JSX and of PHP's HTML that are checked. */
  readonly contextCheckAttributes?: readonly string[];
  /** Items to add to the key `context-check-attributes`. */
  readonly addContextCheckAttributes?: readonly string[];
  /** Items to remove from the key `context-check-attributes`. */
  readonly remContextCheckAttributes?: readonly string[];
  /** Attributes whose values are checked. */
  readonly htmlCheck?: readonly string[];
  /** Items to add to the key `html-check`. */
  readonly addHtmlCheck?: readonly string[];
  /** Items to remove from the key `html-check`. */
  readonly remHtmlCheck?: readonly string[];
  /** Elements whose content is skipped. */
  readonly htmlSkip?: readonly string[];
  /** Items to add to the key `html-skip`. */
  readonly addHtmlSkip?: readonly string[];
  /** Items to remove from the key `html-skip`. */
  readonly remHtmlSkip?: readonly string[];
  /** Skip the tags of Jinja, Liquid, Handlebars and ERB. Default: `true`. */
  readonly htmlSkipTemplates?: boolean;
  /** Attributes whose values are checked. */
  readonly sgmlCheck?: readonly string[];
  /** Items to add to the key `sgml-check`. */
  readonly addSgmlCheck?: readonly string[];
  /** Items to remove from the key `sgml-check`. */
  readonly remSgmlCheck?: readonly string[];
  /** Elements whose content is skipped. */
  readonly sgmlSkip?: readonly string[];
  /** Items to add to the key `sgml-skip`. */
  readonly addSgmlSkip?: readonly string[];
  /** Items to remove from the key `sgml-skip`. */
  readonly remSgmlSkip?: readonly string[];
  /** Skip the labels of reference links. Default: `true`. */
  readonly markdownSkipRefLabels?: boolean;
  /** Let a tag in a paragraph span lines. Default: `true`. */
  readonly markdownMultilineTags?: boolean;
  /** Keys of front matter whose values are checked. */
  readonly markdownCheckFrontMatter?: readonly string[];
  /** Items to add to the key `markdown-check-front-matter`. */
  readonly addMarkdownCheckFrontMatter?: readonly string[];
  /** Items to remove from the key `markdown-check-front-matter`. */
  readonly remMarkdownCheckFrontMatter?: readonly string[];
  /** Tags whose HTML block lasts to the end tag. */
  readonly markdownRawStartTags?: readonly string[];
  /** Items to add to the key `markdown-raw-start-tags`. */
  readonly addMarkdownRawStartTags?: readonly string[];
  /** Items to remove from the key `markdown-raw-start-tags`. */
  readonly remMarkdownRawStartTags?: readonly string[];
  /** Tags whose HTML block lasts to a blank line. */
  readonly markdownBlockStartTags?: readonly string[];
  /** Items to add to the key `markdown-block-start-tags`. */
  readonly addMarkdownBlockStartTags?: readonly string[];
  /** Items to remove from the key `markdown-block-start-tags`. */
  readonly remMarkdownBlockStartTags?: readonly string[];
  /** Keywords whose values are checked. */
  readonly orgCheckKeywords?: readonly string[];
  /** Items to add to the key `org-check-keywords`. */
  readonly addOrgCheckKeywords?: readonly string[];
  /** Items to remove from the key `org-check-keywords`. */
  readonly remOrgCheckKeywords?: readonly string[];
  /** Blocks that are skipped. */
  readonly orgSkipBlocks?: readonly string[];
  /** Items to add to the key `org-skip-blocks`. */
  readonly addOrgSkipBlocks?: readonly string[];
  /** Items to remove from the key `org-skip-blocks`. */
  readonly remOrgSkipBlocks?: readonly string[];
  /** Which side of each message is checked. Default: `translations`. */
  readonly poCheck?: "translations" | "sources";
  /** Marks of a label's key that do not split a word. */
  readonly poAccelerators?: readonly string[];
  /** Items to add to the key `po-accelerators`. */
  readonly addPoAccelerators?: readonly string[];
  /** Items to remove from the key `po-accelerators`. */
  readonly remPoAccelerators?: readonly string[];
  /** Directives whose content is skipped. */
  readonly rstSkipDirectives?: readonly string[];
  /** Items to add to the key `rst-skip-directives`. */
  readonly addRstSkipDirectives?: readonly string[];
  /** Items to remove from the key `rst-skip-directives`. */
  readonly remRstSkipDirectives?: readonly string[];
  /** Options of directives whose values are checked. */
  readonly rstCheckOptions?: readonly string[];
  /** Items to add to the key `rst-check-options`. */
  readonly addRstCheckOptions?: readonly string[];
  /** Items to remove from the key `rst-check-options`. */
  readonly remRstCheckOptions?: readonly string[];
  /** Roles whose text is checked. */
  readonly rstCheckRoles?: readonly string[];
  /** Items to add to the key `rst-check-roles`. */
  readonly addRstCheckRoles?: readonly string[];
  /** Items to remove from the key `rst-check-roles`. */
  readonly remRstCheckRoles?: readonly string[];
  /** Check comments too. Default: `false`. */
  readonly texCheckComments?: boolean;
  /** NAME and a letter an argument: p, o skip; P, O check; T checks even in math. */
  readonly texCommand?: readonly string[];
  /** Items to add to the key `tex-command`. */
  readonly addTexCommand?: readonly string[];
  /** Items to remove from the key `tex-command`. */
  readonly remTexCommand?: readonly string[];
  /** Environments that are skipped, starred or not. */
  readonly texIgnoreEnv?: readonly string[];
  /** Items to add to the key `tex-ignore-env`. */
  readonly addTexIgnoreEnv?: readonly string[];
  /** Items to remove from the key `tex-ignore-env`. */
  readonly remTexIgnoreEnv?: readonly string[];
  /** Environments that are skipped without being read as TeX. */
  readonly texVerbatimEnv?: readonly string[];
  /** Items to add to the key `tex-verbatim-env`. */
  readonly addTexVerbatimEnv?: readonly string[];
  /** Items to remove from the key `tex-verbatim-env`. */
  readonly remTexVerbatimEnv?: readonly string[];
  /** Commands whose arguments are skipped. */
  readonly texinfoIgnore?: readonly string[];
  /** Items to add to the key `texinfo-ignore`. */
  readonly addTexinfoIgnore?: readonly string[];
  /** Items to remove from the key `texinfo-ignore`. */
  readonly remTexinfoIgnore?: readonly string[];
  /** Environments that are skipped. */
  readonly texinfoIgnoreEnv?: readonly string[];
  /** Items to add to the key `texinfo-ignore-env`. */
  readonly addTexinfoIgnoreEnv?: readonly string[];
  /** Items to remove from the key `texinfo-ignore-env`. */
  readonly remTexinfoIgnoreEnv?: readonly string[];
  /** Language code, or several with commas between them. Default: `<language-tag>`. */
  readonly lang?: string;
  /** Name or path of the main dictionary. Default: `<lang>`. */
  readonly master?: string;
  /** What to prefer among a language's dictionaries. */
  readonly variety?: readonly string[];
  /** Items to add to the key `variety`. */
  readonly addVariety?: readonly string[];
  /** Items to remove from the key `variety`. */
  readonly remVariety?: readonly string[];
  /** Preferred size, from 10 to 90; +N is at least N, -N at most. Default: `+60`. */
  readonly size?: string;
  /** Folder to look in first for dictionaries. Default: `<prefix:lib/aspell>`. */
  readonly dictDir?: string;
  /** Other names for dictionaries, each as NAME TARGET. */
  readonly dictAlias?: readonly string[];
  /** Items to add to the key `dict-alias`. */
  readonly addDictAlias?: readonly string[];
  /** Items to remove from the key `dict-alias`. */
  readonly remDictAlias?: readonly string[];
  /** Folder of Aspell's language data files. Default: `<prefix:lib/aspell>`. */
  readonly dataDir?: string;
  /** Folder to look in first for language data files. Default: `<actual-dict-dir>`. */
  readonly localDataDir?: string;
  /** More folders to look in for dictionaries. */
  readonly wordListPath?: readonly string[];
  /** Items to add to the key `word-list-path`. */
  readonly addWordListPath?: readonly string[];
  /** Items to remove from the key `word-list-path`. */
  readonly remWordListPath?: readonly string[];
  /** More dictionaries whose words are accepted. */
  readonly extraDicts?: readonly string[];
  /** Items to add to the key `extra-dicts`. */
  readonly addExtraDicts?: readonly string[];
  /** Items to remove from the key `extra-dicts`. */
  readonly remExtraDicts?: readonly string[];
  /** Plain files of more words to accept. */
  readonly wordlists?: readonly string[];
  /** Items to add to the key `wordlists`. */
  readonly addWordlists?: readonly string[];
  /** Items to remove from the key `wordlists`. */
  readonly remWordlists?: readonly string[];
  /** Folder for compiled dictionaries, or nothing for no cache. Default: `!cache`. */
  readonly cacheDir?: string;
  /** Folder of the personal files. Default: `<$HOME|./>`. */
  readonly homeDir?: string;
  /** File of personal words. Default: `.aspell.<actual-lang>.pws`. */
  readonly personal?: string;
  /** File of stored replacements. Default: `.aspell.<actual-lang>.prepl`. */
  readonly repl?: string;
  /** Do not store replacements. Default: `false`. */
  readonly ignoreRepl?: boolean;
  /** Save replacements along with personal words. Default: `true`. */
  readonly saveRepl?: boolean;
  /** Use the personal and replacement lists. Default: `true`. */
  readonly useOtherDicts?: boolean;
  /** Accept any word of this many letters or fewer. Default: `1`. */
  readonly ignore?: number;
  /** Accept a word whatever its capitals. Default: `false`. */
  readonly ignoreCase?: boolean;
  /** Accept words that are joined without a space. Default: `false`. */
  readonly runTogether?: boolean;
  /** Most words that may be joined. Default: `2`. */
  readonly runTogetherLimit?: number;
  /** Fewest letters in a joined word. Default: `3`. */
  readonly runTogetherMin?: number;
  /** Accept words that are joined as in camelCase. Default: `false`. */
  readonly camelCase?: boolean;
  /** How far to search for suggestions. Default: `normal`. */
  readonly sugMode?: "ultra" | "fast" | "normal" | "slow" | "bad-spellers";
  /** Most suggestions to give, or 0 for the mode's own number. Default: `0`. */
  readonly limit?: number;
  /** Favor slips to a neighboring key. Default: `true`. */
  readonly sugTypoAnalysis?: boolean;
  /** Use the dictionary's table of common confusions. Default: `true`. */
  readonly sugReplTable?: boolean;
  /** What may go between the halves of a split word. */
  readonly sugSplitChar?: readonly string[];
  /** Items to add to the key `sug-split-char`. */
  readonly addSugSplitChar?: readonly string[];
  /** Items to remove from the key `sug-split-char`. */
  readonly remSugSplitChar?: readonly string[];
  /** Layout: standard, dvorak, azerty, qwertz, none, or a .kbd file. Default: `standard`. */
  readonly keyboard?: string;
  /** File of WORD COUNT lines, to rank common words first. */
  readonly frequencyFile?: string;
  /** File that train has made, to rank words by their neighbors; none for no model at all. */
  readonly languageModel?: string;
  /**
   * Encoding of the text that is read and written, or none for the dictionary's own. Default:
   * `!encoding`.
   */
  readonly encoding?: string;
  /** Treat composed and decomposed letters, and ligatures, alike. Default: `true`. */
  readonly normalize?: boolean;
  /** Unicode form of suggestions. Default: `nfc`. */
  readonly normForm?: "none" | "nfd" | "nfc" | "comp";
  /** Do not take ligatures apart. Default: `false`. */
  readonly normStrict?: boolean;
  /** Kind of document, which chooses the filters. Default: `url`. */
  readonly mode?: string;
  /** Filters that hide what is not prose. */
  readonly filter?: readonly string[];
  /** Items to add to the key `filter`. */
  readonly addFilter?: readonly string[];
  /** Items to remove from the key `filter`. */
  readonly remFilter?: readonly string[];
  /** Give suggestions. Default: `true`. */
  readonly suggest?: boolean;
  /** Give the likeliest suggestion last. Default: `false`. */
  readonly reverse?: boolean;
  /** Also guess at a stem and an affix that the dictionary does not join. Default: `false`. */
  readonly guess?: boolean;
  /** Count offsets in bytes rather than characters. Default: `false`. */
  readonly byteOffsets?: boolean;
  /** Print how long loading and suggesting take. Default: `false`. */
  readonly time?: boolean;
  /** Main configuration file. Default: `aspell.conf`. */
  readonly conf?: string;
  /** Folder of the main configuration file. Default: `/etc`. */
  readonly confDir?: string;
  /** Personal configuration file. Default: `.aspell.conf`. */
  readonly perConf?: string;
  /** Where Aspell's files are installed. Default: `/usr`. */
  readonly prefix?: string;
  /** Print warnings. Default: `true`. */
  readonly warn?: boolean;
  /** Every unknown word of prose, or only the likely typos. Default: `all`. */
  readonly report?: "all" | "typos";
  /** Report a word that is written twice, in English. Default: `true`. */
  readonly doubledWords?: boolean;
  /** Report wrong words that exist, such as their for there, in English. Default: `false`. */
  readonly realWords?: boolean;
  /** Pass over hashes, encoded data and letters that are tied to digits. Default: `true`. */
  readonly skipData?: boolean;
  /** Pass over file names, options, acronyms and words that are shaped like code. Default: `true`. */
  readonly skipCodeWords?: boolean;
  /** Pass over the vocabulary of software, and rarer words of English. Default: `true`. */
  readonly skipTechnical?: boolean;
  /** Pass over the project's identifiers, and words that three of its files have. Default: `true`. */
  readonly skipProjectTerms?: boolean;
  /** Pass over a file that is data. Default: `true`. */
  readonly skipDataFiles?: boolean;
  /** Pass over a file that is mostly in another language. Default: `true`. */
  readonly skipForeignFiles?: boolean;
  /** Refuse words that the language cannot have, also as personal words. Default: `true`. */
  readonly validateWords?: boolean;
  /** First trim what is not a letter from the ends of each word. Default: `false`. */
  readonly cleanWords?: boolean;
  /** Warn of an invalid word and go on, rather than stop. Default: `true`. */
  readonly skipInvalidWords?: boolean;
  /** Refuse flags that are unknown or do not apply. Default: `true`. */
  readonly validateAffixes?: boolean;
  /** Warn of an invalid flag and drop it, rather than stop. Default: `true`. */
  readonly cleanAffixes?: boolean;
  /** Keep flags rather than expand them; on by default where the language does. Default: `false`. */
  readonly affixCompress?: boolean;
}
