// Automatically generated file. Change the spec and regenerate.

use crate::*;

/// The type of a key's value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum KeyInfoType {
    /// Text.
    String,
    /// A whole number, not below zero.
    Int,
    /// True or false.
    Bool,
    /// Strings, which are added and removed one at a time.
    List,
}

choice! { KeyInfoType: String, Int, Bool, List }

/// What was found of one word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Verdict {
    /// It is in a dictionary or a list.
    Correct,
    /// It is several correct words, under `run-together` or `camel-case`.
    Compound,
    /// It is not correct.
    Misspelled,
}

choice! { Verdict: Correct, Compound, Misspelled }

/// What to do about a misspelling.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SpellAction {
    /// Put the replacement in its place.
    Replace,
    /// Do so here, and wherever this session meets the word again.
    ReplaceAll,
    /// Leave it.
    Ignore,
    /// Leave it, and add it to the speller's session list.
    IgnoreAll,
    /// Leave it, and add it to the personal list.
    Add,
    /// End the check here, and keep the corrections.
    Stop,
    /// End the check here, and drop the corrections.
    Cancel,
}

choice! { SpellAction: Replace, ReplaceAll, Ignore, IgnoreAll, Add, Stop, Cancel }

/// How a check ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SpellOutcome {
    /// It reached the end.
    Finished,
    /// It was stopped, with its corrections kept.
    Stopped,
    /// It was cancelled, with its corrections dropped.
    Cancelled,
}

choice! { SpellOutcome: Finished, Stopped, Cancelled }

/// What a spell session event tells of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SpellSessionEventKind {
    /// The session can check. It is the first event of all, and the answer to `start`.
    Ready,
    /// A word is misspelled. Call `answer` before the task goes on, or the word is ignored.
    Misspelling,
    /// A word was replaced, after an answer or because of an earlier `replace all`.
    Corrected,
    /// The check has passed a multiple of the progress resolution, or reached the end.
    Progress,
    /// The check is over.
    Done,
    /// The session is closed, and its speller's lists are saved. It is the last event of all.
    Death,
    /// Nothing has happened yet. Poll again.
    Working,
}

choice! { SpellSessionEventKind: Ready, Misspelling, Corrected, Progress, Done, Death, Working }

/// What is wrong with a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FindingKind {
    /// It is in no dictionary.
    Misspelling,
    /// It repeats the word before it.
    Doubled,
    /// It exists, but another was probably meant. Only under `real-words`.
    WrongWord,
}

choice! { FindingKind: Misspelling, Doubled, WrongWord }

/// Why a document is not checked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SkipReason {
    /// It is data, and not prose.
    Data,
    /// It is mostly in another language.
    Language,
}

choice! { SkipReason: Data, Language }

/// How hard `munchList` works.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MunchMethod {
    /// One pass, in the order of the words.
    Simple,
    /// The entries that cover the most come first, and a stem is listed once.
    Single,
    /// A stem may be listed twice, with prefixes and with suffixes that do not combine.
    Multi,
}

choice! { MunchMethod: Simple, Single, Multi }

/// The description of a configuration key.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct KeyInfo {
    /// As in a configuration file, with hyphens.
    pub name: String,
    pub r#type: KeyInfoType,
    /// It may refer to other keys. A list's items have colons between them.
    pub default_value: String,
    /// An internal key has none.
    pub description: Option<String>,
    /// 1: may change on a live speller. 4: hidden. 16: common.
    pub flags: i32,
    /// Free for the owner of an extra key.
    pub other_data: i32,
}

record! { KeyInfo: name, r#type, default_value, description, flags, other_data }

/// One line of a configuration file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SettingLine {
    /// In lower case.
    pub name: String,
    pub value: String,
    /// The value with its backslashes still in it.
    pub raw: String,
}

record! { SettingLine: name, value, raw }

/// A key and its value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StringPair {
    pub key: String,
    pub value: String,
}

record! { StringPair: key, value }

/// A speller module. There is one, named `default`.
#[derive(Clone, Debug, PartialEq)]
pub struct ModuleInfo {
    pub name: String,
    pub order: f64,
    pub library_folder: Option<String>,
    pub dictionary_folders: Vec<String>,
    pub dictionary_extensions: Vec<String>,
}

record! { ModuleInfo: name, order, library_folder, dictionary_folders, dictionary_extensions }

/// A dictionary that can be opened.
#[derive(Clone, Debug, PartialEq)]
pub struct DictInfo {
    /// What to give as `master`.
    pub name: String,
    /// Its language, and perhaps its region: `en`, `en_GB`.
    pub code: String,
    /// What tells it from others of its language and size.
    pub variety: String,
    /// From 10, tiny, to 90, everything. 60 is usual.
    pub size: i32,
    /// The size as two digits.
    pub size_code: String,
    pub module: ModuleInfo,
}

record! { DictInfo: name, code, variety, size, size_code, module }

/// A misspelled word and its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Misspelling {
    /// As it reads, with entities and accent macros decoded.
    pub word: String,
    /// Where it starts, in the units of your language's strings: bytes in C.
    pub offset: usize,
    /// Its size in the original, in the same units.
    pub length: usize,
    /// From 1.
    pub line: u32,
    /// From 1, in characters.
    pub column: u32,
}

record! { Misspelling: word, offset, length, line, column }

/// Any word of a document, and the verdict on it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CheckedWord {
    pub word: String,
    pub offset: usize,
    pub length: usize,
    pub verdict: Verdict,
}

record! { CheckedWord: word, offset, length, verdict }

/// An option of your own filter. It becomes the key `FILTER-NAME`, which is set like any other.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FilterOption {
    pub name: String,
    pub r#type: KeyInfoType,
    pub description: String,
    /// A list's items, or any other type's one value, as a configuration file has it.
    pub defaults: Option<Vec<String>>,
}

record! { FilterOption: name, r#type, description, defaults }

/// A word that is worth a person's look, and its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    pub kind: FindingKind,
    /// As it reads, with entities and accent macros decoded.
    pub word: String,
    pub offset: usize,
    pub length: usize,
    /// From 1.
    pub line: u32,
    /// From 1, in characters.
    pub column: u32,
}

record! { Finding: kind, word, offset, length, line, column }

/// An edit that puts a finding right.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Correction {
    /// What the word becomes. It is empty if the word is taken out.
    pub word: String,
    pub offset: usize,
    pub length: usize,
    /// What goes in place of the range, in the document's format.
    pub text: String,
}

record! { Correction: word, offset, length, text }

/// A text with its sure corrections made.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CorrectedText {
    pub text: String,
    /// In order, with their places in the text as it was given.
    pub corrections: Vec<Correction>,
}

record! { CorrectedText: text, corrections }

/// The best reading of a query.
#[derive(Clone, Debug, PartialEq)]
pub struct CorrectedQuery {
    pub text: String,
    /// From 0 to 1: how likely it is that this very text was meant.
    pub confidence: f64,
}

record! { CorrectedQuery: text, confidence }

/// A document's unknown words, in lower case, as evidence of its project's terms.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Census {
    /// Those of its prose, whose standing its findings depend on.
    pub prose: Vec<String>,
    /// The names in its code.
    pub code: Vec<String>,
    /// Those of its text that is not checked, such as a YAML value.
    pub mentions: Option<Vec<String>>,
}

record! { Census: prose, code, mentions }

/// What the other documents of a project say of one term.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TermCount {
    pub term: String,
    /// How many have it in their prose.
    pub files: u32,
    /// Whether any has it in its code.
    pub is_name: bool,
    /// Whether any has it among its mentions.
    pub is_mentioned: bool,
}

record! { TermCount: term, files, is_name, is_mentioned }

/// A correction, and how likely it is.
#[derive(Clone, Debug, PartialEq)]
pub struct ScoredSuggestion {
    pub word: String,
    /// That this word was meant, given that the word which was typed is a misspelling.
    pub probability: f64,
}

record! { ScoredSuggestion: word, probability }

/// The entries that are fit for a dictionary, and why the others are not.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CleanedList {
    pub entries: Vec<String>,
    pub warnings: Vec<String>,
}

record! { CleanedList: entries, warnings }

/// An event of a [`SpellSession`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SpellSessionEvent {
    /// The session can check. It is the first event of all, and the answer to `start`.
    Ready,
    /// A word is misspelled. Call `answer` before the task goes on, or the word is ignored.
    Misspelling(SpellSessionMisspellingEvent),
    /// A word was replaced, after an answer or because of an earlier `replace all`.
    Corrected(SpellSessionCorrectedEvent),
    /// The check has passed a multiple of the progress resolution, or reached the end.
    Progress(SpellSessionProgressEvent),
    /// The check is over.
    Done(SpellSessionDoneEvent),
    /// The session is closed, and its speller's lists are saved. It is the last event of all.
    Death,
    /// Nothing has happened yet. Poll again.
    Working,
}

/// A word is misspelled. Call `answer` before the task goes on, or the word is ignored.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SpellSessionMisspellingEvent {
    /// As it reads, with entities and accent macros decoded.
    pub word: String,
    /// Where it starts in the session's `text`, which has the corrections so far.
    pub offset: usize,
    /// Its size there.
    pub length: usize,
    /// From 1.
    pub line: u32,
    /// From 1, in characters.
    pub column: u32,
    /// Which word of a list it is, from 0.
    pub index: u32,
    /// The likeliest in its context first.
    pub suggestions: Vec<String>,
}

/// A word was replaced, after an answer or because of an earlier `replace all`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SpellSessionCorrectedEvent {
    /// As it read.
    pub word: String,
    /// Where the replacement starts in the session's `text`.
    pub offset: usize,
    /// Which word of a list it is, from 0.
    pub index: u32,
    /// The text that was taken out.
    pub original: String,
    /// The text that was put in, in the document's format.
    pub replacement: String,
}

/// The check has passed a multiple of the progress resolution, or reached the end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SpellSessionProgressEvent {
    /// From 1 to 100.
    pub percent: u32,
}

/// The check is over.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SpellSessionDoneEvent {
    pub outcome: SpellOutcome,
    /// The corrected text or word, or the original if the check was cancelled.
    pub text: String,
    /// How far in `text` the check came: its end, or the start of the word that it ended on.
    pub position: usize,
    /// The corrected list, or the original if the check was cancelled.
    pub words: Vec<String>,
    /// How far in `words` the check came.
    pub index: u32,
}

events! {
    SpellSessionEvent(word, offset, length, line, column, index, suggestions, original, replacement, percent, outcome, text, position, words)
    0 => Self::Ready,
    1 => Self::Misspelling(SpellSessionMisspellingEvent { word, offset, length, line, column, index, suggestions }),
    2 => Self::Corrected(SpellSessionCorrectedEvent { word, offset, index, original, replacement }),
    3 => Self::Progress(SpellSessionProgressEvent { percent }),
    4 => Self::Done(SpellSessionDoneEvent { outcome, text, position, words, index }),
    5 => Self::Death,
    6 => Self::Working,
}
