// Code generated from the spec. DO NOT EDIT.
// Automatically generated file. Change the spec and regenerate.

// Package spellwright is the Go interface of spellwright. A spell checker with Aspell's object
// model. Start at `Speller.open`. Whatever can fail returns a `Result`, whose error must be
// handled.
//
// Every call returns an error, since the engine is in another process. errors.Is matches it with
// the Err… kinds. Any goroutine may use any object. Text is UTF-8, and offsets count bytes.
package spellwright

import "context"

// Config: Values for the configuration keys. A speller's own config is live: a change takes effect
// at once, or is refused.
type Config struct {
	handle *handle
}

// NewConfig returns a config with every key at its default.
func NewConfig() (*Config, error) {
	call := newCall("config.create() config")
	return finishObject(call, wrapConfig, nil)
}

// Clone returns a copy that changes independently.
func (c *Config) Clone() (*Config, error) {
	call := newCall("config.clone() config")
	writeHandle(call, c.held())
	return finishObject(call, wrapConfig, nil)
}

// Assign makes this a copy of `other`.
func (c *Config) Assign(other *Config) error {
	call := newCall("config.assign(config)")
	writeHandle(call, c.held())
	encodeConfig(call, other)
	return finishEmpty(call)
}

// Replace sets a key, as a line of a configuration file would. The key may have a prefix: `dont-`,
// `disable-` or `enable-` for a boolean; `add-`, `rem-`, `remove-`, `clear-` or `lset-` for a
// list; `reset-` for any.
// value_: Usually "".
func (c *Config) Replace(key string, value_ string) error {
	call := newCall("config.replace(string, string)")
	writeHandle(call, c.held())
	writeString(call, key)
	writeString(call, value_)
	return finishEmpty(call)
}

// Apply sets several keys. If one is refused, none is set.
func (c *Config) Apply(options Options) error {
	call := newCall("config.apply(options)")
	writeHandle(call, c.held())
	writeOptions(call, options)
	return finishEmpty(call)
}

// Remove puts a key back to its default.
func (c *Config) Remove(key string) error {
	call := newCall("config.remove(string)")
	writeHandle(call, c.held())
	writeString(call, key)
	return finishEmpty(call)
}

// Have reports whether a key has been set.
func (c *Config) Have(key string) (bool, error) {
	call := newCall("config.have(string) bool")
	writeHandle(call, c.held())
	writeString(call, key)
	return finish(call, readBool)
}

// Retrieve returns the value of any key but a list, as text.
func (c *Config) Retrieve(key string) (string, error) {
	call := newCall("config.retrieve(string) string")
	writeHandle(call, c.held())
	writeString(call, key)
	return finish(call, readString)
}

// RetrieveBool returns the value of a boolean key.
func (c *Config) RetrieveBool(key string) (bool, error) {
	call := newCall("config.retrieve bool(string) bool")
	writeHandle(call, c.held())
	writeString(call, key)
	return finish(call, readBool)
}

// RetrieveInt returns the value of an integer key.
func (c *Config) RetrieveInt(key string) (int, error) {
	call := newCall("config.retrieve int(string) int")
	writeHandle(call, c.held())
	writeString(call, key)
	return finish(call, readInt)
}

// RetrieveList returns the items of a list key.
func (c *Config) RetrieveList(key string) ([]string, error) {
	call := newCall("config.retrieve list(string) list of string")
	writeHandle(call, c.held())
	writeString(call, key)
	return finish(call, readList(readString))
}

// GetDefault returns a key's default, with its references to other keys filled in.
func (c *Config) GetDefault(key string) (string, error) {
	call := newCall("config.get default(string) string")
	writeHandle(call, c.held())
	writeString(call, key)
	return finish(call, readString)
}

// KeyInfo returns the description of a key.
func (c *Config) KeyInfo(key string) (KeyInfo, error) {
	call := newCall("config.key info(string) key info")
	writeHandle(call, c.held())
	writeString(call, key)
	return finish(call, decodeKeyInfo)
}

// PossibleElements returns the description of every key.
// includeExtra: Whether the keys of `setExtra` are included. Usually true.
func (c *Config) PossibleElements(includeExtra bool) ([]KeyInfo, error) {
	call := newCall("config.possible elements(bool) key info enumeration")
	writeHandle(call, c.held())
	writeBool(call, includeExtra)
	return finish(call, readList(decodeKeyInfo))
}

// Elements returns the keys that have been set, and their values.
func (c *Config) Elements() ([]StringPair, error) {
	call := newCall("config.elements() string pair enumeration")
	writeHandle(call, c.held())
	return finish(call, readList(decodeStringPair))
}

// SetExtra makes this config accept an application's own keys, in place of any that were given
// before.
func (c *Config) SetExtra(keys []KeyInfo) error {
	call := newCall("config.set extra(list of key info)")
	writeHandle(call, c.held())
	writeList(encodeKeyInfo)(call, keys)
	return finishEmpty(call)
}

// ReadSettings reads `aspell.conf`, `~/.aspell.conf` and `ASPELL_CONF`, in that order, beneath
// what has been set here. A speller does this by itself.
func (c *Config) ReadSettings() error {
	call := newCall("config.read settings()")
	writeHandle(call, c.held())
	return finishEmpty(call)
}

// ReadFile sets the keys of a configuration file.
func (c *Config) ReadFile(path string) error {
	call := newCall("config.read file(string)")
	writeHandle(call, c.held())
	writeString(call, path)
	return finishEmpty(call)
}

// Warnings returns a message for each key that has been set but has no effect.
func (c *Config) Warnings() ([]string, error) {
	call := newCall("config.warnings() string enumeration")
	writeHandle(call, c.held())
	return finish(call, readList(readString))
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (c *Config) Close() error {
	c.held().close()
	return nil
}

func (c *Config) held() *handle {
	if c == nil {
		return nil
	}
	return c.handle
}

func wrapConfig(made *handle) *Config {
	return &Config{made}
}

func decodeConfig(r *reader) *Config {
	return wrapConfig(readHandle(r))
}

func encodeConfig(w *writer, value *Config) {
	writeHandle(w, value.held())
}

// StringList: Distinct strings, in the order in which they were added.
type StringList struct {
	handle *handle
}

// NewStringList returns an empty list.
func NewStringList() (*StringList, error) {
	call := newCall("string list.create() string list")
	return finishObject(call, wrapStringList, nil)
}

// Empty reports whether it has no items.
func (s *StringList) Empty() (bool, error) {
	call := newCall("string list.empty() bool")
	writeHandle(call, s.held())
	return finish(call, readBool)
}

// Size returns the number of items.
func (s *StringList) Size() (int, error) {
	call := newCall("string list.size() unsigned int")
	writeHandle(call, s.held())
	return finish(call, readUnsigned)
}

// Elements returns the items, as they are now.
func (s *StringList) Elements() ([]string, error) {
	call := newCall("string list.elements() string enumeration")
	writeHandle(call, s.held())
	return finish(call, readList(readString))
}

// Add adds an item. False if it was there already.
func (s *StringList) Add(item string) (bool, error) {
	call := newCall("string list.add(string) bool")
	writeHandle(call, s.held())
	writeString(call, item)
	return finish(call, readBool)
}

// Remove removes an item. False if it was not there.
func (s *StringList) Remove(item string) (bool, error) {
	call := newCall("string list.remove(string) bool")
	writeHandle(call, s.held())
	writeString(call, item)
	return finish(call, readBool)
}

// Contains reports whether it has an item.
func (s *StringList) Contains(item string) (bool, error) {
	call := newCall("string list.contains(string) bool")
	writeHandle(call, s.held())
	writeString(call, item)
	return finish(call, readBool)
}

// Clear removes every item.
func (s *StringList) Clear() error {
	call := newCall("string list.clear()")
	writeHandle(call, s.held())
	return finishEmpty(call)
}

// Clone returns a copy that changes independently.
func (s *StringList) Clone() (*StringList, error) {
	call := newCall("string list.clone() string list")
	writeHandle(call, s.held())
	return finishObject(call, wrapStringList, nil)
}

// Assign makes this a copy of `other`.
func (s *StringList) Assign(other *StringList) error {
	call := newCall("string list.assign(string list)")
	writeHandle(call, s.held())
	encodeStringList(call, other)
	return finishEmpty(call)
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (s *StringList) Close() error {
	s.held().close()
	return nil
}

func (s *StringList) held() *handle {
	if s == nil {
		return nil
	}
	return s.handle
}

func wrapStringList(made *handle) *StringList {
	return &StringList{made}
}

func decodeStringList(r *reader) *StringList {
	return wrapStringList(readHandle(r))
}

func encodeStringList(w *writer, value *StringList) {
	writeHandle(w, value.held())
}

// StringMap: Strings by key, in the order in which they were added. `add` gives a key the empty
// string.
type StringMap struct {
	handle *handle
}

// NewStringMap returns an empty map.
func NewStringMap() (*StringMap, error) {
	call := newCall("string map.create() string map")
	return finishObject(call, wrapStringMap, nil)
}

// Empty reports whether it has no items.
func (s *StringMap) Empty() (bool, error) {
	call := newCall("string map.empty() bool")
	writeHandle(call, s.held())
	return finish(call, readBool)
}

// Size returns the number of items.
func (s *StringMap) Size() (int, error) {
	call := newCall("string map.size() unsigned int")
	writeHandle(call, s.held())
	return finish(call, readUnsigned)
}

// Elements returns the items, as they are now.
func (s *StringMap) Elements() ([]StringPair, error) {
	call := newCall("string map.elements() string pair enumeration")
	writeHandle(call, s.held())
	return finish(call, readList(decodeStringPair))
}

// Add adds an item. False if it was there already.
func (s *StringMap) Add(item string) (bool, error) {
	call := newCall("string map.add(string) bool")
	writeHandle(call, s.held())
	writeString(call, item)
	return finish(call, readBool)
}

// Remove removes an item. False if it was not there.
func (s *StringMap) Remove(item string) (bool, error) {
	call := newCall("string map.remove(string) bool")
	writeHandle(call, s.held())
	writeString(call, item)
	return finish(call, readBool)
}

// Contains reports whether it has an item.
func (s *StringMap) Contains(item string) (bool, error) {
	call := newCall("string map.contains(string) bool")
	writeHandle(call, s.held())
	writeString(call, item)
	return finish(call, readBool)
}

// Clear removes every item.
func (s *StringMap) Clear() error {
	call := newCall("string map.clear()")
	writeHandle(call, s.held())
	return finishEmpty(call)
}

// Clone returns a copy that changes independently.
func (s *StringMap) Clone() (*StringMap, error) {
	call := newCall("string map.clone() string map")
	writeHandle(call, s.held())
	return finishObject(call, wrapStringMap, nil)
}

// Assign makes this a copy of `other`.
func (s *StringMap) Assign(other *StringMap) error {
	call := newCall("string map.assign(string map)")
	writeHandle(call, s.held())
	encodeStringMap(call, other)
	return finishEmpty(call)
}

// Insert gives a new key its value. False, with nothing changed, if the key has one.
func (s *StringMap) Insert(key string, value_ string) (bool, error) {
	call := newCall("string map.insert(string, string) bool")
	writeHandle(call, s.held())
	writeString(call, key)
	writeString(call, value_)
	return finish(call, readBool)
}

// Replace gives a key its value, whether or not it has one. Always true.
func (s *StringMap) Replace(key string, value_ string) (bool, error) {
	call := newCall("string map.replace(string, string) bool")
	writeHandle(call, s.held())
	writeString(call, key)
	writeString(call, value_)
	return finish(call, readBool)
}

// Lookup returns the value of a key, if it has one.
func (s *StringMap) Lookup(key string) (*string, error) {
	call := newCall("string map.lookup(string) optional string")
	writeHandle(call, s.held())
	writeString(call, key)
	return finish(call, readOptional(readString))
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (s *StringMap) Close() error {
	s.held().close()
	return nil
}

func (s *StringMap) held() *handle {
	if s == nil {
		return nil
	}
	return s.handle
}

func wrapStringMap(made *handle) *StringMap {
	return &StringMap{made}
}

func decodeStringMap(r *reader) *StringMap {
	return wrapStringMap(readHandle(r))
}

func encodeStringMap(w *writer, value *StringMap) {
	writeHandle(w, value.held())
}

// DocumentChecker: Checks one document after another, each in pieces of whole lines. Filters keep
// their state from one piece to the next, so the result does not depend on how the document is
// cut.
type DocumentChecker struct {
	handle *handle
}

// NewDocumentChecker returns a checker that uses `speller` and follows its configuration.
func NewDocumentChecker(speller *Speller) (*DocumentChecker, error) {
	call := newCall("document checker.create(speller) document checker")
	encodeSpeller(call, speller)
	return finishObject(call, wrapDocumentChecker, nil)
}

// NewDocumentCheckerForFile returns a checker for one file. Unless `mode` is set, the file's name
// and start choose the mode. In every mode, comments such as `spellwright:off` hide text.
// path: Only its name counts. The file is not read.
// start: The file's first few kilobytes, as text.
func NewDocumentCheckerForFile(speller *Speller, path string, start string) (*DocumentChecker, error) {
	call := newCall("document checker.for file(speller, string, string) document checker")
	encodeSpeller(call, speller)
	writeString(call, path)
	writeString(call, start)
	return finishObject(call, wrapDocumentChecker, nil)
}

// Check returns the misspellings of the next piece. Offsets count from the start of the piece,
// lines from the start of the document.
func (d *DocumentChecker) Check(text string) ([]Misspelling, error) {
	call := newCall("document checker.check(encoded string) misspelling enumeration")
	writeHandle(call, d.held())
	writeString(call, text)
	return finish(call, readList(decodeMisspelling))
}

// List returns the misspelled words of the next piece, each with a line feed after it. It is
// faster than `check`, since it finds no places. Its lines do not count toward those of a later
// `check`.
func (d *DocumentChecker) List(text string) (string, error) {
	call := newCall("document checker.list(encoded string) encoded string")
	writeHandle(call, d.held())
	writeString(call, text)
	return finish(call, readString)
}

// ListUTF8: As `list`, from UTF-8 to UTF-8. It is faster still, since most of the piece never
// becomes a string.
func (d *DocumentChecker) ListUTF8(text []byte) ([]byte, error) {
	call := newCall("document checker.list utf8(bytes) bytes")
	writeHandle(call, d.held())
	writeBytes(call, text)
	return finish(call, readBytes)
}

// CheckWords returns every word of the next piece, correct or not.
func (d *DocumentChecker) CheckWords(text string) ([]CheckedWord, error) {
	call := newCall("document checker.check words(encoded string) checked word enumeration")
	writeHandle(call, d.held())
	writeString(call, text)
	return finish(call, readList(decodeCheckedWord))
}

// Reset starts a new document.
func (d *DocumentChecker) Reset() error {
	call := newCall("document checker.reset()")
	writeHandle(call, d.held())
	return finishEmpty(call)
}

// Mode returns the name of the mode that it checks in.
func (d *DocumentChecker) Mode() (string, error) {
	call := newCall("document checker.mode() string")
	writeHandle(call, d.held())
	return finish(call, readString)
}

// Encode returns a replacement as it must be written in this document's format, such as `R&amp;D`
// in HTML.
func (d *DocumentChecker) Encode(word string) (string, error) {
	call := newCall("document checker.encode(encoded string) encoded string")
	writeHandle(call, d.held())
	writeString(call, word)
	return finish(call, readString)
}

// EncodeAt: As `encode`, for a known place in the last piece. That also settles what depends on
// the place, such as an apostrophe in a program's string.
func (d *DocumentChecker) EncodeAt(word string, offset int) (string, error) {
	call := newCall("document checker.encode at(encoded string, offset) encoded string")
	writeHandle(call, d.held())
	writeString(call, word)
	writeUnsigned(call, offset)
	return finish(call, readString)
}

// Filtered returns the next piece as the filters leave it, with spaces for what they hide, and
// escapes decoded.
func (d *DocumentChecker) Filtered(text string) (string, error) {
	call := newCall("document checker.filtered(encoded string) encoded string")
	writeHandle(call, d.held())
	writeString(call, text)
	return finish(call, readString)
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (d *DocumentChecker) Close() error {
	d.held().close()
	return nil
}

func (d *DocumentChecker) held() *handle {
	if d == nil {
		return nil
	}
	return d.handle
}

func wrapDocumentChecker(made *handle) *DocumentChecker {
	return &DocumentChecker{made}
}

func decodeDocumentChecker(r *reader) *DocumentChecker {
	return wrapDocumentChecker(readHandle(r))
}

func encodeDocumentChecker(w *writer, value *DocumentChecker) {
	writeHandle(w, value.held())
}

// StreamChecker checks a document that comes in chunks, which may end anywhere: within a word, a
// line end or a character. Offsets and lines count from the start of the document, so the result
// is that of checking it whole.
type StreamChecker struct {
	handle *handle
}

// NewStreamChecker returns a checker that uses `speller` and follows its configuration.
func NewStreamChecker(speller *Speller) (*StreamChecker, error) {
	call := newCall("stream checker.create(speller) stream checker")
	encodeSpeller(call, speller)
	return finishObject(call, wrapStreamChecker, nil)
}

// NewStreamCheckerForFile returns a checker whose mode is chosen as a document checker's is.
// path: Only its name counts. The file is not read.
// start: The file's first few kilobytes, if they are at hand. Usually "".
func NewStreamCheckerForFile(speller *Speller, path string, start string) (*StreamChecker, error) {
	call := newCall("stream checker.for file(speller, string, string) stream checker")
	encodeSpeller(call, speller)
	writeString(call, path)
	writeString(call, start)
	return finishObject(call, wrapStreamChecker, nil)
}

// Write returns the misspellings of the lines that this chunk completes.
func (s *StreamChecker) Write(text string) ([]Misspelling, error) {
	call := newCall("stream checker.write(string) misspelling enumeration")
	writeHandle(call, s.held())
	writeString(call, text)
	return finish(call, readList(decodeMisspelling))
}

// WriteBytes: As `write`, for bytes. They are in the encoding of their byte-order mark, or else
// the speller's `encoding` if that is set, or else UTF-8 or the language's legacy encoding. Binary
// data is an error.
func (s *StreamChecker) WriteBytes(chunk []byte) ([]Misspelling, error) {
	call := newCall("stream checker.write bytes(bytes) misspelling enumeration")
	writeHandle(call, s.held())
	writeBytes(call, chunk)
	return finish(call, readList(decodeMisspelling))
}

// End returns the misspellings of the last line. What is written next begins a new document.
func (s *StreamChecker) End() ([]Misspelling, error) {
	call := newCall("stream checker.end() misspelling enumeration")
	writeHandle(call, s.held())
	return finish(call, readList(decodeMisspelling))
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (s *StreamChecker) Close() error {
	s.held().close()
	return nil
}

func (s *StreamChecker) held() *handle {
	if s == nil {
		return nil
	}
	return s.handle
}

func wrapStreamChecker(made *handle) *StreamChecker {
	return &StreamChecker{made}
}

func decodeStreamChecker(r *reader) *StreamChecker {
	return wrapStreamChecker(readHandle(r))
}

func encodeStreamChecker(w *writer, value *StreamChecker) {
	writeHandle(w, value.held())
}

// DocumentCursor is a place in a document that is being edited, which moves from one misspelling
// to the next. It reads the document in its speller's `mode`, and after an edit checks again only
// the lines that the edit affects.
type DocumentCursor struct {
	handle *handle
}

// NewDocumentCursor returns a cursor in an empty document. It follows the words and the
// configuration of `speller`.
func NewDocumentCursor(speller *Speller) (*DocumentCursor, error) {
	call := newCall("document cursor.create(speller) document cursor")
	encodeSpeller(call, speller)
	return finishObject(call, wrapDocumentCursor, nil)
}

// NewDocumentCursorForFile returns a cursor in an empty document, whose mode is chosen as a
// document checker's is.
// path: Only its name counts. The file is not read.
// start: The file's first few kilobytes, as text.
func NewDocumentCursorForFile(speller *Speller, path string, start string) (*DocumentCursor, error) {
	call := newCall("document cursor.for file(speller, string, string) document cursor")
	encodeSpeller(call, speller)
	writeString(call, path)
	writeString(call, start)
	return finishObject(call, wrapDocumentCursor, nil)
}

// SetText takes a new document, and goes to its start.
func (d *DocumentCursor) SetText(text string) error {
	call := newCall("document cursor.set text(encoded string)")
	writeHandle(call, d.held())
	writeString(call, text)
	return finishEmpty(call)
}

// Edit puts `text`, as it is, in place of a range. The cursor keeps its place in the text around
// it. If the edit touches the current word, `next` looks at that word again.
func (d *DocumentCursor) Edit(offset int, length int, text string) error {
	call := newCall("document cursor.edit(offset, length, encoded string)")
	writeHandle(call, d.held())
	writeUnsigned(call, offset)
	writeUnsigned(call, length)
	writeString(call, text)
	return finishEmpty(call)
}

// Update: Like `edit`, for an editor that knows only the whole new text.
func (d *DocumentCursor) Update(text string) error {
	call := newCall("document cursor.update(encoded string)")
	writeHandle(call, d.held())
	writeString(call, text)
	return finishEmpty(call)
}

// Text returns the document, with every edit and replacement.
func (d *DocumentCursor) Text() (string, error) {
	call := newCall("document cursor.text() encoded string")
	writeHandle(call, d.held())
	return finish(call, readString)
}

// Next goes to the first misspelling after the current one, or else to the first that ends after
// the position. If there is none, it goes to the end.
func (d *DocumentCursor) Next() (*Misspelling, error) {
	call := newCall("document cursor.next() optional misspelling")
	writeHandle(call, d.held())
	return finish(call, readOptional(decodeMisspelling))
}

// Previous goes to the last misspelling that starts before the position. If there is none, it goes
// to the start.
func (d *DocumentCursor) Previous() (*Misspelling, error) {
	call := newCall("document cursor.previous() optional misspelling")
	writeHandle(call, d.held())
	return finish(call, readOptional(decodeMisspelling))
}

// Current returns the misspelling that the cursor is on, unless it has since been edited or become
// correct.
func (d *DocumentCursor) Current() (*Misspelling, error) {
	call := newCall("document cursor.current() optional misspelling")
	writeHandle(call, d.held())
	return finish(call, readOptional(decodeMisspelling))
}

// Skip goes to the end of the current misspelling, and no further.
func (d *DocumentCursor) Skip() error {
	call := newCall("document cursor.skip()")
	writeHandle(call, d.held())
	return finishEmpty(call)
}

// MoveTo goes to any place. The filters are there in the state that the text before it puts them
// in.
func (d *DocumentCursor) MoveTo(offset int) error {
	call := newCall("document cursor.move to(offset)")
	writeHandle(call, d.held())
	writeUnsigned(call, offset)
	return finishEmpty(call)
}

// Position: Where the cursor is. On a misspelling, that is its start.
func (d *DocumentCursor) Position() (int, error) {
	call := newCall("document cursor.position() offset")
	writeHandle(call, d.held())
	return finish(call, readUnsigned)
}

// Misspellings returns every misspelling of the document. The cursor does not move.
func (d *DocumentCursor) Misspellings() ([]Misspelling, error) {
	call := newCall("document cursor.misspellings() misspelling enumeration")
	writeHandle(call, d.held())
	return finish(call, readList(decodeMisspelling))
}

// MisspellingsIn returns the misspellings that overlap a range, such as the part that is on the
// screen.
func (d *DocumentCursor) MisspellingsIn(offset int, length int) ([]Misspelling, error) {
	call := newCall("document cursor.misspellings in(offset, length) misspelling enumeration")
	writeHandle(call, d.held())
	writeUnsigned(call, offset)
	writeUnsigned(call, length)
	return finish(call, readList(decodeMisspelling))
}

// Suggestions: Corrections for the current misspelling, the likeliest in its context first. None
// if there is no such word.
func (d *DocumentCursor) Suggestions() ([]string, error) {
	call := newCall("document cursor.suggestions() word list")
	writeHandle(call, d.held())
	return finish(call, readList(readString))
}

// Prose returns a range as the filters leave it, with spaces for what they hide and U+FFFC where
// code begins. It is the context that `suggestInContext` takes.
func (d *DocumentCursor) Prose(offset int, length int) (string, error) {
	call := newCall("document cursor.prose(offset, length) encoded string")
	writeHandle(call, d.held())
	writeUnsigned(call, offset)
	writeUnsigned(call, length)
	return finish(call, readString)
}

// Replace replaces the current misspelling and goes to the end of the replacement. Returns that as
// it was written, in the document's format.
func (d *DocumentCursor) Replace(replacement string) (string, error) {
	call := newCall("document cursor.replace(encoded string) encoded string")
	writeHandle(call, d.held())
	writeString(call, replacement)
	return finish(call, readString)
}

// ReplaceAll: Like `replace`, and also for each later misspelling of just the same letters.
// Returns how many in all.
func (d *DocumentCursor) ReplaceAll(replacement string) (int, error) {
	call := newCall("document cursor.replace all(encoded string) unsigned int")
	writeHandle(call, d.held())
	writeString(call, replacement)
	return finish(call, readUnsigned)
}

// AddToPersonal adds a word to its speller's personal list.
func (d *DocumentCursor) AddToPersonal(word string) error {
	call := newCall("document cursor.add to personal(encoded string)")
	writeHandle(call, d.held())
	writeString(call, word)
	return finishEmpty(call)
}

// AddToSession adds a word to its speller's session list.
func (d *DocumentCursor) AddToSession(word string) error {
	call := newCall("document cursor.add to session(encoded string)")
	writeHandle(call, d.held())
	writeString(call, word)
	return finishEmpty(call)
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (d *DocumentCursor) Close() error {
	d.held().close()
	return nil
}

func (d *DocumentCursor) held() *handle {
	if d == nil {
		return nil
	}
	return d.handle
}

func wrapDocumentCursor(made *handle) *DocumentCursor {
	return &DocumentCursor{made}
}

func decodeDocumentCursor(r *reader) *DocumentCursor {
	return wrapDocumentCursor(readHandle(r))
}

func encodeDocumentCursor(w *writer, value *DocumentCursor) {
	writeHandle(w, value.held())
}

// DictionaryManager keeps the spellers of an application in step. A personal word, a session word
// or a replacement that one of them is given is known to all that have the same language, and to
// those that join later.
type DictionaryManager struct {
	handle *handle
}

// NewDictionaryManager returns a manager without spellers.
func NewDictionaryManager() (*DictionaryManager, error) {
	call := newCall("dictionary manager.create() dictionary manager")
	return finishObject(call, wrapDictionaryManager, nil)
}

// AddSpeller lets a speller join, bringing its session words and whatever it has not saved. It can
// be in only one manager.
func (d *DictionaryManager) AddSpeller(speller *Speller) error {
	call := newCall("dictionary manager.add speller(speller)")
	writeHandle(call, d.held())
	encodeSpeller(call, speller)
	return finishEmpty(call)
}

// RemoveSpeller lets a speller leave, with the words that it has learned. False if it was not
// here.
func (d *DictionaryManager) RemoveSpeller(speller *Speller) (bool, error) {
	call := newCall("dictionary manager.remove speller(speller) bool")
	writeHandle(call, d.held())
	encodeSpeller(call, speller)
	return finish(call, readBool)
}

// SpellerCount returns the number of spellers that are here.
func (d *DictionaryManager) SpellerCount() (int, error) {
	call := newCall("dictionary manager.speller count() unsigned int")
	writeHandle(call, d.held())
	return finish(call, readUnsigned)
}

// SaveAllWordLists saves the lists of every speller, and of those that left with something
// unsaved. If a file fails, the rest are still saved, and the first error is returned.
func (d *DictionaryManager) SaveAllWordLists() error {
	call := newCall("dictionary manager.save all word lists()")
	writeHandle(call, d.held())
	return finishEmpty(call)
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (d *DictionaryManager) Close() error {
	d.held().close()
	return nil
}

func (d *DictionaryManager) held() *handle {
	if d == nil {
		return nil
	}
	return d.handle
}

func wrapDictionaryManager(made *handle) *DictionaryManager {
	return &DictionaryManager{made}
}

func decodeDictionaryManager(r *reader) *DictionaryManager {
	return wrapDictionaryManager(readHandle(r))
}

func encodeDictionaryManager(w *writer, value *DictionaryManager) {
	writeHandle(w, value.held())
}

// SpellSession: Goes through a text, a list or a word, tells of each misspelling, and does what it
// is answered. It has one task at a time.
type SpellSession struct {
	handle *handle
}

// NewSpellSession returns a session that checks with `speller`.
func NewSpellSession(speller *Speller) (*SpellSession, error) {
	call := newCall("spell session.create(speller) spell session")
	encodeSpeller(call, speller)
	return finishObject(call, wrapSpellSession, nil)
}

// Start loads what suggestions need, so that the first misspelling does not wait. The first check
// does this if nothing has.
func (s *SpellSession) Start() error {
	call := newCall("spell session.start()")
	writeHandle(call, s.held())
	return finishEmpty(call)
}

// CheckText checks a document, read in the speller's `mode`.
func (s *SpellSession) CheckText(text string) error {
	call := newCall("spell session.check text(encoded string)")
	writeHandle(call, s.held())
	writeString(call, text)
	return finishEmpty(call)
}

// CheckList checks each word of a list as it stands, with no filter.
func (s *SpellSession) CheckList(words []string) error {
	call := newCall("spell session.check list(list of encoded string)")
	writeHandle(call, s.held())
	writeList(writeString)(call, words)
	return finishEmpty(call)
}

// CheckWord checks one word, as a list of one.
func (s *SpellSession) CheckWord(word string) error {
	call := newCall("spell session.check word(encoded string)")
	writeHandle(call, s.held())
	writeString(call, word)
	return finishEmpty(call)
}

// Answer answers the `misspelling` event that came last. If it fails, the word can be answered
// again. A replacement is also stored, to be suggested first from now on.
// replacement: For the two actions that replace. Usually "".
func (s *SpellSession) Answer(action SpellAction, replacement string) error {
	call := newCall("spell session.answer(spell action, encoded string)")
	writeHandle(call, s.held())
	writeChoice[SpellAction](call, action)
	writeString(call, replacement)
	return finishEmpty(call)
}

// SetProgressResolution sets how many percent lie between `progress` events, from 1 to 100. At
// first it is 10.
func (s *SpellSession) SetProgressResolution(percent int) error {
	call := newCall("spell session.set progress resolution(unsigned int)")
	writeHandle(call, s.held())
	writeUnsigned(call, percent)
	return finishEmpty(call)
}

// Text returns the text of the latest check, with the corrections so far. For a list, the word
// that it has come to.
func (s *SpellSession) Text() (string, error) {
	call := newCall("spell session.text() encoded string")
	writeHandle(call, s.held())
	return finish(call, readString)
}

// ShutDown saves the speller's lists and closes the session. If saving fails, the session stays
// open.
func (s *SpellSession) ShutDown() error {
	call := newCall("spell session.shut down()")
	writeHandle(call, s.held())
	return finishEmpty(call)
}

// NextEvent does a little of the current task and says what happened. There is no event when no
// task is under way.
func (s *SpellSession) NextEvent() (SpellSessionEvent, error) {
	call := newCall("spell session.next event() optional spell session event")
	writeHandle(call, s.held())
	return finish(call, readNullable(decodeSpellSessionEvent))
}

// Cancel cancels the current task. Its last event still follows.
func (s *SpellSession) Cancel() error {
	call := newCall("spell session.cancel()")
	writeHandle(call, s.held())
	return finishEmpty(call)
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (s *SpellSession) Close() error {
	s.held().close()
	return nil
}

func (s *SpellSession) held() *handle {
	if s == nil {
		return nil
	}
	return s.handle
}

func wrapSpellSession(made *handle) *SpellSession {
	return &SpellSession{made}
}

func decodeSpellSession(r *reader) *SpellSession {
	return wrapSpellSession(readHandle(r))
}

func encodeSpellSession(w *writer, value *SpellSession) {
	writeHandle(w, value.held())
}

// Linter: Finds and corrects the slips of texts, and tells them from jargon. It follows the words
// of its speller, and the keys of the section `lint`.
type Linter struct {
	handle *handle
}

// NewLinter returns a linter that judges by `speller`.
func NewLinter(speller *Speller) (*Linter, error) {
	call := newCall("linter.create(speller) linter")
	encodeSpeller(call, speller)
	return finishObject(call, wrapLinter, nil)
}

// Accept has these words pass, whatever their capitals, and their possessives too. They are not
// suggested. Of one with digits or hyphens, each run of letters passes by itself.
func (l *Linter) Accept(words []string) error {
	call := newCall("linter.accept(list of string)")
	writeHandle(call, l.held())
	writeList(writeString)(call, words)
	return finishEmpty(call)
}

// CanFix reports whether any correction in this language can be sure. That is so only for English.
func (l *Linter) CanFix() (bool, error) {
	call := newCall("linter.can fix() bool")
	writeHandle(call, l.held())
	return finish(call, readBool)
}

// Check returns the findings of a text that stands alone.
// path: A file's name, which chooses the mode. The file is not read. Without one it is the
// speller's mode.
func (l *Linter) Check(text string, path *string) ([]Finding, error) {
	call := newCall("linter.check(encoded string, optional string) list of finding")
	writeHandle(call, l.held())
	writeString(call, text)
	writeOptional(writeString)(call, path)
	return finish(call, readList(decodeFinding))
}

// Correct makes the corrections that are safe to make unseen, as `lint --fix` does.
// path: As for `check`.
func (l *Linter) Correct(text string, path *string) (CorrectedText, error) {
	call := newCall("linter.correct(encoded string, optional string) corrected text")
	writeHandle(call, l.held())
	writeString(call, text)
	writeOptional(writeString)(call, path)
	return finish(call, decodeCorrectedText)
}

// CorrectQuery returns the best reading of a search query or a line of OCR. It joins, splits and
// mends words, and leaves names alone. Unless `can fix`, it gives the text as it is, with a
// confidence of 0.
func (l *Linter) CorrectQuery(text string) (CorrectedQuery, error) {
	call := newCall("linter.correct query(encoded string) corrected query")
	writeHandle(call, l.held())
	writeString(call, text)
	return finish(call, decodeCorrectedQuery)
}

// CheckMany: As `check`, for each of many texts.
// path: It chooses the mode of them all.
func (l *Linter) CheckMany(texts []string, path *string) ([][]Finding, error) {
	call := newCall("linter.check many(list of encoded string, optional string) list of list of finding")
	writeHandle(call, l.held())
	writeList(writeString)(call, texts)
	writeOptional(writeString)(call, path)
	return finish(call, readList(readList(decodeFinding)))
}

// CorrectMany: As `correct`, for each of many texts.
// path: It chooses the mode of them all.
func (l *Linter) CorrectMany(texts []string, path *string) ([]CorrectedText, error) {
	call := newCall("linter.correct many(list of encoded string, optional string) list of corrected text")
	writeHandle(call, l.held())
	writeList(writeString)(call, texts)
	writeOptional(writeString)(call, path)
	return finish(call, readList(decodeCorrectedText))
}

// CorrectQueries: As `correctQuery`, for each of many texts.
func (l *Linter) CorrectQueries(texts []string) ([]CorrectedQuery, error) {
	call := newCall("linter.correct queries(list of encoded string) list of corrected query")
	writeHandle(call, l.held())
	writeList(writeString)(call, texts)
	return finish(call, readList(decodeCorrectedQuery))
}

// CheckLater: As `checkMany`, but other calls go on between one text and the next. It refuses a
// registered filter.
// path: It chooses the mode of them all.
func (l *Linter) CheckLater(ctx context.Context, texts []string, path *string) ([][]Finding, error) {
	call := newAsyncCall(ctx, "linter.check later(list of encoded string, optional string) list of list of finding")
	writeHandle(call, l.held())
	writeList(writeString)(call, texts)
	writeOptional(writeString)(call, path)
	return finish(call, readList(readList(decodeFinding)))
}

// CorrectLater: As `correctMany`, but other calls go on between one text and the next. It refuses
// a registered filter.
// path: It chooses the mode of them all.
func (l *Linter) CorrectLater(ctx context.Context, texts []string, path *string) ([]CorrectedText, error) {
	call := newAsyncCall(ctx, "linter.correct later(list of encoded string, optional string) list of corrected text")
	writeHandle(call, l.held())
	writeList(writeString)(call, texts)
	writeOptional(writeString)(call, path)
	return finish(call, readList(decodeCorrectedText))
}

// CorrectQueriesLater: As `correctQueries`, but other calls go on between one text and the next.
func (l *Linter) CorrectQueriesLater(ctx context.Context, texts []string) ([]CorrectedQuery, error) {
	call := newAsyncCall(ctx, "linter.correct queries later(list of encoded string) list of corrected query")
	writeHandle(call, l.held())
	writeList(writeString)(call, texts)
	return finish(call, readList(decodeCorrectedQuery))
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (l *Linter) Close() error {
	l.held().close()
	return nil
}

func (l *Linter) held() *handle {
	if l == nil {
		return nil
	}
	return l.handle
}

func wrapLinter(made *handle) *Linter {
	return &Linter{made}
}

func decodeLinter(r *reader) *Linter {
	return wrapLinter(readHandle(r))
}

func encodeLinter(w *writer, value *Linter) {
	writeHandle(w, value.held())
}

// Review is the findings of a cursor's document: its misspellings, less the data, the code and the
// jargon among them. It follows the cursor's edits, and reads again only the lines that they
// affect.
type Review struct {
	handle *handle
}

// NewReview returns a review by `linter`, which must have the same speller as `cursor`.
func NewReview(linter *Linter, cursor *DocumentCursor) (*Review, error) {
	call := newCall("review.create(linter, document cursor) review")
	encodeLinter(call, linter)
	encodeDocumentCursor(call, cursor)
	return finishObject(call, wrapReview, nil)
}

// Text returns the text of the cursor's document, in which the findings have their places.
func (r *Review) Text() (string, error) {
	call := newCall("review.text() encoded string")
	writeHandle(call, r.held())
	return finish(call, readString)
}

// SkipReason: Why the document has no findings and no census, if that is so.
func (r *Review) SkipReason() (*SkipReason, error) {
	call := newCall("review.skip reason() optional skip reason")
	writeHandle(call, r.held())
	return finish(call, readOptional(readChoice[SkipReason]))
}

// Ignores reports whether a comment of the document, such as `spellwright:ignore WORD`, accepts
// this word.
func (r *Review) Ignores(word string) (bool, error) {
	call := newCall("review.ignores(string) bool")
	writeHandle(call, r.held())
	writeString(call, word)
	return finish(call, readBool)
}

// Census: What the document adds to the terms of its project.
func (r *Review) Census() (Census, error) {
	call := newCall("review.census() census")
	writeHandle(call, r.held())
	return finish(call, decodeCensus)
}

// SuspectCount: How many findings there could be, before the project's terms and the keys have
// ruled any out.
func (r *Review) SuspectCount() (int, error) {
	call := newCall("review.suspect count() unsigned int")
	writeHandle(call, r.held())
	return finish(call, readUnsigned)
}

// Findings returns the findings, in order, from the first that starts at `offset` or after it.
// offset: Usually 0.
// limit: The most to give.
func (r *Review) Findings(terms ProjectTerms, offset int, limit *int) ([]Finding, error) {
	call := newCall("review.findings(optional project terms, offset, optional unsigned int) list of finding")
	writeHandle(call, r.held())
	writeNullable(encodeProjectTerms)(call, terms)
	writeUnsigned(call, offset)
	writeOptional(writeUnsigned)(call, limit)
	return finish(call, readList(decodeFinding))
}

// RefersTo reports whether these words stand anywhere but in the document's prose, as they do in a
// link to a heading.
func (r *Review) RefersTo(words string) (bool, error) {
	call := newCall("review.refers to(string) bool")
	writeHandle(call, r.held())
	writeString(call, words)
	return finish(call, readBool)
}

// IsLikelyTypo reports whether `report typos` would have this finding.
func (r *Review) IsLikelyTypo(finding Finding) (bool, error) {
	call := newCall("review.is likely typo(finding) bool")
	writeHandle(call, r.held())
	encodeFinding(call, finding)
	return finish(call, readBool)
}

// Corrections returns the ways to put a finding right, the likeliest in its context first.
func (r *Review) Corrections(finding Finding) ([]Correction, error) {
	call := newCall("review.corrections(finding) list of correction")
	writeHandle(call, r.held())
	encodeFinding(call, finding)
	return finish(call, readList(decodeCorrection))
}

// CorrectionTo returns the edit that puts a word of your choice in a finding's place, written as
// that place needs.
func (r *Review) CorrectionTo(finding Finding, word string) (Correction, error) {
	call := newCall("review.correction to(finding, encoded string) correction")
	writeHandle(call, r.held())
	encodeFinding(call, finding)
	writeString(call, word)
	return finish(call, decodeCorrection)
}

// Fix returns the correction that is safe to make unseen, if there is one.
func (r *Review) Fix(finding Finding) (*Correction, error) {
	call := newCall("review.fix(finding) optional correction")
	writeHandle(call, r.held())
	encodeFinding(call, finding)
	return finish(call, readOptional(decodeCorrection))
}

// FixWithTerms returns the correction that is safe to make unseen, if there is one.
// terms: Those of its project, whose other documents may have the word as a name, or link to it.
func (r *Review) FixWithTerms(finding Finding, terms ProjectTerms) (*Correction, error) {
	call := newCall("review.fix(finding) optional correction")
	writeHandle(call, r.held())
	encodeFinding(call, finding)
	writeNullable(encodeProjectTerms)(call, terms)
	return finish(call, readOptional(decodeCorrection))
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (r *Review) Close() error {
	r.held().close()
	return nil
}

func (r *Review) held() *handle {
	if r == nil {
		return nil
	}
	return r.handle
}

func wrapReview(made *handle) *Review {
	return &Review{made}
}

func decodeReview(r *reader) *Review {
	return wrapReview(readHandle(r))
}

func encodeReview(w *writer, value *Review) {
	writeHandle(w, value.held())
}

// ProjectVocabulary is the censuses of a project's documents, summed, from which the project's own
// terms are known.
type ProjectVocabulary struct {
	handle *handle
}

// NewProjectVocabulary returns the vocabulary of no document.
func NewProjectVocabulary() (*ProjectVocabulary, error) {
	call := newCall("project vocabulary.create() project vocabulary")
	return finishObject(call, wrapProjectVocabulary, nil)
}

// NewProjectVocabularyFromCounts returns the part of another vocabulary that its `counts` gave, as
// in another thread.
func NewProjectVocabularyFromCounts(counts []TermCount) (*ProjectVocabulary, error) {
	call := newCall("project vocabulary.from counts(list of term count) project vocabulary")
	writeList(encodeTermCount)(call, counts)
	return finishObject(call, wrapProjectVocabulary, nil)
}

// Add counts one more document.
func (p *ProjectVocabulary) Add(census Census) error {
	call := newCall("project vocabulary.add(census)")
	writeHandle(call, p.held())
	encodeCensus(call, census)
	return finishEmpty(call)
}

// Remove takes back a census that was added, as when its document has changed.
func (p *ProjectVocabulary) Remove(census Census) error {
	call := newCall("project vocabulary.remove(census)")
	writeHandle(call, p.held())
	encodeCensus(call, census)
	return finishEmpty(call)
}

// Terms: What a review takes. It follows later changes of the vocabulary.
// own: That of the document under review, if it was added. A document does not vouch for itself.
func (p *ProjectVocabulary) Terms(own *Census) (ProjectTerms, error) {
	call := newCall("project vocabulary.terms(optional census) project terms")
	writeHandle(call, p.held())
	writeOptional(encodeCensus)(call, own)
	return finishObject(call, wrapProjectTerms, nil)
}

// Counts: All that the findings of one document depend on, as plain data.
// prose: That of its census.
// isAdded: Whether its census was added, and so must not count for it.
func (p *ProjectVocabulary) Counts(prose []string, isAdded bool) ([]TermCount, error) {
	call := newCall("project vocabulary.counts(list of string, bool) list of term count")
	writeHandle(call, p.held())
	writeList(writeString)(call, prose)
	writeBool(call, isAdded)
	return finish(call, readList(decodeTermCount))
}

// Unsettled: Those of these terms whose findings a further document could change.
func (p *ProjectVocabulary) Unsettled(terms []string) ([]string, error) {
	call := newCall("project vocabulary.unsettled(list of string) list of string")
	writeHandle(call, p.held())
	writeList(writeString)(call, terms)
	return finish(call, readList(readString))
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (p *ProjectVocabulary) Close() error {
	p.held().close()
	return nil
}

func (p *ProjectVocabulary) held() *handle {
	if p == nil {
		return nil
	}
	return p.handle
}

func wrapProjectVocabulary(made *handle) *ProjectVocabulary {
	return &ProjectVocabulary{made}
}

func decodeProjectVocabulary(r *reader) *ProjectVocabulary {
	return wrapProjectVocabulary(readHandle(r))
}

func encodeProjectVocabulary(w *writer, value *ProjectVocabulary) {
	writeHandle(w, value.held())
}

// TermSearch is a quick way to pass over the documents whose censuses cannot have any of some
// terms.
type TermSearch struct {
	handle *handle
}

// NewTermSearch returns a search for terms of a census's prose.
func NewTermSearch(terms []string) (*TermSearch, error) {
	call := newCall("term search.create(list of string) term search")
	writeList(writeString)(call, terms)
	return finishObject(call, wrapTermSearch, nil)
}

// Matches reports whether a document may bear on any of them. It is never false of one that does.
func (t *TermSearch) Matches(text string) (bool, error) {
	call := newCall("term search.matches(string) bool")
	writeHandle(call, t.held())
	writeString(call, text)
	return finish(call, readBool)
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (t *TermSearch) Close() error {
	t.held().close()
	return nil
}

func (t *TermSearch) held() *handle {
	if t == nil {
		return nil
	}
	return t.handle
}

func wrapTermSearch(made *handle) *TermSearch {
	return &TermSearch{made}
}

func decodeTermSearch(r *reader) *TermSearch {
	return wrapTermSearch(readHandle(r))
}

func encodeTermSearch(w *writer, value *TermSearch) {
	writeHandle(w, value.held())
}

// Speller: Checks words against a main dictionary, a personal list and a session list, and
// suggests corrections.
type Speller struct {
	handle *handle
}

// OpenSpeller opens a speller. The options go over the user's configuration files.
func OpenSpeller(options Options) (*Speller, error) {
	call := newCall("speller.open(options) speller")
	writeOptions(call, options)
	return finishObject(call, wrapSpeller, nil)
}

// NewSpellerFromConfig opens a speller with a copy of `config`, over the user's configuration
// files.
func NewSpellerFromConfig(config *Config) (*Speller, error) {
	call := newCall("speller.from config(config) speller")
	encodeConfig(call, config)
	return finishObject(call, wrapSpeller, nil)
}

// NewSpellerFromBytes opens a speller on a dictionary that is in memory, as in a browser.
// dictionary: A Hunspell `.dic`, a compiled dictionary or a plain word list.
// affix: The `.aff` of a Hunspell dictionary.
func NewSpellerFromBytes(dictionary []byte, affix *[]byte, options Options) (*Speller, error) {
	call := newCall("speller.from bytes(bytes, optional bytes, options) speller")
	writeBytes(call, dictionary)
	writeOptional(writeBytes)(call, affix)
	writeOptions(call, options)
	return finishObject(call, wrapSpeller, nil)
}

// Check reports whether a word is spelled correctly.
func (s *Speller) Check(word string) (bool, error) {
	call := newCall("speller.check(encoded string) bool")
	writeHandle(call, s.held())
	writeString(call, word)
	return finish(call, readBool)
}

// Suggest: Corrections for a word, the likeliest first. A stored replacement comes before all
// others.
func (s *Speller) Suggest(word string) ([]string, error) {
	call := newCall("speller.suggest(encoded string) word list")
	writeHandle(call, s.held())
	writeString(call, word)
	return finish(call, readList(readString))
}

// SuggestInContext: As `suggest`, in an order that also weighs the words around the misspelling.
// With no language model for the language, it is the order of `suggest`.
// before: The prose before the word. Only its last few words count.
// after: The prose after it.
func (s *Speller) SuggestInContext(word string, before string, after string) ([]string, error) {
	call := newCall("speller.suggest in context(encoded string, encoded string, encoded string) word list")
	writeHandle(call, s.held())
	writeString(call, word)
	writeString(call, before)
	writeString(call, after)
	return finish(call, readList(readString))
}

// SuggestScored: What `suggestInContext` gives, each with its probability. They add up to less
// than 1, since the word that was meant may not be among them.
// before: The prose before the word. Usually "".
// after: The prose after it. Usually "".
func (s *Speller) SuggestScored(word string, before string, after string) ([]ScoredSuggestion, error) {
	call := newCall("speller.suggest scored(encoded string, encoded string, encoded string) list of scored suggestion")
	writeHandle(call, s.held())
	writeString(call, word)
	writeString(call, before)
	writeString(call, after)
	return finish(call, readList(decodeScoredSuggestion))
}

// Complete: Words that begin with `prefix`, the commonest first.
// limit: Usually 10.
func (s *Speller) Complete(prefix string, limit int) ([]string, error) {
	call := newCall("speller.complete(encoded string, unsigned int) word list")
	writeHandle(call, s.held())
	writeString(call, prefix)
	writeUnsigned(call, limit)
	return finish(call, readList(readString))
}

// Stem returns the dictionary entry that a word is inflected from, if the dictionary knows it by
// its affixes.
func (s *Speller) Stem(word string) (*string, error) {
	call := newCall("speller.stem(encoded string) optional encoded string")
	writeHandle(call, s.held())
	writeString(call, word)
	return finish(call, readOptional(readString))
}

// Guess ways to read a word as an entry and an affix that the dictionary does not join, such as
// `cat+ly`.
func (s *Speller) Guess(word string) ([]string, error) {
	call := newCall("speller.guess(encoded string) word list")
	writeHandle(call, s.held())
	writeString(call, word)
	return finish(call, readList(readString))
}

// CheckText returns the misspellings of a whole document, read in the configured `mode`.
func (s *Speller) CheckText(text string) ([]Misspelling, error) {
	call := newCall("speller.check text(encoded string) misspelling enumeration")
	writeHandle(call, s.held())
	writeString(call, text)
	return finish(call, readList(decodeMisspelling))
}

// AddToPersonal adds a word to the personal list. It reaches the file when the lists are saved.
func (s *Speller) AddToPersonal(word string) error {
	call := newCall("speller.add to personal(encoded string)")
	writeHandle(call, s.held())
	writeString(call, word)
	return finishEmpty(call)
}

// AddToSession accepts a word until the session is cleared.
func (s *Speller) AddToSession(word string) error {
	call := newCall("speller.add to session(encoded string)")
	writeHandle(call, s.held())
	writeString(call, word)
	return finishEmpty(call)
}

// AddTerms adds names and terms to the session. Unlike the words of `addToSession`, they may have
// digits and marks, as "B2Bify" and "Wi-Fi" do, and in English their possessives are added too.
func (s *Speller) AddTerms(terms []string) error {
	call := newCall("speller.add terms(list of encoded string)")
	writeHandle(call, s.held())
	writeList(writeString)(call, terms)
	return finishEmpty(call)
}

// ClearSession forgets the session's words.
func (s *Speller) ClearSession() error {
	call := newCall("speller.clear session()")
	writeHandle(call, s.held())
	return finishEmpty(call)
}

// StoreReplacement remembers a correction, to be suggested first from now on.
func (s *Speller) StoreReplacement(misspelling string, correction string) error {
	call := newCall("speller.store replacement(encoded string, encoded string)")
	writeHandle(call, s.held())
	writeString(call, misspelling)
	writeString(call, correction)
	return finishEmpty(call)
}

// SaveAllWordLists saves the personal and replacement lists. Each file is merged, under a lock,
// with what others have saved meanwhile, and replaced in one step.
func (s *Speller) SaveAllWordLists() error {
	call := newCall("speller.save all word lists()")
	writeHandle(call, s.held())
	return finishEmpty(call)
}

// PersonalWordList returns the personal words, saved or not.
func (s *Speller) PersonalWordList() ([]string, error) {
	call := newCall("speller.personal word list() word list")
	writeHandle(call, s.held())
	return finish(call, readList(readString))
}

// SessionWordList returns the session's words.
func (s *Speller) SessionWordList() ([]string, error) {
	call := newCall("speller.session word list() word list")
	writeHandle(call, s.held())
	return finish(call, readList(readString))
}

// MainWordList returns every form of every word of the main dictionary, but for compounds.
func (s *Speller) MainWordList() ([]string, error) {
	call := newCall("speller.main word list() word list")
	writeHandle(call, s.held())
	return finish(call, readList(readString))
}

// ReplacementList returns the stored replacements, each misspelling with its correction.
func (s *Speller) ReplacementList() ([]StringPair, error) {
	call := newCall("speller.replacement list() string pair enumeration")
	writeHandle(call, s.held())
	return finish(call, readList(decodeStringPair))
}

// Config: This speller's live configuration.
func (s *Speller) Config() (*Config, error) {
	call := newCall("speller.config() config")
	writeHandle(call, s.held())
	return finishObject(call, wrapConfig, s.held())
}

// DictionaryEncoding returns the encoding that "none" stands for, which is the dictionary's 8-bit
// one if that is standard, or else UTF-8.
func (s *Speller) DictionaryEncoding() (string, error) {
	call := newCall("speller.dictionary encoding() string")
	writeHandle(call, s.held())
	return finish(call, readString)
}

// LegacyEncoding returns the 8-bit encoding in which this language's files were usually saved
// before UTF-8.
func (s *Speller) LegacyEncoding() (string, error) {
	call := newCall("speller.legacy encoding() string")
	writeHandle(call, s.held())
	return finish(call, readString)
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (s *Speller) Close() error {
	s.held().close()
	return nil
}

func (s *Speller) held() *handle {
	if s == nil {
		return nil
	}
	return s.handle
}

func wrapSpeller(made *handle) *Speller {
	return &Speller{made}
}

func decodeSpeller(r *reader) *Speller {
	return wrapSpeller(readHandle(r))
}

func encodeSpeller(w *writer, value *Speller) {
	writeHandle(w, value.held())
}

// ModelTrainer makes a language model from text, for the key `language-model`. However much it is
// given, it holds only so many n-grams, and forgets the rarest to make room.
type ModelTrainer struct {
	handle *handle
}

// NewModelTrainer returns a trainer that has seen no text.
func NewModelTrainer() (*ModelTrainer, error) {
	call := newCall("model trainer.create() model trainer")
	return finishObject(call, wrapModelTrainer, nil)
}

// Add counts the next piece of prose, which ends where a word does. A blank line ends a sentence.
func (m *ModelTrainer) Add(text string) error {
	call := newCall("model trainer.add(string)")
	writeHandle(call, m.held())
	writeString(call, text)
	return finishEmpty(call)
}

// WordCount: How many words it has been given.
func (m *ModelTrainer) WordCount() (float64, error) {
	call := newCall("model trainer.word count() double")
	writeHandle(call, m.held())
	return finish(call, readDouble)
}

// Model returns the bytes of the model's file. It fails if there has been no word.
func (m *ModelTrainer) Model() ([]byte, error) {
	call := newCall("model trainer.model() bytes")
	writeHandle(call, m.held())
	return finish(call, readBytes)
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (m *ModelTrainer) Close() error {
	m.held().close()
	return nil
}

func (m *ModelTrainer) held() *handle {
	if m == nil {
		return nil
	}
	return m.handle
}

func wrapModelTrainer(made *handle) *ModelTrainer {
	return &ModelTrainer{made}
}

func decodeModelTrainer(r *reader) *ModelTrainer {
	return wrapModelTrainer(readHandle(r))
}

func encodeModelTrainer(w *writer, value *ModelTrainer) {
	writeHandle(w, value.held())
}

// WordTools: Works on word lists with one language's affixes, sounds and alphabet.
type WordTools struct {
	handle *handle
}

// NewWordTools: Tools for the language that `config` selects. If it has no dictionary yet, or
// `local-data-dir` is set, the language comes from Aspell's `LANG.dat`.
func NewWordTools(config *Config) (*WordTools, error) {
	call := newCall("word tools.create(config) word tools")
	encodeConfig(call, config)
	return finishObject(call, wrapWordTools, nil)
}

// Expand returns every word that an entry stands for.
// limit: If not 0, a suffix that leaves this many letters as they are stays a flag. Usually 0.
func (w *WordTools) Expand(entry string, limit int) ([]string, error) {
	call := newCall("word tools.expand(string, unsigned int) list of string")
	writeHandle(call, w.held())
	writeString(call, entry)
	writeUnsigned(call, limit)
	return finish(call, readList(readString))
}

// Munch returns every entry that could stand for a word, whether or not its stem is a word.
func (w *WordTools) Munch(word string) ([]string, error) {
	call := newCall("word tools.munch(string) list of string")
	writeHandle(call, w.held())
	writeString(call, word)
	return finish(call, readList(readString))
}

// MunchList: Few entries that stand for just these words.
// method: Usually single.
// keep: Whether a flag stays when other entries cover its words. Usually false.
func (w *WordTools) MunchList(words []string, method MunchMethod, keep bool) ([]string, error) {
	call := newCall("word tools.munch list(list of string, munch method, bool) list of string")
	writeHandle(call, w.held())
	writeList(writeString)(call, words)
	writeChoice[MunchMethod](call, method)
	writeBool(call, keep)
	return finish(call, readList(readString))
}

// Combine: Joins neighboring entries of one word, or of a word and its capitalized form, into one
// with the flags of all.
func (w *WordTools) Combine(entries []string) ([]string, error) {
	call := newCall("word tools.combine(list of string) list of string")
	writeHandle(call, w.held())
	writeList(writeString)(call, entries)
	return finish(call, readList(readString))
}

// AffixFile returns the language's affix rules. They are its own file, or for a compiled
// dictionary a listing in that format.
func (w *WordTools) AffixFile() ([]byte, error) {
	call := newCall("word tools.affix file() bytes")
	writeHandle(call, w.held())
	return finish(call, readBytes)
}

// Soundslike returns the code for how a word sounds.
func (w *WordTools) Soundslike(word string) (string, error) {
	call := newCall("word tools.soundslike(string) string")
	writeHandle(call, w.held())
	writeString(call, word)
	return finish(call, readString)
}

// Clean weeds a list out, as `validate-words`, `skip-invalid-words` and the keys beside them say.
func (w *WordTools) Clean(entries []string) (CleanedList, error) {
	call := newCall("word tools.clean(list of string) cleaned list")
	writeHandle(call, w.held())
	writeList(writeString)(call, entries)
	return finish(call, decodeCleanedList)
}

// Compile returns a compiled dictionary of the entries, for `master`, `extra-dicts` or
// `fromBytes`.
func (w *WordTools) Compile(entries []string) ([]byte, error) {
	call := newCall("word tools.compile(list of string) bytes")
	writeHandle(call, w.held())
	writeList(writeString)(call, entries)
	return finish(call, readBytes)
}

// DictionaryEncoding returns the encoding that "none" stands for.
func (w *WordTools) DictionaryEncoding() (string, error) {
	call := newCall("word tools.dictionary encoding() string")
	writeHandle(call, w.held())
	return finish(call, readString)
}

// LegacyEncoding returns the 8-bit encoding in which this language's files were usually saved
// before UTF-8.
func (w *WordTools) LegacyEncoding() (string, error) {
	call := newCall("word tools.legacy encoding() string")
	writeHandle(call, w.held())
	return finish(call, readString)
}

// Entries returns the entries of the main dictionary.
func (w *WordTools) Entries() ([]string, error) {
	call := newCall("word tools.entries() list of string")
	writeHandle(call, w.held())
	return finish(call, readList(readString))
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (w *WordTools) Close() error {
	w.held().close()
	return nil
}

func (w *WordTools) held() *handle {
	if w == nil {
		return nil
	}
	return w.handle
}

func wrapWordTools(made *handle) *WordTools {
	return &WordTools{made}
}

func decodeWordTools(r *reader) *WordTools {
	return wrapWordTools(readHandle(r))
}

func encodeWordTools(w *writer, value *WordTools) {
	writeHandle(w, value.held())
}

// FilterText is a piece of a document, of whole lines, as a filter gets it. No change moves a
// character, so every index is also an index in the original.
type FilterText interface {
	// Value returns the text as it is now. What earlier filters hid is spaces. Offsets count in what
	// it last gave.
	Value() (string, error)
	// Blank hides a range from the checker. Line ends stay.
	Blank(start int, end int) error
	// Decode makes a range read as `decoded`, which must be no longer than it. A word goes on through
	// it.
	Decode(start int, end int, decoded string) error
}

// proxyOfFilterText is a FilterText that came from the engine.
type proxyOfFilterText struct {
	handle *handle
}

func (f *proxyOfFilterText) Value() (string, error) {
	call := newCall("filter text.value() string")
	writeHandle(call, f.held())
	return finish(call, readString)
}

func (f *proxyOfFilterText) Blank(start int, end int) error {
	call := newCall("filter text.blank(offset, offset)")
	writeHandle(call, f.held())
	writeUnsigned(call, start)
	writeUnsigned(call, end)
	return finishEmpty(call)
}

func (f *proxyOfFilterText) Decode(start int, end int, decoded string) error {
	call := newCall("filter text.decode(offset, offset, string)")
	writeHandle(call, f.held())
	writeUnsigned(call, start)
	writeUnsigned(call, end)
	writeString(call, decoded)
	return finishEmpty(call)
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (f *proxyOfFilterText) Close() error {
	f.held().close()
	return nil
}

func (f *proxyOfFilterText) held() *handle {
	if f == nil {
		return nil
	}
	return f.handle
}

func wrapFilterText(made *handle) FilterText {
	return &proxyOfFilterText{made}
}

func decodeFilterText(r *reader) FilterText {
	return wrapFilterText(readHandle(r))
}

func encodeFilterText(w *writer, value FilterText) {
	if proxy, ok := value.(*proxyOfFilterText); ok {
		writeHandle(w, proxy.held())
		return
	}
	writeImplementation(w, "filter text", value, func(method string, r *reader, w *writer) error {
		switch method {
		case "filter text.value() string":
			result, err := value.Value()
			if err == nil {
				writeString(w, result)
			}
			return err
		case "filter text.blank(offset, offset)":
			start := readUnsigned(r)
			end := readUnsigned(r)
			if r.err != nil {
				return r.err
			}
			return value.Blank(start, end)
		case "filter text.decode(offset, offset, string)":
			start := readUnsigned(r)
			end := readUnsigned(r)
			decoded := readString(r)
			if r.err != nil {
				return r.err
			}
			return value.Decode(start, end, decoded)
		}
		return usageError
	})
}

// FilterOptions is the values of a filter's own options, by name. It throws for a name or a type
// that was not declared.
type FilterOptions interface {
	// Flag returns a `bool` option.
	Flag(name string) (bool, error)
	// Number returns an `int` option.
	Number(name string) (int, error)
	// Text returns a `string` option.
	Text(name string) (string, error)
	// List returns a `list` option.
	List(name string) ([]string, error)
}

// proxyOfFilterOptions is a FilterOptions that came from the engine.
type proxyOfFilterOptions struct {
	handle *handle
}

func (f *proxyOfFilterOptions) Flag(name string) (bool, error) {
	call := newCall("filter options.flag(string) bool")
	writeHandle(call, f.held())
	writeString(call, name)
	return finish(call, readBool)
}

func (f *proxyOfFilterOptions) Number(name string) (int, error) {
	call := newCall("filter options.number(string) int")
	writeHandle(call, f.held())
	writeString(call, name)
	return finish(call, readInt)
}

func (f *proxyOfFilterOptions) Text(name string) (string, error) {
	call := newCall("filter options.text(string) string")
	writeHandle(call, f.held())
	writeString(call, name)
	return finish(call, readString)
}

func (f *proxyOfFilterOptions) List(name string) ([]string, error) {
	call := newCall("filter options.list(string) list of string")
	writeHandle(call, f.held())
	writeString(call, name)
	return finish(call, readList(readString))
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (f *proxyOfFilterOptions) Close() error {
	f.held().close()
	return nil
}

func (f *proxyOfFilterOptions) held() *handle {
	if f == nil {
		return nil
	}
	return f.handle
}

func wrapFilterOptions(made *handle) FilterOptions {
	return &proxyOfFilterOptions{made}
}

func decodeFilterOptions(r *reader) FilterOptions {
	return wrapFilterOptions(readHandle(r))
}

func encodeFilterOptions(w *writer, value FilterOptions) {
	if proxy, ok := value.(*proxyOfFilterOptions); ok {
		writeHandle(w, proxy.held())
		return
	}
	writeImplementation(w, "filter options", value, func(method string, r *reader, w *writer) error {
		switch method {
		case "filter options.flag(string) bool":
			name := readString(r)
			if r.err != nil {
				return r.err
			}
			result, err := value.Flag(name)
			if err == nil {
				writeBool(w, result)
			}
			return err
		case "filter options.number(string) int":
			name := readString(r)
			if r.err != nil {
				return r.err
			}
			result, err := value.Number(name)
			if err == nil {
				writeInt(w, result)
			}
			return err
		case "filter options.text(string) string":
			name := readString(r)
			if r.err != nil {
				return r.err
			}
			result, err := value.Text(name)
			if err == nil {
				writeString(w, result)
			}
			return err
		case "filter options.list(string) list of string":
			name := readString(r)
			if r.err != nil {
				return r.err
			}
			result, err := value.List(name)
			if err == nil {
				writeList(writeString)(w, result)
			}
			return err
		}
		return usageError
	})
}

// CustomFilter: Your own filter, at work on one document, which it gets in pieces of whole lines.
// It needs at least one of `decode`, `process` and `encode`.
type CustomFilter interface {
	// HasDecode reports whether it has the optional method "decode".
	HasDecode() (bool, error)
	// Decode makes the format's escapes read as the characters that they stand for. It runs before all
	// other filters.
	Decode(text FilterText) error
	// HasProcess reports whether it has the optional method "process".
	HasProcess() (bool, error)
	// Process hides what is not prose. It runs after the built-in filters of formats.
	Process(text FilterText) error
	// HasEncode reports whether it has the optional method "encode".
	HasEncode() (bool, error)
	// Encode writes a replacement in the format. It is the reverse of `decode`.
	Encode(word string) (string, error)
	// HasSave reports whether it has the optional method "save".
	HasSave() (bool, error)
	// Save: All that it carries from one piece to the next, so that checking can resume from here.
	Save() (string, error)
	// HasRestore reports whether it has the optional method "restore".
	HasRestore() (bool, error)
	// Restore goes back to what `save` gave.
	Restore(state string) error
}

// proxyOfCustomFilter is a CustomFilter that came from the engine.
type proxyOfCustomFilter struct {
	handle *handle
}

func (c *proxyOfCustomFilter) HasDecode() (bool, error) {
	call := newCall("custom filter.has decode() bool")
	writeHandle(call, c.held())
	return finish(call, readBool)
}

func (c *proxyOfCustomFilter) Decode(text FilterText) error {
	call := newCall("custom filter.decode(filter text)")
	writeHandle(call, c.held())
	encodeFilterText(call, text)
	return finishEmpty(call)
}

func (c *proxyOfCustomFilter) HasProcess() (bool, error) {
	call := newCall("custom filter.has process() bool")
	writeHandle(call, c.held())
	return finish(call, readBool)
}

func (c *proxyOfCustomFilter) Process(text FilterText) error {
	call := newCall("custom filter.process(filter text)")
	writeHandle(call, c.held())
	encodeFilterText(call, text)
	return finishEmpty(call)
}

func (c *proxyOfCustomFilter) HasEncode() (bool, error) {
	call := newCall("custom filter.has encode() bool")
	writeHandle(call, c.held())
	return finish(call, readBool)
}

func (c *proxyOfCustomFilter) Encode(word string) (string, error) {
	call := newCall("custom filter.encode(string) string")
	writeHandle(call, c.held())
	writeString(call, word)
	return finish(call, readString)
}

func (c *proxyOfCustomFilter) HasSave() (bool, error) {
	call := newCall("custom filter.has save() bool")
	writeHandle(call, c.held())
	return finish(call, readBool)
}

func (c *proxyOfCustomFilter) Save() (string, error) {
	call := newCall("custom filter.save() string")
	writeHandle(call, c.held())
	return finish(call, readString)
}

func (c *proxyOfCustomFilter) HasRestore() (bool, error) {
	call := newCall("custom filter.has restore() bool")
	writeHandle(call, c.held())
	return finish(call, readBool)
}

func (c *proxyOfCustomFilter) Restore(state string) error {
	call := newCall("custom filter.restore(string)")
	writeHandle(call, c.held())
	writeString(call, state)
	return finishEmpty(call)
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (c *proxyOfCustomFilter) Close() error {
	c.held().close()
	return nil
}

func (c *proxyOfCustomFilter) held() *handle {
	if c == nil {
		return nil
	}
	return c.handle
}

func wrapCustomFilter(made *handle) CustomFilter {
	return &proxyOfCustomFilter{made}
}

func decodeCustomFilter(r *reader) CustomFilter {
	return wrapCustomFilter(readHandle(r))
}

func encodeCustomFilter(w *writer, value CustomFilter) {
	if proxy, ok := value.(*proxyOfCustomFilter); ok {
		writeHandle(w, proxy.held())
		return
	}
	writeImplementation(w, "custom filter", value, func(method string, r *reader, w *writer) error {
		switch method {
		case "custom filter.has decode() bool":
			result, err := value.HasDecode()
			if err == nil {
				writeBool(w, result)
			}
			return err
		case "custom filter.decode(filter text)":
			text := decodeFilterText(r)
			if r.err != nil {
				return r.err
			}
			return value.Decode(text)
		case "custom filter.has process() bool":
			result, err := value.HasProcess()
			if err == nil {
				writeBool(w, result)
			}
			return err
		case "custom filter.process(filter text)":
			text := decodeFilterText(r)
			if r.err != nil {
				return r.err
			}
			return value.Process(text)
		case "custom filter.has encode() bool":
			result, err := value.HasEncode()
			if err == nil {
				writeBool(w, result)
			}
			return err
		case "custom filter.encode(string) string":
			word := readString(r)
			if r.err != nil {
				return r.err
			}
			result, err := value.Encode(word)
			if err == nil {
				writeString(w, result)
			}
			return err
		case "custom filter.has save() bool":
			result, err := value.HasSave()
			if err == nil {
				writeBool(w, result)
			}
			return err
		case "custom filter.save() string":
			result, err := value.Save()
			if err == nil {
				writeString(w, result)
			}
			return err
		case "custom filter.has restore() bool":
			result, err := value.HasRestore()
			if err == nil {
				writeBool(w, result)
			}
			return err
		case "custom filter.restore(string)":
			state := readString(r)
			if r.err != nil {
				return r.err
			}
			return value.Restore(state)
		}
		return usageError
	})
}

// FilterDefinition is a filter of your own, for `registerFilter`.
type FilterDefinition interface {
	// Name: What the `filter` key calls it: lower-case words with hyphens between them.
	Name() (string, error)
	Description() (string, error)
	Options() (*[]FilterOption, error)
	// Create makes the filter for one document.
	Create(options FilterOptions) (CustomFilter, error)
}

// proxyOfFilterDefinition is a FilterDefinition that came from the engine.
type proxyOfFilterDefinition struct {
	handle *handle
}

func (f *proxyOfFilterDefinition) Name() (string, error) {
	call := newCall("filter definition.name() string")
	writeHandle(call, f.held())
	return finish(call, readString)
}

func (f *proxyOfFilterDefinition) Description() (string, error) {
	call := newCall("filter definition.description() string")
	writeHandle(call, f.held())
	return finish(call, readString)
}

func (f *proxyOfFilterDefinition) Options() (*[]FilterOption, error) {
	call := newCall("filter definition.options() optional list of filter option")
	writeHandle(call, f.held())
	return finish(call, readOptional(readList(decodeFilterOption)))
}

func (f *proxyOfFilterDefinition) Create(options FilterOptions) (CustomFilter, error) {
	call := newCall("filter definition.create(filter options) custom filter")
	writeHandle(call, f.held())
	encodeFilterOptions(call, options)
	return finishObject(call, wrapCustomFilter, nil)
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (f *proxyOfFilterDefinition) Close() error {
	f.held().close()
	return nil
}

func (f *proxyOfFilterDefinition) held() *handle {
	if f == nil {
		return nil
	}
	return f.handle
}

func wrapFilterDefinition(made *handle) FilterDefinition {
	return &proxyOfFilterDefinition{made}
}

func decodeFilterDefinition(r *reader) FilterDefinition {
	return wrapFilterDefinition(readHandle(r))
}

func encodeFilterDefinition(w *writer, value FilterDefinition) {
	if proxy, ok := value.(*proxyOfFilterDefinition); ok {
		writeHandle(w, proxy.held())
		return
	}
	writeImplementation(w, "filter definition", value, func(method string, r *reader, w *writer) error {
		switch method {
		case "filter definition.name() string":
			result, err := value.Name()
			if err == nil {
				writeString(w, result)
			}
			return err
		case "filter definition.description() string":
			result, err := value.Description()
			if err == nil {
				writeString(w, result)
			}
			return err
		case "filter definition.options() optional list of filter option":
			result, err := value.Options()
			if err == nil {
				writeOptional(writeList(encodeFilterOption))(w, result)
			}
			return err
		case "filter definition.create(filter options) custom filter":
			options := decodeFilterOptions(r)
			if r.err != nil {
				return r.err
			}
			result, err := value.Create(options)
			if err == nil {
				encodeCustomFilter(w, result)
			}
			return err
		}
		return usageError
	})
}

// ProjectTerms: What the censuses of a project's other documents say. A project vocabulary gives
// one.
type ProjectTerms interface {
	// FilesWith: How many of them have the term in their prose. From nine on, the number makes no
	// difference.
	FilesWith(term string) (int, error)
	// IsName reports whether any has it in its code.
	IsName(term string) (bool, error)
	// HasIsMentioned reports whether it has the optional method "is mentioned".
	HasIsMentioned() (bool, error)
	// IsMentioned reports whether any has it among its mentions. That vouches for a word unless it is
	// a likely typo.
	IsMentioned(term string) (bool, error)
	// HasRefersTo reports whether it has the optional method "refers to".
	HasRefersTo() (bool, error)
	// RefersTo reports whether the review of any of them says so. It is asked only before a heading is
	// fixed.
	RefersTo(words string) (bool, error)
}

// proxyOfProjectTerms is a ProjectTerms that came from the engine.
type proxyOfProjectTerms struct {
	handle *handle
}

func (p *proxyOfProjectTerms) FilesWith(term string) (int, error) {
	call := newCall("project terms.files with(string) unsigned int")
	writeHandle(call, p.held())
	writeString(call, term)
	return finish(call, readUnsigned)
}

func (p *proxyOfProjectTerms) IsName(term string) (bool, error) {
	call := newCall("project terms.is name(string) bool")
	writeHandle(call, p.held())
	writeString(call, term)
	return finish(call, readBool)
}

func (p *proxyOfProjectTerms) HasIsMentioned() (bool, error) {
	call := newCall("project terms.has is mentioned() bool")
	writeHandle(call, p.held())
	return finish(call, readBool)
}

func (p *proxyOfProjectTerms) IsMentioned(term string) (bool, error) {
	call := newCall("project terms.is mentioned(string) bool")
	writeHandle(call, p.held())
	writeString(call, term)
	return finish(call, readBool)
}

func (p *proxyOfProjectTerms) HasRefersTo() (bool, error) {
	call := newCall("project terms.has refers to() bool")
	writeHandle(call, p.held())
	return finish(call, readBool)
}

func (p *proxyOfProjectTerms) RefersTo(words string) (bool, error) {
	call := newCall("project terms.refers to(string) bool")
	writeHandle(call, p.held())
	writeString(call, words)
	return finish(call, readBool)
}

// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.
func (p *proxyOfProjectTerms) Close() error {
	p.held().close()
	return nil
}

func (p *proxyOfProjectTerms) held() *handle {
	if p == nil {
		return nil
	}
	return p.handle
}

func wrapProjectTerms(made *handle) ProjectTerms {
	return &proxyOfProjectTerms{made}
}

func decodeProjectTerms(r *reader) ProjectTerms {
	return wrapProjectTerms(readHandle(r))
}

func encodeProjectTerms(w *writer, value ProjectTerms) {
	if proxy, ok := value.(*proxyOfProjectTerms); ok {
		writeHandle(w, proxy.held())
		return
	}
	writeImplementation(w, "project terms", value, func(method string, r *reader, w *writer) error {
		switch method {
		case "project terms.files with(string) unsigned int":
			term := readString(r)
			if r.err != nil {
				return r.err
			}
			result, err := value.FilesWith(term)
			if err == nil {
				writeUnsigned(w, result)
			}
			return err
		case "project terms.is name(string) bool":
			term := readString(r)
			if r.err != nil {
				return r.err
			}
			result, err := value.IsName(term)
			if err == nil {
				writeBool(w, result)
			}
			return err
		case "project terms.has is mentioned() bool":
			result, err := value.HasIsMentioned()
			if err == nil {
				writeBool(w, result)
			}
			return err
		case "project terms.is mentioned(string) bool":
			term := readString(r)
			if r.err != nil {
				return r.err
			}
			result, err := value.IsMentioned(term)
			if err == nil {
				writeBool(w, result)
			}
			return err
		case "project terms.has refers to() bool":
			result, err := value.HasRefersTo()
			if err == nil {
				writeBool(w, result)
			}
			return err
		case "project terms.refers to(string) bool":
			words := readString(r)
			if r.err != nil {
				return r.err
			}
			result, err := value.RefersTo(words)
			if err == nil {
				writeBool(w, result)
			}
			return err
		}
		return usageError
	})
}

// ParseSetting: Reads one line of a configuration file, whatever its key is. Nothing for a blank
// line or a comment.
func ParseSetting(line string) (*SettingLine, error) {
	call := newCall("parse setting(string) optional setting line")
	writeString(call, line)
	return finish(call, readOptional(decodeSettingLine))
}

// ListDictionaries returns the dictionaries that a speller with this config could open, by name.
func ListDictionaries(config *Config) ([]DictInfo, error) {
	call := newCall("list dictionaries(config) dict info list")
	encodeConfig(call, config)
	return finish(call, readList(decodeDictInfo))
}

// ListModules returns the speller modules.
func ListModules(config *Config) ([]ModuleInfo, error) {
	call := newCall("list modules(config) module info list")
	encodeConfig(call, config)
	return finish(call, readList(decodeModuleInfo))
}

// FitReplacement returns a replacement as it is written before some text. The dot that ends an
// abbreviation is left out before one that ends the sentence. The cursor, the session and a review
// do this themselves.
// after: What follows the word. Only its first character counts.
func FitReplacement(replacement string, after string) (string, error) {
	call := newCall("fit replacement(string, string) string")
	writeString(call, replacement)
	writeString(call, after)
	return finish(call, readString)
}

// RegisterFilter adds a filter that the `filter` key can name from now on, and its options as
// keys.
func RegisterFilter(definition FilterDefinition) error {
	call := newCall("register filter(filter definition)")
	encodeFilterDefinition(call, definition)
	return finishEmpty(call)
}

// ListFilters returns the name and the description of each filter that this config can name.
func ListFilters(config *Config) ([]StringPair, error) {
	call := newCall("list filters(config) list of string pair")
	encodeConfig(call, config)
	return finish(call, readList(decodeStringPair))
}

// ListModes returns the name and the description of each mode that this config can name.
func ListModes(config *Config) ([]StringPair, error) {
	call := newCall("list modes(config) list of string pair")
	encodeConfig(call, config)
	return finish(call, readList(decodeStringPair))
}

// VersionString returns the version of Aspell that this library stands in for, and then its own.
func VersionString() (string, error) {
	call := newCall("version string() string")
	return finish(call, readString)
}

// ResetCache forgets the dictionaries that spellers share, so that the next one reads its files
// again. Open spellers are not affected. False if there is no cache of that name.
// which: `dictionary`, `language`, `keyboard`, `encode` or `decode`. All of them when omitted.
func ResetCache(which *string) (bool, error) {
	call := newCall("reset cache(optional string) bool")
	writeOptional(writeString)(call, which)
	return finish(call, readBool)
}
