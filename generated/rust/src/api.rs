// Automatically generated file. Change the spec and regenerate.

use crate::*;

/// Values for the configuration keys. A speller's own config is live: a change takes effect at
/// once, or is refused.
///
/// A clone is a copy. It panics if the engine cannot be reached, which `try_clone` does not.
#[derive(Debug)]
pub struct Config(bridge::Handle);

impl Config {
    /// A config with every key at its default.
    pub fn new() -> Result<Self> {
        let call = bridge::Call::new(operations::CONFIG__CREATE);
        call.make().map(Self)
    }

    /// A copy that changes independently.
    pub fn try_clone(&self) -> Result<Config> {
        let mut call = bridge::Call::new(operations::CONFIG__CLONE);
        call.put(&self.0);
        call.make().map(Config)
    }

    /// Makes this a copy of `other`.
    pub fn assign(&self, other: &Config) -> Result<()> {
        let mut call = bridge::Call::new(operations::CONFIG__ASSIGN);
        call.put(&self.0);
        call.put(other);
        call.finish()
    }

    /// Sets a key, as a line of a configuration file would. The key may have a prefix: `dont-`,
    /// `disable-` or `enable-` for a boolean; `add-`, `rem-`, `remove-`, `clear-` or `lset-` for a
    /// list; `reset-` for any.
    ///
    /// `value`: Usually "".
    pub fn replace(&self, key: &str, value: &str) -> Result<()> {
        let mut call = bridge::Call::new(operations::CONFIG__REPLACE);
        call.put(&self.0);
        call.put(key);
        call.put(value);
        call.finish()
    }

    /// Sets several keys. If one is refused, none is set.
    pub fn apply(&self, options: Options) -> Result<()> {
        let mut call = bridge::Call::new(operations::CONFIG__APPLY);
        call.put(&self.0);
        call.put(&options);
        call.finish()
    }

    /// Puts a key back to its default.
    pub fn remove(&self, key: &str) -> Result<()> {
        let mut call = bridge::Call::new(operations::CONFIG__REMOVE);
        call.put(&self.0);
        call.put(key);
        call.finish()
    }

    /// Whether a key has been set.
    pub fn have(&self, key: &str) -> Result<bool> {
        let mut call = bridge::Call::new(operations::CONFIG__HAVE);
        call.put(&self.0);
        call.put(key);
        call.finish()
    }

    /// The value of any key but a list, as text.
    pub fn retrieve(&self, key: &str) -> Result<String> {
        let mut call = bridge::Call::new(operations::CONFIG__RETRIEVE);
        call.put(&self.0);
        call.put(key);
        call.finish()
    }

    /// The value of a boolean key.
    pub fn retrieve_bool(&self, key: &str) -> Result<bool> {
        let mut call = bridge::Call::new(operations::CONFIG__RETRIEVE_BOOL);
        call.put(&self.0);
        call.put(key);
        call.finish()
    }

    /// The value of an integer key.
    pub fn retrieve_int(&self, key: &str) -> Result<i32> {
        let mut call = bridge::Call::new(operations::CONFIG__RETRIEVE_INT);
        call.put(&self.0);
        call.put(key);
        call.finish()
    }

    /// The items of a list key.
    pub fn retrieve_list(&self, key: &str) -> Result<Vec<String>> {
        let mut call = bridge::Call::new(operations::CONFIG__RETRIEVE_LIST);
        call.put(&self.0);
        call.put(key);
        call.finish()
    }

    /// A key's default, with its references to other keys filled in.
    pub fn get_default(&self, key: &str) -> Result<String> {
        let mut call = bridge::Call::new(operations::CONFIG__GET_DEFAULT);
        call.put(&self.0);
        call.put(key);
        call.finish()
    }

    /// The description of a key.
    pub fn key_info(&self, key: &str) -> Result<KeyInfo> {
        let mut call = bridge::Call::new(operations::CONFIG__KEY_INFO);
        call.put(&self.0);
        call.put(key);
        call.finish()
    }

    /// The description of every key.
    ///
    /// `include_extra`: Whether the keys of `setExtra` are included. Usually true.
    pub fn possible_elements(&self, include_extra: bool) -> Result<Vec<KeyInfo>> {
        let mut call = bridge::Call::new(operations::CONFIG__POSSIBLE_ELEMENTS);
        call.put(&self.0);
        call.put(&include_extra);
        call.finish()
    }

    /// The keys that have been set, and their values.
    pub fn elements(&self) -> Result<Vec<StringPair>> {
        let mut call = bridge::Call::new(operations::CONFIG__ELEMENTS);
        call.put(&self.0);
        call.finish()
    }

    /// Makes this config accept an application's own keys, in place of any that were given before.
    pub fn set_extra(&self, keys: &[KeyInfo]) -> Result<()> {
        let mut call = bridge::Call::new(operations::CONFIG__SET_EXTRA);
        call.put(&self.0);
        call.put(keys);
        call.finish()
    }

    /// Reads `aspell.conf`, `~/.aspell.conf` and `ASPELL_CONF`, in that order, beneath what has
    /// been set here. A speller does this by itself.
    pub fn read_settings(&self) -> Result<()> {
        let mut call = bridge::Call::new(operations::CONFIG__READ_SETTINGS);
        call.put(&self.0);
        call.finish()
    }

    /// Sets the keys of a configuration file.
    pub fn read_file(&self, path: &str) -> Result<()> {
        let mut call = bridge::Call::new(operations::CONFIG__READ_FILE);
        call.put(&self.0);
        call.put(path);
        call.finish()
    }

    /// A message for each key that has been set but has no effect.
    pub fn warnings(&self) -> Result<Vec<String>> {
        let mut call = bridge::Call::new(operations::CONFIG__WARNINGS);
        call.put(&self.0);
        call.finish()
    }
}

impl Clone for Config {
    fn clone(&self) -> Self {
        self.try_clone().expect("the engine could not copy an object")
    }
}

object! { Config }

/// Distinct strings, in the order in which they were added.
///
/// A clone is a copy. It panics if the engine cannot be reached, which `try_clone` does not.
#[derive(Debug)]
pub struct StringList(bridge::Handle);

impl StringList {
    /// An empty list.
    pub fn new() -> Result<Self> {
        let call = bridge::Call::new(operations::STRING_LIST__CREATE);
        call.make().map(Self)
    }

    /// Whether it has no items.
    pub fn empty(&self) -> Result<bool> {
        let mut call = bridge::Call::new(operations::STRING_LIST__EMPTY);
        call.put(&self.0);
        call.finish()
    }

    /// The number of items.
    pub fn size(&self) -> Result<u32> {
        let mut call = bridge::Call::new(operations::STRING_LIST__SIZE);
        call.put(&self.0);
        call.finish()
    }

    /// The items, as they are now.
    pub fn elements(&self) -> Result<Vec<String>> {
        let mut call = bridge::Call::new(operations::STRING_LIST__ELEMENTS);
        call.put(&self.0);
        call.finish()
    }

    /// Adds an item. False if it was there already.
    pub fn add(&self, item: &str) -> Result<bool> {
        let mut call = bridge::Call::new(operations::STRING_LIST__ADD);
        call.put(&self.0);
        call.put(item);
        call.finish()
    }

    /// Removes an item. False if it was not there.
    pub fn remove(&self, item: &str) -> Result<bool> {
        let mut call = bridge::Call::new(operations::STRING_LIST__REMOVE);
        call.put(&self.0);
        call.put(item);
        call.finish()
    }

    /// Whether it has an item.
    pub fn contains(&self, item: &str) -> Result<bool> {
        let mut call = bridge::Call::new(operations::STRING_LIST__CONTAINS);
        call.put(&self.0);
        call.put(item);
        call.finish()
    }

    /// Removes every item.
    pub fn clear(&self) -> Result<()> {
        let mut call = bridge::Call::new(operations::STRING_LIST__CLEAR);
        call.put(&self.0);
        call.finish()
    }

    /// A copy that changes independently.
    pub fn try_clone(&self) -> Result<StringList> {
        let mut call = bridge::Call::new(operations::STRING_LIST__CLONE);
        call.put(&self.0);
        call.make().map(StringList)
    }

    /// Makes this a copy of `other`.
    pub fn assign(&self, other: &StringList) -> Result<()> {
        let mut call = bridge::Call::new(operations::STRING_LIST__ASSIGN);
        call.put(&self.0);
        call.put(other);
        call.finish()
    }
}

impl Clone for StringList {
    fn clone(&self) -> Self {
        self.try_clone().expect("the engine could not copy an object")
    }
}

object! { StringList }

/// Strings by key, in the order in which they were added. `add` gives a key the empty string.
///
/// A clone is a copy. It panics if the engine cannot be reached, which `try_clone` does not.
#[derive(Debug)]
pub struct StringMap(bridge::Handle);

impl StringMap {
    /// An empty map.
    pub fn new() -> Result<Self> {
        let call = bridge::Call::new(operations::STRING_MAP__CREATE);
        call.make().map(Self)
    }

    /// Whether it has no items.
    pub fn empty(&self) -> Result<bool> {
        let mut call = bridge::Call::new(operations::STRING_MAP__EMPTY);
        call.put(&self.0);
        call.finish()
    }

    /// The number of items.
    pub fn size(&self) -> Result<u32> {
        let mut call = bridge::Call::new(operations::STRING_MAP__SIZE);
        call.put(&self.0);
        call.finish()
    }

    /// The items, as they are now.
    pub fn elements(&self) -> Result<Vec<StringPair>> {
        let mut call = bridge::Call::new(operations::STRING_MAP__ELEMENTS);
        call.put(&self.0);
        call.finish()
    }

    /// Adds an item. False if it was there already.
    pub fn add(&self, item: &str) -> Result<bool> {
        let mut call = bridge::Call::new(operations::STRING_MAP__ADD);
        call.put(&self.0);
        call.put(item);
        call.finish()
    }

    /// Removes an item. False if it was not there.
    pub fn remove(&self, item: &str) -> Result<bool> {
        let mut call = bridge::Call::new(operations::STRING_MAP__REMOVE);
        call.put(&self.0);
        call.put(item);
        call.finish()
    }

    /// Whether it has an item.
    pub fn contains(&self, item: &str) -> Result<bool> {
        let mut call = bridge::Call::new(operations::STRING_MAP__CONTAINS);
        call.put(&self.0);
        call.put(item);
        call.finish()
    }

    /// Removes every item.
    pub fn clear(&self) -> Result<()> {
        let mut call = bridge::Call::new(operations::STRING_MAP__CLEAR);
        call.put(&self.0);
        call.finish()
    }

    /// A copy that changes independently.
    pub fn try_clone(&self) -> Result<StringMap> {
        let mut call = bridge::Call::new(operations::STRING_MAP__CLONE);
        call.put(&self.0);
        call.make().map(StringMap)
    }

    /// Makes this a copy of `other`.
    pub fn assign(&self, other: &StringMap) -> Result<()> {
        let mut call = bridge::Call::new(operations::STRING_MAP__ASSIGN);
        call.put(&self.0);
        call.put(other);
        call.finish()
    }

    /// Gives a new key its value. False, with nothing changed, if the key has one.
    pub fn insert(&self, key: &str, value: &str) -> Result<bool> {
        let mut call = bridge::Call::new(operations::STRING_MAP__INSERT);
        call.put(&self.0);
        call.put(key);
        call.put(value);
        call.finish()
    }

    /// Gives a key its value, whether or not it has one. Always true.
    pub fn replace(&self, key: &str, value: &str) -> Result<bool> {
        let mut call = bridge::Call::new(operations::STRING_MAP__REPLACE);
        call.put(&self.0);
        call.put(key);
        call.put(value);
        call.finish()
    }

    /// The value of a key, if it has one.
    pub fn lookup(&self, key: &str) -> Result<Option<String>> {
        let mut call = bridge::Call::new(operations::STRING_MAP__LOOKUP);
        call.put(&self.0);
        call.put(key);
        call.finish()
    }
}

impl Clone for StringMap {
    fn clone(&self) -> Self {
        self.try_clone().expect("the engine could not copy an object")
    }
}

object! { StringMap }

/// Checks one document after another, each in pieces of whole lines. Filters keep their state
/// from one piece to the next, so the result does not depend on how the document is cut.
///
/// A clone is one more reference to the same object, which is freed with the last.
#[derive(Clone, Debug)]
pub struct DocumentChecker(bridge::Handle);

impl DocumentChecker {
    /// A checker that uses `speller` and follows its configuration.
    pub fn new(speller: &Speller) -> Result<Self> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CHECKER__CREATE);
        call.put(speller);
        call.make().map(Self)
    }

    /// A checker for one file. Unless `mode` is set, the file's name and start choose the mode. In
    /// every mode, comments such as `spellwright:off` hide text.
    ///
    /// `path`: Only its name counts. The file is not read.
    ///
    /// `start`: The file's first few kilobytes, as text.
    pub fn for_file(speller: &Speller, path: &str, start: &str) -> Result<Self> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CHECKER__FOR_FILE);
        call.put(speller);
        call.put(path);
        call.put(start);
        call.make().map(Self)
    }

    /// The misspellings of the next piece. Offsets count from the start of the piece, lines from
    /// the start of the document.
    pub fn check(&self, text: &str) -> Result<Vec<Misspelling>> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CHECKER__CHECK);
        call.put(&self.0);
        call.put(text);
        call.finish()
    }

    /// The misspelled words of the next piece, each with a line feed after it. It is faster than
    /// `check`, since it finds no places. Its lines do not count toward those of a later `check`.
    pub fn list(&self, text: &str) -> Result<String> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CHECKER__LIST);
        call.put(&self.0);
        call.put(text);
        call.finish()
    }

    /// As `list`, from UTF-8 to UTF-8. It is faster still, since most of the piece never becomes a
    /// string.
    pub fn list_utf8(&self, text: &[u8]) -> Result<Vec<u8>> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CHECKER__LIST_UTF8);
        call.put(&self.0);
        call.put(text);
        call.finish()
    }

    /// Every word of the next piece, correct or not.
    pub fn check_words(&self, text: &str) -> Result<Vec<CheckedWord>> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CHECKER__CHECK_WORDS);
        call.put(&self.0);
        call.put(text);
        call.finish()
    }

    /// Starts a new document.
    pub fn reset(&self) -> Result<()> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CHECKER__RESET);
        call.put(&self.0);
        call.finish()
    }

    /// The name of the mode that it checks in.
    pub fn mode(&self) -> Result<String> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CHECKER__MODE);
        call.put(&self.0);
        call.finish()
    }

    /// A replacement as it must be written in this document's format, such as `R&amp;D` in HTML.
    pub fn encode(&self, word: &str) -> Result<String> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CHECKER__ENCODE);
        call.put(&self.0);
        call.put(word);
        call.finish()
    }

    /// As `encode`, for a known place in the last piece. That also settles what depends on the
    /// place, such as an apostrophe in a program's string.
    pub fn encode_at(&self, word: &str, offset: usize) -> Result<String> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CHECKER__ENCODE_AT);
        call.put(&self.0);
        call.put(word);
        call.put(&offset);
        call.finish()
    }

    /// The next piece as the filters leave it, with spaces for what they hide, and escapes decoded.
    pub fn filtered(&self, text: &str) -> Result<String> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CHECKER__FILTERED);
        call.put(&self.0);
        call.put(text);
        call.finish()
    }
}

object! { DocumentChecker }

/// Checks a document that comes in chunks, which may end anywhere: within a word, a line end or
/// a character. Offsets and lines count from the start of the document, so the result is that
/// of checking it whole.
///
/// A clone is one more reference to the same object, which is freed with the last.
#[derive(Clone, Debug)]
pub struct StreamChecker(bridge::Handle);

impl StreamChecker {
    /// A checker that uses `speller` and follows its configuration.
    pub fn new(speller: &Speller) -> Result<Self> {
        let mut call = bridge::Call::new(operations::STREAM_CHECKER__CREATE);
        call.put(speller);
        call.make().map(Self)
    }

    /// A checker whose mode is chosen as a document checker's is.
    ///
    /// `path`: Only its name counts. The file is not read.
    ///
    /// `start`: The file's first few kilobytes, if they are at hand. Usually "".
    pub fn for_file(speller: &Speller, path: &str, start: &str) -> Result<Self> {
        let mut call = bridge::Call::new(operations::STREAM_CHECKER__FOR_FILE);
        call.put(speller);
        call.put(path);
        call.put(start);
        call.make().map(Self)
    }

    /// The misspellings of the lines that this chunk completes.
    pub fn write(&self, text: &str) -> Result<Vec<Misspelling>> {
        let mut call = bridge::Call::new(operations::STREAM_CHECKER__WRITE);
        call.put(&self.0);
        call.put(text);
        call.finish()
    }

    /// As `write`, for bytes. They are in the encoding of their byte-order mark, or else the
    /// speller's `encoding` if that is set, or else UTF-8 or the language's legacy encoding. Binary
    /// data is an error.
    pub fn write_bytes(&self, chunk: &[u8]) -> Result<Vec<Misspelling>> {
        let mut call = bridge::Call::new(operations::STREAM_CHECKER__WRITE_BYTES);
        call.put(&self.0);
        call.put(chunk);
        call.finish()
    }

    /// The misspellings of the last line. What is written next begins a new document.
    pub fn end(&self) -> Result<Vec<Misspelling>> {
        let mut call = bridge::Call::new(operations::STREAM_CHECKER__END);
        call.put(&self.0);
        call.finish()
    }
}

object! { StreamChecker }

/// A place in a document that is being edited, which moves from one misspelling to the next. It
/// reads the document in its speller's `mode`, and after an edit checks again only the lines
/// that the edit affects.
///
/// A clone is one more reference to the same object, which is freed with the last.
#[derive(Clone, Debug)]
pub struct DocumentCursor(bridge::Handle);

impl DocumentCursor {
    /// A cursor in an empty document. It follows the words and the configuration of `speller`.
    pub fn new(speller: &Speller) -> Result<Self> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__CREATE);
        call.put(speller);
        call.make().map(Self)
    }

    /// A cursor in an empty document, whose mode is chosen as a document checker's is.
    ///
    /// `path`: Only its name counts. The file is not read.
    ///
    /// `start`: The file's first few kilobytes, as text.
    pub fn for_file(speller: &Speller, path: &str, start: &str) -> Result<Self> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__FOR_FILE);
        call.put(speller);
        call.put(path);
        call.put(start);
        call.make().map(Self)
    }

    /// Takes a new document, and goes to its start.
    pub fn set_text(&self, text: &str) -> Result<()> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__SET_TEXT);
        call.put(&self.0);
        call.put(text);
        call.finish()
    }

    /// Puts `text`, as it is, in place of a range. The cursor keeps its place in the text around
    /// it. If the edit touches the current word, `next` looks at that word again.
    pub fn edit(&self, offset: usize, length: usize, text: &str) -> Result<()> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__EDIT);
        call.put(&self.0);
        call.put(&offset);
        call.put(&length);
        call.put(text);
        call.finish()
    }

    /// Like `edit`, for an editor that knows only the whole new text.
    pub fn update(&self, text: &str) -> Result<()> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__UPDATE);
        call.put(&self.0);
        call.put(text);
        call.finish()
    }

    /// The document, with every edit and replacement.
    pub fn text(&self) -> Result<String> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__TEXT);
        call.put(&self.0);
        call.finish()
    }

    /// Goes to the first misspelling after the current one, or else to the first that ends after
    /// the position. If there is none, it goes to the end.
    pub fn next(&self) -> Result<Option<Misspelling>> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__NEXT);
        call.put(&self.0);
        call.finish()
    }

    /// Goes to the last misspelling that starts before the position. If there is none, it goes to
    /// the start.
    pub fn previous(&self) -> Result<Option<Misspelling>> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__PREVIOUS);
        call.put(&self.0);
        call.finish()
    }

    /// The misspelling that the cursor is on, unless it has since been edited or become correct.
    pub fn current(&self) -> Result<Option<Misspelling>> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__CURRENT);
        call.put(&self.0);
        call.finish()
    }

    /// Goes to the end of the current misspelling, and no further.
    pub fn skip(&self) -> Result<()> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__SKIP);
        call.put(&self.0);
        call.finish()
    }

    /// Goes to any place. The filters are there in the state that the text before it puts them in.
    pub fn move_to(&self, offset: usize) -> Result<()> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__MOVE_TO);
        call.put(&self.0);
        call.put(&offset);
        call.finish()
    }

    /// Where the cursor is. On a misspelling, that is its start.
    pub fn position(&self) -> Result<usize> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__POSITION);
        call.put(&self.0);
        call.finish()
    }

    /// Every misspelling of the document. The cursor does not move.
    pub fn misspellings(&self) -> Result<Vec<Misspelling>> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__MISSPELLINGS);
        call.put(&self.0);
        call.finish()
    }

    /// The misspellings that overlap a range, such as the part that is on the screen.
    pub fn misspellings_in(&self, offset: usize, length: usize) -> Result<Vec<Misspelling>> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__MISSPELLINGS_IN);
        call.put(&self.0);
        call.put(&offset);
        call.put(&length);
        call.finish()
    }

    /// Corrections for the current misspelling, the likeliest in its context first. None if there
    /// is no such word.
    pub fn suggestions(&self) -> Result<Vec<String>> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__SUGGESTIONS);
        call.put(&self.0);
        call.finish()
    }

    /// A range as the filters leave it, with spaces for what they hide and U+FFFC where code
    /// begins. It is the context that `suggestInContext` takes.
    pub fn prose(&self, offset: usize, length: usize) -> Result<String> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__PROSE);
        call.put(&self.0);
        call.put(&offset);
        call.put(&length);
        call.finish()
    }

    /// Replaces the current misspelling and goes to the end of the replacement. Returns that as it
    /// was written, in the document's format.
    pub fn replace(&self, replacement: &str) -> Result<String> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__REPLACE);
        call.put(&self.0);
        call.put(replacement);
        call.finish()
    }

    /// Like `replace`, and also for each later misspelling of just the same letters. Returns how
    /// many in all.
    pub fn replace_all(&self, replacement: &str) -> Result<u32> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__REPLACE_ALL);
        call.put(&self.0);
        call.put(replacement);
        call.finish()
    }

    /// Adds a word to its speller's personal list.
    pub fn add_to_personal(&self, word: &str) -> Result<()> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__ADD_TO_PERSONAL);
        call.put(&self.0);
        call.put(word);
        call.finish()
    }

    /// Adds a word to its speller's session list.
    pub fn add_to_session(&self, word: &str) -> Result<()> {
        let mut call = bridge::Call::new(operations::DOCUMENT_CURSOR__ADD_TO_SESSION);
        call.put(&self.0);
        call.put(word);
        call.finish()
    }
}

object! { DocumentCursor }

/// Keeps the spellers of an application in step. A personal word, a session word or a
/// replacement that one of them is given is known to all that have the same language, and to
/// those that join later.
///
/// A clone is one more reference to the same object, which is freed with the last.
#[derive(Clone, Debug)]
pub struct DictionaryManager(bridge::Handle);

impl DictionaryManager {
    /// A manager without spellers.
    pub fn new() -> Result<Self> {
        let call = bridge::Call::new(operations::DICTIONARY_MANAGER__CREATE);
        call.make().map(Self)
    }

    /// Lets a speller join, bringing its session words and whatever it has not saved. It can be in
    /// only one manager.
    pub fn add_speller(&self, speller: &Speller) -> Result<()> {
        let mut call = bridge::Call::new(operations::DICTIONARY_MANAGER__ADD_SPELLER);
        call.put(&self.0);
        call.put(speller);
        call.finish()
    }

    /// Lets a speller leave, with the words that it has learned. False if it was not here.
    pub fn remove_speller(&self, speller: &Speller) -> Result<bool> {
        let mut call = bridge::Call::new(operations::DICTIONARY_MANAGER__REMOVE_SPELLER);
        call.put(&self.0);
        call.put(speller);
        call.finish()
    }

    /// The number of spellers that are here.
    pub fn speller_count(&self) -> Result<u32> {
        let mut call = bridge::Call::new(operations::DICTIONARY_MANAGER__SPELLER_COUNT);
        call.put(&self.0);
        call.finish()
    }

    /// Saves the lists of every speller, and of those that left with something unsaved. If a file
    /// fails, the rest are still saved, and the first error is returned.
    pub fn save_all_word_lists(&self) -> Result<()> {
        let mut call = bridge::Call::new(operations::DICTIONARY_MANAGER__SAVE_ALL_WORD_LISTS);
        call.put(&self.0);
        call.finish()
    }
}

object! { DictionaryManager }

/// Goes through a text, a list or a word, tells of each misspelling, and does what it is
/// answered. It has one task at a time.
///
/// A clone is one more reference to the same object, which is freed with the last.
#[derive(Clone, Debug)]
pub struct SpellSession(bridge::Handle);

impl SpellSession {
    /// A session that checks with `speller`.
    pub fn new(speller: &Speller) -> Result<Self> {
        let mut call = bridge::Call::new(operations::SPELL_SESSION__CREATE);
        call.put(speller);
        call.make().map(Self)
    }

    /// Loads what suggestions need, so that the first misspelling does not wait. The first check
    /// does this if nothing has.
    pub fn start(&self) -> Result<()> {
        let mut call = bridge::Call::new(operations::SPELL_SESSION__START);
        call.put(&self.0);
        call.finish()
    }

    /// Checks a document, read in the speller's `mode`.
    pub fn check_text(&self, text: &str) -> Result<()> {
        let mut call = bridge::Call::new(operations::SPELL_SESSION__CHECK_TEXT);
        call.put(&self.0);
        call.put(text);
        call.finish()
    }

    /// Checks each word of a list as it stands, with no filter.
    pub fn check_list(&self, words: &[impl AsRef<str>]) -> Result<()> {
        let mut call = bridge::Call::new(operations::SPELL_SESSION__CHECK_LIST);
        call.put(&self.0);
        call.put_strings(words);
        call.finish()
    }

    /// Checks one word, as a list of one.
    pub fn check_word(&self, word: &str) -> Result<()> {
        let mut call = bridge::Call::new(operations::SPELL_SESSION__CHECK_WORD);
        call.put(&self.0);
        call.put(word);
        call.finish()
    }

    /// Answers the `misspelling` event that came last. If it fails, the word can be answered again.
    /// A replacement is also stored, to be suggested first from now on.
    ///
    /// `replacement`: For the two actions that replace. Usually "".
    pub fn answer(&self, action: SpellAction, replacement: &str) -> Result<()> {
        let mut call = bridge::Call::new(operations::SPELL_SESSION__ANSWER);
        call.put(&self.0);
        call.put(&action);
        call.put(replacement);
        call.finish()
    }

    /// Sets how many percent lie between `progress` events, from 1 to 100. At first it is 10.
    pub fn set_progress_resolution(&self, percent: u32) -> Result<()> {
        let mut call = bridge::Call::new(operations::SPELL_SESSION__SET_PROGRESS_RESOLUTION);
        call.put(&self.0);
        call.put(&percent);
        call.finish()
    }

    /// The text of the latest check, with the corrections so far. For a list, the word that it has
    /// come to.
    pub fn text(&self) -> Result<String> {
        let mut call = bridge::Call::new(operations::SPELL_SESSION__TEXT);
        call.put(&self.0);
        call.finish()
    }

    /// Saves the speller's lists and closes the session. If saving fails, the session stays open.
    pub fn shut_down(&self) -> Result<()> {
        let mut call = bridge::Call::new(operations::SPELL_SESSION__SHUT_DOWN);
        call.put(&self.0);
        call.finish()
    }

    /// Does a little of the current task and says what happened. There is no event when no task is
    /// under way.
    pub fn next_event(&self) -> Result<Option<SpellSessionEvent>> {
        let mut call = bridge::Call::new(operations::SPELL_SESSION__NEXT_EVENT);
        call.put(&self.0);
        call.finish()
    }

    /// Cancels the current task. Its last event still follows.
    pub fn cancel(&self) -> Result<()> {
        let mut call = bridge::Call::new(operations::SPELL_SESSION__CANCEL);
        call.put(&self.0);
        call.finish()
    }
}

object! { SpellSession }

/// Finds and corrects the slips of texts, and tells them from jargon. It follows the words of
/// its speller, and the keys of the section `lint`.
///
/// A clone is one more reference to the same object, which is freed with the last.
#[derive(Clone, Debug)]
pub struct Linter(bridge::Handle);

impl Linter {
    /// A linter that judges by `speller`.
    pub fn new(speller: &Speller) -> Result<Self> {
        let mut call = bridge::Call::new(operations::LINTER__CREATE);
        call.put(speller);
        call.make().map(Self)
    }

    /// Has these words pass, whatever their capitals, and their possessives too. They are not
    /// suggested. Of one with digits or hyphens, each run of letters passes by itself.
    pub fn accept(&self, words: &[impl AsRef<str>]) -> Result<()> {
        let mut call = bridge::Call::new(operations::LINTER__ACCEPT);
        call.put(&self.0);
        call.put_strings(words);
        call.finish()
    }

    /// Whether any correction in this language can be sure. That is so only for English.
    pub fn can_fix(&self) -> Result<bool> {
        let mut call = bridge::Call::new(operations::LINTER__CAN_FIX);
        call.put(&self.0);
        call.finish()
    }

    /// The findings of a text that stands alone.
    ///
    /// `path`: A file's name, which chooses the mode. The file is not read. Without one it is the
    /// speller's mode.
    pub fn check(&self, text: &str, path: Option<&str>) -> Result<Vec<Finding>> {
        let mut call = bridge::Call::new(operations::LINTER__CHECK);
        call.put(&self.0);
        call.put(text);
        call.put(&path);
        call.finish()
    }

    /// Makes the corrections that are safe to make unseen, as `lint --fix` does.
    ///
    /// `path`: As for `check`.
    pub fn correct(&self, text: &str, path: Option<&str>) -> Result<CorrectedText> {
        let mut call = bridge::Call::new(operations::LINTER__CORRECT);
        call.put(&self.0);
        call.put(text);
        call.put(&path);
        call.finish()
    }

    /// The best reading of a search query or a line of OCR. It joins, splits and mends words, and
    /// leaves names alone. Unless `can fix`, it gives the text as it is, with a confidence of 0.
    pub fn correct_query(&self, text: &str) -> Result<CorrectedQuery> {
        let mut call = bridge::Call::new(operations::LINTER__CORRECT_QUERY);
        call.put(&self.0);
        call.put(text);
        call.finish()
    }

    /// As `check`, for each of many texts.
    ///
    /// `path`: It chooses the mode of them all.
    pub fn check_many(
        &self,
        texts: &[impl AsRef<str>],
        path: Option<&str>,
    ) -> Result<Vec<Vec<Finding>>> {
        let mut call = bridge::Call::new(operations::LINTER__CHECK_MANY);
        call.put(&self.0);
        call.put_strings(texts);
        call.put(&path);
        call.finish()
    }

    /// As `correct`, for each of many texts.
    ///
    /// `path`: It chooses the mode of them all.
    pub fn correct_many(
        &self,
        texts: &[impl AsRef<str>],
        path: Option<&str>,
    ) -> Result<Vec<CorrectedText>> {
        let mut call = bridge::Call::new(operations::LINTER__CORRECT_MANY);
        call.put(&self.0);
        call.put_strings(texts);
        call.put(&path);
        call.finish()
    }

    /// As `correctQuery`, for each of many texts.
    pub fn correct_queries(&self, texts: &[impl AsRef<str>]) -> Result<Vec<CorrectedQuery>> {
        let mut call = bridge::Call::new(operations::LINTER__CORRECT_QUERIES);
        call.put(&self.0);
        call.put_strings(texts);
        call.finish()
    }

    /// As `checkMany`, but other calls go on between one text and the next. It refuses a registered
    /// filter.
    ///
    /// `path`: It chooses the mode of them all.
    pub fn check_later(
        &self,
        texts: &[impl AsRef<str>],
        path: Option<&str>,
    ) -> task::Task<Vec<Vec<Finding>>> {
        let mut call = bridge::Call::new(operations::LINTER__CHECK_LATER);
        call.put(&self.0);
        call.put_strings(texts);
        call.put(&path);
        call.start(bridge::Started::finish)
    }

    /// As `correctMany`, but other calls go on between one text and the next. It refuses a
    /// registered filter.
    ///
    /// `path`: It chooses the mode of them all.
    pub fn correct_later(
        &self,
        texts: &[impl AsRef<str>],
        path: Option<&str>,
    ) -> task::Task<Vec<CorrectedText>> {
        let mut call = bridge::Call::new(operations::LINTER__CORRECT_LATER);
        call.put(&self.0);
        call.put_strings(texts);
        call.put(&path);
        call.start(bridge::Started::finish)
    }

    /// As `correctQueries`, but other calls go on between one text and the next.
    pub fn correct_queries_later(
        &self,
        texts: &[impl AsRef<str>],
    ) -> task::Task<Vec<CorrectedQuery>> {
        let mut call = bridge::Call::new(operations::LINTER__CORRECT_QUERIES_LATER);
        call.put(&self.0);
        call.put_strings(texts);
        call.start(bridge::Started::finish)
    }
}

object! { Linter }

/// The findings of a cursor's document: its misspellings, less the data, the code and the
/// jargon among them. It follows the cursor's edits, and reads again only the lines that they
/// affect.
///
/// A clone is one more reference to the same object, which is freed with the last.
#[derive(Clone, Debug)]
pub struct Review(bridge::Handle);

impl Review {
    /// A review by `linter`, which must have the same speller as `cursor`.
    pub fn new(linter: &Linter, cursor: &DocumentCursor) -> Result<Self> {
        let mut call = bridge::Call::new(operations::REVIEW__CREATE);
        call.put(linter);
        call.put(cursor);
        call.make().map(Self)
    }

    /// The text of the cursor's document, in which the findings have their places.
    pub fn text(&self) -> Result<String> {
        let mut call = bridge::Call::new(operations::REVIEW__TEXT);
        call.put(&self.0);
        call.finish()
    }

    /// Why the document has no findings and no census, if that is so.
    pub fn skip_reason(&self) -> Result<Option<SkipReason>> {
        let mut call = bridge::Call::new(operations::REVIEW__SKIP_REASON);
        call.put(&self.0);
        call.finish()
    }

    /// Whether a comment of the document, such as `spellwright:ignore WORD`, accepts this word.
    pub fn ignores(&self, word: &str) -> Result<bool> {
        let mut call = bridge::Call::new(operations::REVIEW__IGNORES);
        call.put(&self.0);
        call.put(word);
        call.finish()
    }

    /// What the document adds to the terms of its project.
    pub fn census(&self) -> Result<Census> {
        let mut call = bridge::Call::new(operations::REVIEW__CENSUS);
        call.put(&self.0);
        call.finish()
    }

    /// How many findings there could be, before the project's terms and the keys have ruled any
    /// out.
    pub fn suspect_count(&self) -> Result<u32> {
        let mut call = bridge::Call::new(operations::REVIEW__SUSPECT_COUNT);
        call.put(&self.0);
        call.finish()
    }

    /// The findings, in order, from the first that starts at `offset` or after it.
    ///
    /// `offset`: Usually 0.
    ///
    /// `limit`: The most to give.
    pub fn findings(
        &self,
        terms: Option<Arc<dyn ProjectTerms>>,
        offset: usize,
        limit: Option<u32>,
    ) -> Result<Vec<Finding>> {
        let mut call = bridge::Call::new(operations::REVIEW__FINDINGS);
        call.put(&self.0);
        call.put(&terms);
        call.put(&offset);
        call.put(&limit);
        call.finish()
    }

    /// Whether these words stand anywhere but in the document's prose, as they do in a link to a
    /// heading.
    pub fn refers_to(&self, words: &str) -> Result<bool> {
        let mut call = bridge::Call::new(operations::REVIEW__REFERS_TO);
        call.put(&self.0);
        call.put(words);
        call.finish()
    }

    /// Whether `report typos` would have this finding.
    pub fn is_likely_typo(&self, finding: &Finding) -> Result<bool> {
        let mut call = bridge::Call::new(operations::REVIEW__IS_LIKELY_TYPO);
        call.put(&self.0);
        call.put(finding);
        call.finish()
    }

    /// The ways to put a finding right, the likeliest in its context first.
    pub fn corrections(&self, finding: &Finding) -> Result<Vec<Correction>> {
        let mut call = bridge::Call::new(operations::REVIEW__CORRECTIONS);
        call.put(&self.0);
        call.put(finding);
        call.finish()
    }

    /// The edit that puts a word of your choice in a finding's place, written as that place needs.
    pub fn correction_to(&self, finding: &Finding, word: &str) -> Result<Correction> {
        let mut call = bridge::Call::new(operations::REVIEW__CORRECTION_TO);
        call.put(&self.0);
        call.put(finding);
        call.put(word);
        call.finish()
    }

    /// The correction that is safe to make unseen, if there is one.
    pub fn fix(&self, finding: &Finding) -> Result<Option<Correction>> {
        let mut call = bridge::Call::new(operations::REVIEW__FIX);
        call.put(&self.0);
        call.put(finding);
        call.finish()
    }

    /// The correction that is safe to make unseen, if there is one.
    ///
    /// `terms`: Those of its project, whose other documents may have the word as a name, or link to
    /// it.
    pub fn fix_with_terms(
        &self,
        finding: &Finding,
        terms: Option<Arc<dyn ProjectTerms>>,
    ) -> Result<Option<Correction>> {
        let mut call = bridge::Call::new(operations::REVIEW__FIX);
        call.put(&self.0);
        call.put(finding);
        call.put(&terms);
        call.finish()
    }
}

object! { Review }

/// The censuses of a project's documents, summed, from which the project's own terms are known.
///
/// A clone is one more reference to the same object, which is freed with the last.
#[derive(Clone, Debug)]
pub struct ProjectVocabulary(bridge::Handle);

impl ProjectVocabulary {
    /// The vocabulary of no document.
    pub fn new() -> Result<Self> {
        let call = bridge::Call::new(operations::PROJECT_VOCABULARY__CREATE);
        call.make().map(Self)
    }

    /// The part of another vocabulary that its `counts` gave, as in another thread.
    pub fn from_counts(counts: &[TermCount]) -> Result<Self> {
        let mut call = bridge::Call::new(operations::PROJECT_VOCABULARY__FROM_COUNTS);
        call.put(counts);
        call.make().map(Self)
    }

    /// Counts one more document.
    pub fn add(&self, census: &Census) -> Result<()> {
        let mut call = bridge::Call::new(operations::PROJECT_VOCABULARY__ADD);
        call.put(&self.0);
        call.put(census);
        call.finish()
    }

    /// Takes back a census that was added, as when its document has changed.
    pub fn remove(&self, census: &Census) -> Result<()> {
        let mut call = bridge::Call::new(operations::PROJECT_VOCABULARY__REMOVE);
        call.put(&self.0);
        call.put(census);
        call.finish()
    }

    /// What a review takes. It follows later changes of the vocabulary.
    ///
    /// `own`: That of the document under review, if it was added. A document does not vouch for
    /// itself.
    pub fn terms(&self, own: Option<&Census>) -> Result<Arc<dyn ProjectTerms>> {
        let mut call = bridge::Call::new(operations::PROJECT_VOCABULARY__TERMS);
        call.put(&self.0);
        call.put(&own);
        call.make().map(ProjectTermsProxy::wrap)
    }

    /// All that the findings of one document depend on, as plain data.
    ///
    /// `prose`: That of its census.
    ///
    /// `is_added`: Whether its census was added, and so must not count for it.
    pub fn counts(&self, prose: &[impl AsRef<str>], is_added: bool) -> Result<Vec<TermCount>> {
        let mut call = bridge::Call::new(operations::PROJECT_VOCABULARY__COUNTS);
        call.put(&self.0);
        call.put_strings(prose);
        call.put(&is_added);
        call.finish()
    }

    /// Those of these terms whose findings a further document could change.
    pub fn unsettled(&self, terms: &[impl AsRef<str>]) -> Result<Vec<String>> {
        let mut call = bridge::Call::new(operations::PROJECT_VOCABULARY__UNSETTLED);
        call.put(&self.0);
        call.put_strings(terms);
        call.finish()
    }
}

object! { ProjectVocabulary }

/// A quick way to pass over the documents whose censuses cannot have any of some terms.
///
/// A clone is one more reference to the same object, which is freed with the last.
#[derive(Clone, Debug)]
pub struct TermSearch(bridge::Handle);

impl TermSearch {
    /// A search for terms of a census's prose.
    pub fn new(terms: &[impl AsRef<str>]) -> Result<Self> {
        let mut call = bridge::Call::new(operations::TERM_SEARCH__CREATE);
        call.put_strings(terms);
        call.make().map(Self)
    }

    /// Whether a document may bear on any of them. It is never false of one that does.
    pub fn matches(&self, text: &str) -> Result<bool> {
        let mut call = bridge::Call::new(operations::TERM_SEARCH__MATCHES);
        call.put(&self.0);
        call.put(text);
        call.finish()
    }
}

object! { TermSearch }

/// Checks words against a main dictionary, a personal list and a session list, and suggests
/// corrections.
///
/// A clone is one more reference to the same object, which is freed with the last.
#[derive(Clone, Debug)]
pub struct Speller(bridge::Handle);

impl Speller {
    /// Opens a speller. The options go over the user's configuration files.
    pub fn open(options: Options) -> Result<Self> {
        let mut call = bridge::Call::new(operations::SPELLER__OPEN);
        call.put(&options);
        call.make().map(Self)
    }

    /// Opens a speller with a copy of `config`, over the user's configuration files.
    pub fn from_config(config: &Config) -> Result<Self> {
        let mut call = bridge::Call::new(operations::SPELLER__FROM_CONFIG);
        call.put(config);
        call.make().map(Self)
    }

    /// Opens a speller on a dictionary that is in memory, as in a browser.
    ///
    /// `dictionary`: A Hunspell `.dic`, a compiled dictionary or a plain word list.
    ///
    /// `affix`: The `.aff` of a Hunspell dictionary.
    pub fn from_bytes(dictionary: &[u8], affix: Option<&[u8]>, options: Options) -> Result<Self> {
        let mut call = bridge::Call::new(operations::SPELLER__FROM_BYTES);
        call.put(dictionary);
        call.put(&affix);
        call.put(&options);
        call.make().map(Self)
    }

    /// Whether a word is spelled correctly.
    pub fn check(&self, word: &str) -> Result<bool> {
        let mut call = bridge::Call::new(operations::SPELLER__CHECK);
        call.put(&self.0);
        call.put(word);
        call.finish()
    }

    /// Corrections for a word, the likeliest first. A stored replacement comes before all others.
    pub fn suggest(&self, word: &str) -> Result<Vec<String>> {
        let mut call = bridge::Call::new(operations::SPELLER__SUGGEST);
        call.put(&self.0);
        call.put(word);
        call.finish()
    }

    /// As `suggest`, in an order that also weighs the words around the misspelling. With no
    /// language model for the language, it is the order of `suggest`.
    ///
    /// `before`: The prose before the word. Only its last few words count.
    ///
    /// `after`: The prose after it.
    pub fn suggest_in_context(&self, word: &str, before: &str, after: &str) -> Result<Vec<String>> {
        let mut call = bridge::Call::new(operations::SPELLER__SUGGEST_IN_CONTEXT);
        call.put(&self.0);
        call.put(word);
        call.put(before);
        call.put(after);
        call.finish()
    }

    /// What `suggestInContext` gives, each with its probability. They add up to less than 1, since
    /// the word that was meant may not be among them.
    ///
    /// `before`: The prose before the word. Usually "".
    ///
    /// `after`: The prose after it. Usually "".
    pub fn suggest_scored(
        &self,
        word: &str,
        before: &str,
        after: &str,
    ) -> Result<Vec<ScoredSuggestion>> {
        let mut call = bridge::Call::new(operations::SPELLER__SUGGEST_SCORED);
        call.put(&self.0);
        call.put(word);
        call.put(before);
        call.put(after);
        call.finish()
    }

    /// Words that begin with `prefix`, the commonest first.
    ///
    /// `limit`: Usually 10.
    pub fn complete(&self, prefix: &str, limit: u32) -> Result<Vec<String>> {
        let mut call = bridge::Call::new(operations::SPELLER__COMPLETE);
        call.put(&self.0);
        call.put(prefix);
        call.put(&limit);
        call.finish()
    }

    /// The dictionary entry that a word is inflected from, if the dictionary knows it by its
    /// affixes.
    pub fn stem(&self, word: &str) -> Result<Option<String>> {
        let mut call = bridge::Call::new(operations::SPELLER__STEM);
        call.put(&self.0);
        call.put(word);
        call.finish()
    }

    /// Ways to read a word as an entry and an affix that the dictionary does not join, such as
    /// `cat+ly`.
    pub fn guess(&self, word: &str) -> Result<Vec<String>> {
        let mut call = bridge::Call::new(operations::SPELLER__GUESS);
        call.put(&self.0);
        call.put(word);
        call.finish()
    }

    /// The misspellings of a whole document, read in the configured `mode`.
    pub fn check_text(&self, text: &str) -> Result<Vec<Misspelling>> {
        let mut call = bridge::Call::new(operations::SPELLER__CHECK_TEXT);
        call.put(&self.0);
        call.put(text);
        call.finish()
    }

    /// Adds a word to the personal list. It reaches the file when the lists are saved.
    pub fn add_to_personal(&self, word: &str) -> Result<()> {
        let mut call = bridge::Call::new(operations::SPELLER__ADD_TO_PERSONAL);
        call.put(&self.0);
        call.put(word);
        call.finish()
    }

    /// Accepts a word until the session is cleared.
    pub fn add_to_session(&self, word: &str) -> Result<()> {
        let mut call = bridge::Call::new(operations::SPELLER__ADD_TO_SESSION);
        call.put(&self.0);
        call.put(word);
        call.finish()
    }

    /// Adds names and terms to the session. Unlike the words of `addToSession`, they may have
    /// digits and marks, as "B2Bify" and "Wi-Fi" do, and in English their possessives are added
    /// too.
    pub fn add_terms(&self, terms: &[impl AsRef<str>]) -> Result<()> {
        let mut call = bridge::Call::new(operations::SPELLER__ADD_TERMS);
        call.put(&self.0);
        call.put_strings(terms);
        call.finish()
    }

    /// Forgets the session's words.
    pub fn clear_session(&self) -> Result<()> {
        let mut call = bridge::Call::new(operations::SPELLER__CLEAR_SESSION);
        call.put(&self.0);
        call.finish()
    }

    /// Remembers a correction, to be suggested first from now on.
    pub fn store_replacement(&self, misspelling: &str, correction: &str) -> Result<()> {
        let mut call = bridge::Call::new(operations::SPELLER__STORE_REPLACEMENT);
        call.put(&self.0);
        call.put(misspelling);
        call.put(correction);
        call.finish()
    }

    /// Saves the personal and replacement lists. Each file is merged, under a lock, with what
    /// others have saved meanwhile, and replaced in one step.
    pub fn save_all_word_lists(&self) -> Result<()> {
        let mut call = bridge::Call::new(operations::SPELLER__SAVE_ALL_WORD_LISTS);
        call.put(&self.0);
        call.finish()
    }

    /// The personal words, saved or not.
    pub fn personal_word_list(&self) -> Result<Vec<String>> {
        let mut call = bridge::Call::new(operations::SPELLER__PERSONAL_WORD_LIST);
        call.put(&self.0);
        call.finish()
    }

    /// The session's words.
    pub fn session_word_list(&self) -> Result<Vec<String>> {
        let mut call = bridge::Call::new(operations::SPELLER__SESSION_WORD_LIST);
        call.put(&self.0);
        call.finish()
    }

    /// Every form of every word of the main dictionary, but for compounds.
    pub fn main_word_list(&self) -> Result<Vec<String>> {
        let mut call = bridge::Call::new(operations::SPELLER__MAIN_WORD_LIST);
        call.put(&self.0);
        call.finish()
    }

    /// The stored replacements, each misspelling with its correction.
    pub fn replacement_list(&self) -> Result<Vec<StringPair>> {
        let mut call = bridge::Call::new(operations::SPELLER__REPLACEMENT_LIST);
        call.put(&self.0);
        call.finish()
    }

    /// This speller's live configuration.
    pub fn config(&self) -> Result<Config> {
        let mut call = bridge::Call::new(operations::SPELLER__CONFIG);
        call.put(&self.0);
        call.lend(&self.0).map(Config)
    }

    /// The encoding that "none" stands for, which is the dictionary's 8-bit one if that is
    /// standard, or else UTF-8.
    pub fn dictionary_encoding(&self) -> Result<String> {
        let mut call = bridge::Call::new(operations::SPELLER__DICTIONARY_ENCODING);
        call.put(&self.0);
        call.finish()
    }

    /// The 8-bit encoding in which this language's files were usually saved before UTF-8.
    pub fn legacy_encoding(&self) -> Result<String> {
        let mut call = bridge::Call::new(operations::SPELLER__LEGACY_ENCODING);
        call.put(&self.0);
        call.finish()
    }
}

object! { Speller }

/// Makes a language model from text, for the key `language-model`. However much it is given, it
/// holds only so many n-grams, and forgets the rarest to make room.
///
/// A clone is one more reference to the same object, which is freed with the last.
#[derive(Clone, Debug)]
pub struct ModelTrainer(bridge::Handle);

impl ModelTrainer {
    /// A trainer that has seen no text.
    pub fn new() -> Result<Self> {
        let call = bridge::Call::new(operations::MODEL_TRAINER__CREATE);
        call.make().map(Self)
    }

    /// Counts the next piece of prose, which ends where a word does. A blank line ends a sentence.
    pub fn add(&self, text: &str) -> Result<()> {
        let mut call = bridge::Call::new(operations::MODEL_TRAINER__ADD);
        call.put(&self.0);
        call.put(text);
        call.finish()
    }

    /// How many words it has been given.
    pub fn word_count(&self) -> Result<f64> {
        let mut call = bridge::Call::new(operations::MODEL_TRAINER__WORD_COUNT);
        call.put(&self.0);
        call.finish()
    }

    /// The bytes of the model's file. It fails if there has been no word.
    pub fn model(&self) -> Result<Vec<u8>> {
        let mut call = bridge::Call::new(operations::MODEL_TRAINER__MODEL);
        call.put(&self.0);
        call.finish()
    }
}

object! { ModelTrainer }

/// Works on word lists with one language's affixes, sounds and alphabet.
///
/// A clone is one more reference to the same object, which is freed with the last.
#[derive(Clone, Debug)]
pub struct WordTools(bridge::Handle);

impl WordTools {
    /// Tools for the language that `config` selects. If it has no dictionary yet, or
    /// `local-data-dir` is set, the language comes from Aspell's `LANG.dat`.
    pub fn new(config: &Config) -> Result<Self> {
        let mut call = bridge::Call::new(operations::WORD_TOOLS__CREATE);
        call.put(config);
        call.make().map(Self)
    }

    /// Every word that an entry stands for.
    ///
    /// `limit`: If not 0, a suffix that leaves this many letters as they are stays a flag. Usually
    /// 0.
    pub fn expand(&self, entry: &str, limit: u32) -> Result<Vec<String>> {
        let mut call = bridge::Call::new(operations::WORD_TOOLS__EXPAND);
        call.put(&self.0);
        call.put(entry);
        call.put(&limit);
        call.finish()
    }

    /// Every entry that could stand for a word, whether or not its stem is a word.
    pub fn munch(&self, word: &str) -> Result<Vec<String>> {
        let mut call = bridge::Call::new(operations::WORD_TOOLS__MUNCH);
        call.put(&self.0);
        call.put(word);
        call.finish()
    }

    /// Few entries that stand for just these words.
    ///
    /// `method`: Usually single.
    ///
    /// `keep`: Whether a flag stays when other entries cover its words. Usually false.
    pub fn munch_list(
        &self,
        words: &[impl AsRef<str>],
        method: MunchMethod,
        keep: bool,
    ) -> Result<Vec<String>> {
        let mut call = bridge::Call::new(operations::WORD_TOOLS__MUNCH_LIST);
        call.put(&self.0);
        call.put_strings(words);
        call.put(&method);
        call.put(&keep);
        call.finish()
    }

    /// Joins neighboring entries of one word, or of a word and its capitalized form, into one with
    /// the flags of all.
    pub fn combine(&self, entries: &[impl AsRef<str>]) -> Result<Vec<String>> {
        let mut call = bridge::Call::new(operations::WORD_TOOLS__COMBINE);
        call.put(&self.0);
        call.put_strings(entries);
        call.finish()
    }

    /// The language's affix rules. They are its own file, or for a compiled dictionary a listing in
    /// that format.
    pub fn affix_file(&self) -> Result<Vec<u8>> {
        let mut call = bridge::Call::new(operations::WORD_TOOLS__AFFIX_FILE);
        call.put(&self.0);
        call.finish()
    }

    /// The code for how a word sounds.
    pub fn soundslike(&self, word: &str) -> Result<String> {
        let mut call = bridge::Call::new(operations::WORD_TOOLS__SOUNDSLIKE);
        call.put(&self.0);
        call.put(word);
        call.finish()
    }

    /// Weeds a list out, as `validate-words`, `skip-invalid-words` and the keys beside them say.
    pub fn clean(&self, entries: &[impl AsRef<str>]) -> Result<CleanedList> {
        let mut call = bridge::Call::new(operations::WORD_TOOLS__CLEAN);
        call.put(&self.0);
        call.put_strings(entries);
        call.finish()
    }

    /// A compiled dictionary of the entries, for `master`, `extra-dicts` or `fromBytes`.
    pub fn compile(&self, entries: &[impl AsRef<str>]) -> Result<Vec<u8>> {
        let mut call = bridge::Call::new(operations::WORD_TOOLS__COMPILE);
        call.put(&self.0);
        call.put_strings(entries);
        call.finish()
    }

    /// The encoding that "none" stands for.
    pub fn dictionary_encoding(&self) -> Result<String> {
        let mut call = bridge::Call::new(operations::WORD_TOOLS__DICTIONARY_ENCODING);
        call.put(&self.0);
        call.finish()
    }

    /// The 8-bit encoding in which this language's files were usually saved before UTF-8.
    pub fn legacy_encoding(&self) -> Result<String> {
        let mut call = bridge::Call::new(operations::WORD_TOOLS__LEGACY_ENCODING);
        call.put(&self.0);
        call.finish()
    }

    /// The entries of the main dictionary.
    pub fn entries(&self) -> Result<Vec<String>> {
        let mut call = bridge::Call::new(operations::WORD_TOOLS__ENTRIES);
        call.put(&self.0);
        call.finish()
    }
}

object! { WordTools }

/// A piece of a document, of whole lines, as a filter gets it. No change moves a character, so
/// every index is also an index in the original.
pub trait FilterText: Send + Sync {
    /// The text as it is now. What earlier filters hid is spaces. Offsets count in what it last
    /// gave.
    fn value(&self) -> Result<String>;

    /// Hides a range from the checker. Line ends stay.
    fn blank(&self, start: usize, end: usize) -> Result<()>;

    /// Makes a range read as `decoded`, which must be no longer than it. A word goes on through it.
    fn decode(&self, start: usize, end: usize, decoded: &str) -> Result<()>;

    #[doc(hidden)]
    fn __handle(&self) -> Option<&bridge::Handle> {
        None
    }
}

/// A `FilterText` that came from the engine.
struct FilterTextProxy(bridge::Handle);

impl FilterText for FilterTextProxy {
    fn value(&self) -> Result<String> {
        let mut call = bridge::Call::new(operations::FILTER_TEXT__VALUE);
        call.put(&self.0);
        call.finish()
    }

    fn blank(&self, start: usize, end: usize) -> Result<()> {
        let mut call = bridge::Call::new(operations::FILTER_TEXT__BLANK);
        call.put(&self.0);
        call.put(&start);
        call.put(&end);
        call.finish()
    }

    fn decode(&self, start: usize, end: usize, decoded: &str) -> Result<()> {
        let mut call = bridge::Call::new(operations::FILTER_TEXT__DECODE);
        call.put(&self.0);
        call.put(&start);
        call.put(&end);
        call.put(decoded);
        call.finish()
    }

    fn __handle(&self) -> Option<&bridge::Handle> {
        Some(&self.0)
    }
}

impl FilterTextProxy {
    #[rustfmt::skip]
    #[allow(unused_variables, unreachable_code, clippy::match_single_binding)]
    fn answer(
        target: &(dyn FilterText + 'static),
        name: &str,
        arguments: &mut wire::Reader,
        result: &mut wire::Writer,
    ) -> Result<()> {
        match name {
            operations::FILTER_TEXT__VALUE => {
                result.put(&target.value()?);
            }
            operations::FILTER_TEXT__BLANK => {
                let start: usize = arguments.take()?;
                let end: usize = arguments.take()?;
                target.blank(start, end)?;
            }
            operations::FILTER_TEXT__DECODE => {
                let start: usize = arguments.take()?;
                let end: usize = arguments.take()?;
                let decoded: String = arguments.take()?;
                let decoded = &decoded;
                target.decode(start, end, decoded)?;
            }
            _ => return Err(bridge::absent(name)),
        }
        Ok(())
    }
}

interface! { FilterText, "filter text", FilterTextProxy }

/// The values of a filter's own options, by name. It throws for a name or a type that was not
/// declared.
pub trait FilterOptions: Send + Sync {
    /// A `bool` option.
    fn flag(&self, name: &str) -> Result<bool>;

    /// An `int` option.
    fn number(&self, name: &str) -> Result<i32>;

    /// A `string` option.
    fn text(&self, name: &str) -> Result<String>;

    /// A `list` option.
    fn list(&self, name: &str) -> Result<Vec<String>>;

    #[doc(hidden)]
    fn __handle(&self) -> Option<&bridge::Handle> {
        None
    }
}

/// A `FilterOptions` that came from the engine.
struct FilterOptionsProxy(bridge::Handle);

impl FilterOptions for FilterOptionsProxy {
    fn flag(&self, name: &str) -> Result<bool> {
        let mut call = bridge::Call::new(operations::FILTER_OPTIONS__FLAG);
        call.put(&self.0);
        call.put(name);
        call.finish()
    }

    fn number(&self, name: &str) -> Result<i32> {
        let mut call = bridge::Call::new(operations::FILTER_OPTIONS__NUMBER);
        call.put(&self.0);
        call.put(name);
        call.finish()
    }

    fn text(&self, name: &str) -> Result<String> {
        let mut call = bridge::Call::new(operations::FILTER_OPTIONS__TEXT);
        call.put(&self.0);
        call.put(name);
        call.finish()
    }

    fn list(&self, name: &str) -> Result<Vec<String>> {
        let mut call = bridge::Call::new(operations::FILTER_OPTIONS__LIST);
        call.put(&self.0);
        call.put(name);
        call.finish()
    }

    fn __handle(&self) -> Option<&bridge::Handle> {
        Some(&self.0)
    }
}

impl FilterOptionsProxy {
    #[rustfmt::skip]
    #[allow(unused_variables, unreachable_code, clippy::match_single_binding)]
    fn answer(
        target: &(dyn FilterOptions + 'static),
        name: &str,
        arguments: &mut wire::Reader,
        result: &mut wire::Writer,
    ) -> Result<()> {
        match name {
            operations::FILTER_OPTIONS__FLAG => {
                let name: String = arguments.take()?;
                let name = &name;
                result.put(&target.flag(name)?);
            }
            operations::FILTER_OPTIONS__NUMBER => {
                let name: String = arguments.take()?;
                let name = &name;
                result.put(&target.number(name)?);
            }
            operations::FILTER_OPTIONS__TEXT => {
                let name: String = arguments.take()?;
                let name = &name;
                result.put(&target.text(name)?);
            }
            operations::FILTER_OPTIONS__LIST => {
                let name: String = arguments.take()?;
                let name = &name;
                result.put(&target.list(name)?);
            }
            _ => return Err(bridge::absent(name)),
        }
        Ok(())
    }
}

interface! { FilterOptions, "filter options", FilterOptionsProxy }

/// Your own filter, at work on one document, which it gets in pieces of whole lines. It needs
/// at least one of `decode`, `process` and `encode`.
pub trait CustomFilter: Send + Sync {
    /// Whether it has the optional method "decode".
    fn has_decode(&self) -> Result<bool> {
        Ok(false)
    }

    /// Makes the format's escapes read as the characters that they stand for. It runs before all
    /// other filters.
    fn decode(&self, text: Arc<dyn FilterText>) -> Result<()> {
        let _ = text;
        Err(bridge::absent("decode"))
    }

    /// Whether it has the optional method "process".
    fn has_process(&self) -> Result<bool> {
        Ok(false)
    }

    /// Hides what is not prose. It runs after the built-in filters of formats.
    fn process(&self, text: Arc<dyn FilterText>) -> Result<()> {
        let _ = text;
        Err(bridge::absent("process"))
    }

    /// Whether it has the optional method "encode".
    fn has_encode(&self) -> Result<bool> {
        Ok(false)
    }

    /// Writes a replacement in the format. It is the reverse of `decode`.
    fn encode(&self, word: &str) -> Result<String> {
        let _ = word;
        Err(bridge::absent("encode"))
    }

    /// Whether it has the optional method "save".
    fn has_save(&self) -> Result<bool> {
        Ok(false)
    }

    /// All that it carries from one piece to the next, so that checking can resume from here.
    fn save(&self) -> Result<String> {
        Err(bridge::absent("save"))
    }

    /// Whether it has the optional method "restore".
    fn has_restore(&self) -> Result<bool> {
        Ok(false)
    }

    /// Goes back to what `save` gave.
    fn restore(&self, state: &str) -> Result<()> {
        let _ = state;
        Err(bridge::absent("restore"))
    }

    #[doc(hidden)]
    fn __handle(&self) -> Option<&bridge::Handle> {
        None
    }
}

/// A `CustomFilter` that came from the engine.
struct CustomFilterProxy(bridge::Handle);

impl CustomFilter for CustomFilterProxy {
    fn has_decode(&self) -> Result<bool> {
        let mut call = bridge::Call::new(operations::CUSTOM_FILTER__HAS_DECODE);
        call.put(&self.0);
        call.finish()
    }

    fn decode(&self, text: Arc<dyn FilterText>) -> Result<()> {
        let mut call = bridge::Call::new(operations::CUSTOM_FILTER__DECODE);
        call.put(&self.0);
        call.put(&text);
        call.finish()
    }

    fn has_process(&self) -> Result<bool> {
        let mut call = bridge::Call::new(operations::CUSTOM_FILTER__HAS_PROCESS);
        call.put(&self.0);
        call.finish()
    }

    fn process(&self, text: Arc<dyn FilterText>) -> Result<()> {
        let mut call = bridge::Call::new(operations::CUSTOM_FILTER__PROCESS);
        call.put(&self.0);
        call.put(&text);
        call.finish()
    }

    fn has_encode(&self) -> Result<bool> {
        let mut call = bridge::Call::new(operations::CUSTOM_FILTER__HAS_ENCODE);
        call.put(&self.0);
        call.finish()
    }

    fn encode(&self, word: &str) -> Result<String> {
        let mut call = bridge::Call::new(operations::CUSTOM_FILTER__ENCODE);
        call.put(&self.0);
        call.put(word);
        call.finish()
    }

    fn has_save(&self) -> Result<bool> {
        let mut call = bridge::Call::new(operations::CUSTOM_FILTER__HAS_SAVE);
        call.put(&self.0);
        call.finish()
    }

    fn save(&self) -> Result<String> {
        let mut call = bridge::Call::new(operations::CUSTOM_FILTER__SAVE);
        call.put(&self.0);
        call.finish()
    }

    fn has_restore(&self) -> Result<bool> {
        let mut call = bridge::Call::new(operations::CUSTOM_FILTER__HAS_RESTORE);
        call.put(&self.0);
        call.finish()
    }

    fn restore(&self, state: &str) -> Result<()> {
        let mut call = bridge::Call::new(operations::CUSTOM_FILTER__RESTORE);
        call.put(&self.0);
        call.put(state);
        call.finish()
    }

    fn __handle(&self) -> Option<&bridge::Handle> {
        Some(&self.0)
    }
}

impl CustomFilterProxy {
    #[rustfmt::skip]
    #[allow(unused_variables, unreachable_code, clippy::match_single_binding)]
    fn answer(
        target: &(dyn CustomFilter + 'static),
        name: &str,
        arguments: &mut wire::Reader,
        result: &mut wire::Writer,
    ) -> Result<()> {
        match name {
            operations::CUSTOM_FILTER__HAS_DECODE => {
                result.put(&target.has_decode()?);
            }
            operations::CUSTOM_FILTER__DECODE => {
                let text: Arc<dyn FilterText> = arguments.take()?;
                target.decode(text)?;
            }
            operations::CUSTOM_FILTER__HAS_PROCESS => {
                result.put(&target.has_process()?);
            }
            operations::CUSTOM_FILTER__PROCESS => {
                let text: Arc<dyn FilterText> = arguments.take()?;
                target.process(text)?;
            }
            operations::CUSTOM_FILTER__HAS_ENCODE => {
                result.put(&target.has_encode()?);
            }
            operations::CUSTOM_FILTER__ENCODE => {
                let word: String = arguments.take()?;
                let word = &word;
                result.put(&target.encode(word)?);
            }
            operations::CUSTOM_FILTER__HAS_SAVE => {
                result.put(&target.has_save()?);
            }
            operations::CUSTOM_FILTER__SAVE => {
                result.put(&target.save()?);
            }
            operations::CUSTOM_FILTER__HAS_RESTORE => {
                result.put(&target.has_restore()?);
            }
            operations::CUSTOM_FILTER__RESTORE => {
                let state: String = arguments.take()?;
                let state = &state;
                target.restore(state)?;
            }
            _ => return Err(bridge::absent(name)),
        }
        Ok(())
    }
}

interface! { CustomFilter, "custom filter", CustomFilterProxy }

/// A filter of your own, for `registerFilter`.
pub trait FilterDefinition: Send + Sync {
    /// What the `filter` key calls it: lower-case words with hyphens between them.
    fn name(&self) -> Result<String>;

    fn description(&self) -> Result<String>;

    fn options(&self) -> Result<Option<Vec<FilterOption>>>;

    /// Makes the filter for one document.
    fn create(&self, options: Arc<dyn FilterOptions>) -> Result<Arc<dyn CustomFilter>>;

    #[doc(hidden)]
    fn __handle(&self) -> Option<&bridge::Handle> {
        None
    }
}

/// A `FilterDefinition` that came from the engine.
struct FilterDefinitionProxy(bridge::Handle);

impl FilterDefinition for FilterDefinitionProxy {
    fn name(&self) -> Result<String> {
        let mut call = bridge::Call::new(operations::FILTER_DEFINITION__NAME);
        call.put(&self.0);
        call.finish()
    }

    fn description(&self) -> Result<String> {
        let mut call = bridge::Call::new(operations::FILTER_DEFINITION__DESCRIPTION);
        call.put(&self.0);
        call.finish()
    }

    fn options(&self) -> Result<Option<Vec<FilterOption>>> {
        let mut call = bridge::Call::new(operations::FILTER_DEFINITION__OPTIONS);
        call.put(&self.0);
        call.finish()
    }

    fn create(&self, options: Arc<dyn FilterOptions>) -> Result<Arc<dyn CustomFilter>> {
        let mut call = bridge::Call::new(operations::FILTER_DEFINITION__CREATE);
        call.put(&self.0);
        call.put(&options);
        call.make().map(CustomFilterProxy::wrap)
    }

    fn __handle(&self) -> Option<&bridge::Handle> {
        Some(&self.0)
    }
}

impl FilterDefinitionProxy {
    #[rustfmt::skip]
    #[allow(unused_variables, unreachable_code, clippy::match_single_binding)]
    fn answer(
        target: &(dyn FilterDefinition + 'static),
        name: &str,
        arguments: &mut wire::Reader,
        result: &mut wire::Writer,
    ) -> Result<()> {
        match name {
            operations::FILTER_DEFINITION__NAME => {
                result.put(&target.name()?);
            }
            operations::FILTER_DEFINITION__DESCRIPTION => {
                result.put(&target.description()?);
            }
            operations::FILTER_DEFINITION__OPTIONS => {
                result.put(&target.options()?);
            }
            operations::FILTER_DEFINITION__CREATE => {
                let options: Arc<dyn FilterOptions> = arguments.take()?;
                result.put(&target.create(options)?);
            }
            _ => return Err(bridge::absent(name)),
        }
        Ok(())
    }
}

interface! { FilterDefinition, "filter definition", FilterDefinitionProxy }

/// What the censuses of a project's other documents say. A project vocabulary gives one.
pub trait ProjectTerms: Send + Sync {
    /// How many of them have the term in their prose. From nine on, the number makes no difference.
    fn files_with(&self, term: &str) -> Result<u32>;

    /// Whether any has it in its code.
    fn is_name(&self, term: &str) -> Result<bool>;

    /// Whether it has the optional method "is mentioned".
    fn has_is_mentioned(&self) -> Result<bool> {
        Ok(false)
    }

    /// Whether any has it among its mentions. That vouches for a word unless it is a likely typo.
    fn is_mentioned(&self, term: &str) -> Result<bool> {
        let _ = term;
        Err(bridge::absent("is mentioned"))
    }

    /// Whether it has the optional method "refers to".
    fn has_refers_to(&self) -> Result<bool> {
        Ok(false)
    }

    /// Whether the review of any of them says so. It is asked only before a heading is fixed.
    fn refers_to(&self, words: &str) -> Result<bool> {
        let _ = words;
        Err(bridge::absent("refers to"))
    }

    #[doc(hidden)]
    fn __handle(&self) -> Option<&bridge::Handle> {
        None
    }
}

/// A `ProjectTerms` that came from the engine.
struct ProjectTermsProxy(bridge::Handle);

impl ProjectTerms for ProjectTermsProxy {
    fn files_with(&self, term: &str) -> Result<u32> {
        let mut call = bridge::Call::new(operations::PROJECT_TERMS__FILES_WITH);
        call.put(&self.0);
        call.put(term);
        call.finish()
    }

    fn is_name(&self, term: &str) -> Result<bool> {
        let mut call = bridge::Call::new(operations::PROJECT_TERMS__IS_NAME);
        call.put(&self.0);
        call.put(term);
        call.finish()
    }

    fn has_is_mentioned(&self) -> Result<bool> {
        let mut call = bridge::Call::new(operations::PROJECT_TERMS__HAS_IS_MENTIONED);
        call.put(&self.0);
        call.finish()
    }

    fn is_mentioned(&self, term: &str) -> Result<bool> {
        let mut call = bridge::Call::new(operations::PROJECT_TERMS__IS_MENTIONED);
        call.put(&self.0);
        call.put(term);
        call.finish()
    }

    fn has_refers_to(&self) -> Result<bool> {
        let mut call = bridge::Call::new(operations::PROJECT_TERMS__HAS_REFERS_TO);
        call.put(&self.0);
        call.finish()
    }

    fn refers_to(&self, words: &str) -> Result<bool> {
        let mut call = bridge::Call::new(operations::PROJECT_TERMS__REFERS_TO);
        call.put(&self.0);
        call.put(words);
        call.finish()
    }

    fn __handle(&self) -> Option<&bridge::Handle> {
        Some(&self.0)
    }
}

impl ProjectTermsProxy {
    #[rustfmt::skip]
    #[allow(unused_variables, unreachable_code, clippy::match_single_binding)]
    fn answer(
        target: &(dyn ProjectTerms + 'static),
        name: &str,
        arguments: &mut wire::Reader,
        result: &mut wire::Writer,
    ) -> Result<()> {
        match name {
            operations::PROJECT_TERMS__FILES_WITH => {
                let term: String = arguments.take()?;
                let term = &term;
                result.put(&target.files_with(term)?);
            }
            operations::PROJECT_TERMS__IS_NAME => {
                let term: String = arguments.take()?;
                let term = &term;
                result.put(&target.is_name(term)?);
            }
            operations::PROJECT_TERMS__HAS_IS_MENTIONED => {
                result.put(&target.has_is_mentioned()?);
            }
            operations::PROJECT_TERMS__IS_MENTIONED => {
                let term: String = arguments.take()?;
                let term = &term;
                result.put(&target.is_mentioned(term)?);
            }
            operations::PROJECT_TERMS__HAS_REFERS_TO => {
                result.put(&target.has_refers_to()?);
            }
            operations::PROJECT_TERMS__REFERS_TO => {
                let words: String = arguments.take()?;
                let words = &words;
                result.put(&target.refers_to(words)?);
            }
            _ => return Err(bridge::absent(name)),
        }
        Ok(())
    }
}

interface! { ProjectTerms, "project terms", ProjectTermsProxy }

/// Reads one line of a configuration file, whatever its key is. Nothing for a blank line or a
/// comment.
pub fn parse_setting(line: &str) -> Result<Option<SettingLine>> {
    let mut call = bridge::Call::new(operations::PARSE_SETTING);
    call.put(line);
    call.finish()
}

/// The dictionaries that a speller with this config could open, by name.
pub fn list_dictionaries(config: &Config) -> Result<Vec<DictInfo>> {
    let mut call = bridge::Call::new(operations::LIST_DICTIONARIES);
    call.put(config);
    call.finish()
}

/// The speller modules.
pub fn list_modules(config: &Config) -> Result<Vec<ModuleInfo>> {
    let mut call = bridge::Call::new(operations::LIST_MODULES);
    call.put(config);
    call.finish()
}

/// A replacement as it is written before some text. The dot that ends an abbreviation is left
/// out before one that ends the sentence. The cursor, the session and a review do this
/// themselves.
///
/// `after`: What follows the word. Only its first character counts.
pub fn fit_replacement(replacement: &str, after: &str) -> Result<String> {
    let mut call = bridge::Call::new(operations::FIT_REPLACEMENT);
    call.put(replacement);
    call.put(after);
    call.finish()
}

/// Adds a filter that the `filter` key can name from now on, and its options as keys.
pub fn register_filter(definition: Arc<dyn FilterDefinition>) -> Result<()> {
    let mut call = bridge::Call::new(operations::REGISTER_FILTER);
    call.put(&definition);
    call.finish()
}

/// The name and the description of each filter that this config can name.
pub fn list_filters(config: &Config) -> Result<Vec<StringPair>> {
    let mut call = bridge::Call::new(operations::LIST_FILTERS);
    call.put(config);
    call.finish()
}

/// The name and the description of each mode that this config can name.
pub fn list_modes(config: &Config) -> Result<Vec<StringPair>> {
    let mut call = bridge::Call::new(operations::LIST_MODES);
    call.put(config);
    call.finish()
}

/// The version of Aspell that this library stands in for, and then its own.
pub fn version_string() -> Result<String> {
    let call = bridge::Call::new(operations::VERSION_STRING);
    call.finish()
}

/// Forgets the dictionaries that spellers share, so that the next one reads its files again.
/// Open spellers are not affected. False if there is no cache of that name.
///
/// `which`: `dictionary`, `language`, `keyboard`, `encode` or `decode`. All of them when
/// omitted.
pub fn reset_cache(which: Option<&str>) -> Result<bool> {
    let mut call = bridge::Call::new(operations::RESET_CACHE);
    call.put(&which);
    call.finish()
}
