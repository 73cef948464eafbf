// Code generated from the spec. DO NOT EDIT.
// Automatically generated file. Change the spec and regenerate.

package spellwright

import "strconv"

// KeyInfoType is the type of a key's value.
type KeyInfoType int

const (
	// KeyInfoString: Text.
	KeyInfoString KeyInfoType = iota
	// KeyInfoInt is a whole number, not below zero.
	KeyInfoInt
	// KeyInfoBool: True or false.
	KeyInfoBool
	// KeyInfoList: Strings, which are added and removed one at a time.
	KeyInfoList
)

// String returns the text that stands for the value.
func (value KeyInfoType) String() string {
	switch value {
	case KeyInfoString:
		return "string"
	case KeyInfoInt:
		return "int"
	case KeyInfoBool:
		return "bool"
	case KeyInfoList:
		return "list"
	}
	return "KeyInfoType(" + strconv.Itoa(int(value)) + ")"
}

// Verdict: What was found of one word.
type Verdict int

const (
	// VerdictCorrect: It is in a dictionary or a list.
	VerdictCorrect Verdict = iota
	// VerdictCompound: It is several correct words, under `run-together` or `camel-case`.
	VerdictCompound
	// VerdictMisspelled: It is not correct.
	VerdictMisspelled
)

// String returns the text that stands for the value.
func (value Verdict) String() string {
	switch value {
	case VerdictCorrect:
		return "correct"
	case VerdictCompound:
		return "compound"
	case VerdictMisspelled:
		return "misspelled"
	}
	return "Verdict(" + strconv.Itoa(int(value)) + ")"
}

// SpellAction: What to do about a misspelling.
type SpellAction int

const (
	// SpellActionReplace: Put the replacement in its place.
	SpellActionReplace SpellAction = iota
	// SpellActionReplaceAll: Do so here, and wherever this session meets the word again.
	SpellActionReplaceAll
	// SpellActionIgnore: Leave it.
	SpellActionIgnore
	// SpellActionIgnoreAll: Leave it, and add it to the speller's session list.
	SpellActionIgnoreAll
	// SpellActionAdd: Leave it, and add it to the personal list.
	SpellActionAdd
	// SpellActionStop: End the check here, and keep the corrections.
	SpellActionStop
	// SpellActionCancel: End the check here, and drop the corrections.
	SpellActionCancel
)

// String returns the text that stands for the value.
func (value SpellAction) String() string {
	switch value {
	case SpellActionReplace:
		return "replace"
	case SpellActionReplaceAll:
		return "replace-all"
	case SpellActionIgnore:
		return "ignore"
	case SpellActionIgnoreAll:
		return "ignore-all"
	case SpellActionAdd:
		return "add"
	case SpellActionStop:
		return "stop"
	case SpellActionCancel:
		return "cancel"
	}
	return "SpellAction(" + strconv.Itoa(int(value)) + ")"
}

// SpellOutcome: How a check ended.
type SpellOutcome int

const (
	// SpellOutcomeFinished: It reached the end.
	SpellOutcomeFinished SpellOutcome = iota
	// SpellOutcomeStopped: It was stopped, with its corrections kept.
	SpellOutcomeStopped
	// SpellOutcomeCancelled: It was cancelled, with its corrections dropped.
	SpellOutcomeCancelled
)

// String returns the text that stands for the value.
func (value SpellOutcome) String() string {
	switch value {
	case SpellOutcomeFinished:
		return "finished"
	case SpellOutcomeStopped:
		return "stopped"
	case SpellOutcomeCancelled:
		return "cancelled"
	}
	return "SpellOutcome(" + strconv.Itoa(int(value)) + ")"
}

// SpellSessionEventKind: What a spell session event tells of.
type SpellSessionEventKind int

const (
	// SpellSessionEventReady is the session can check. It is the first event of all, and the answer to
	// `start`.
	SpellSessionEventReady SpellSessionEventKind = iota
	// SpellSessionEventMisspelling is a word is misspelled. Call `answer` before the task goes on, or
	// the word is ignored.
	SpellSessionEventMisspelling
	// SpellSessionEventCorrected is a word was replaced, after an answer or because of an earlier
	// `replace all`.
	SpellSessionEventCorrected
	// SpellSessionEventProgress is the check has passed a multiple of the progress resolution, or
	// reached the end.
	SpellSessionEventProgress
	// SpellSessionEventDone is the check is over.
	SpellSessionEventDone
	// SpellSessionEventDeath is the session is closed, and its speller's lists are saved. It is the
	// last event of all.
	SpellSessionEventDeath
	// SpellSessionEventWorking: Nothing has happened yet. Poll again.
	SpellSessionEventWorking
)

// String returns the text that stands for the value.
func (value SpellSessionEventKind) String() string {
	switch value {
	case SpellSessionEventReady:
		return "ready"
	case SpellSessionEventMisspelling:
		return "misspelling"
	case SpellSessionEventCorrected:
		return "corrected"
	case SpellSessionEventProgress:
		return "progress"
	case SpellSessionEventDone:
		return "done"
	case SpellSessionEventDeath:
		return "death"
	case SpellSessionEventWorking:
		return "working"
	}
	return "SpellSessionEventKind(" + strconv.Itoa(int(value)) + ")"
}

// FindingKind: What is wrong with a word.
type FindingKind int

const (
	// FindingKindMisspelling: It is in no dictionary.
	FindingKindMisspelling FindingKind = iota
	// FindingKindDoubled: It repeats the word before it.
	FindingKindDoubled
	// FindingKindWrongWord: It exists, but another was probably meant. Only under `real-words`.
	FindingKindWrongWord
)

// String returns the text that stands for the value.
func (value FindingKind) String() string {
	switch value {
	case FindingKindMisspelling:
		return "misspelling"
	case FindingKindDoubled:
		return "doubled"
	case FindingKindWrongWord:
		return "wrong-word"
	}
	return "FindingKind(" + strconv.Itoa(int(value)) + ")"
}

// SkipReason: Why a document is not checked.
type SkipReason int

const (
	// SkipReasonData: It is data, and not prose.
	SkipReasonData SkipReason = iota
	// SkipReasonLanguage: It is mostly in another language.
	SkipReasonLanguage
)

// String returns the text that stands for the value.
func (value SkipReason) String() string {
	switch value {
	case SkipReasonData:
		return "data"
	case SkipReasonLanguage:
		return "language"
	}
	return "SkipReason(" + strconv.Itoa(int(value)) + ")"
}

// MunchMethod: How hard `munchList` works.
type MunchMethod int

const (
	// MunchMethodSimple: One pass, in the order of the words.
	MunchMethodSimple MunchMethod = iota
	// MunchMethodSingle is the entries that cover the most come first, and a stem is listed once.
	MunchMethodSingle
	// MunchMethodMulti is a stem may be listed twice, with prefixes and with suffixes that do not
	// combine.
	MunchMethodMulti
)

// String returns the text that stands for the value.
func (value MunchMethod) String() string {
	switch value {
	case MunchMethodSimple:
		return "simple"
	case MunchMethodSingle:
		return "single"
	case MunchMethodMulti:
		return "multi"
	}
	return "MunchMethod(" + strconv.Itoa(int(value)) + ")"
}

// KeyInfo is the description of a configuration key.
type KeyInfo struct {
	// Name: As in a configuration file, with hyphens.
	Name string
	Type KeyInfoType
	// DefaultValue: It may refer to other keys. A list's items have colons between them.
	DefaultValue string
	// Description is an internal key has none.
	Description *string
	// Flags: 1: may change on a live speller. 4: hidden. 16: common.
	Flags int
	// OtherData: Free for the owner of an extra key.
	OtherData int
}

func encodeKeyInfo(w *writer, value KeyInfo) {
	writeRecord(w, func() {
		writeString(w, value.Name)
		writeChoice[KeyInfoType](w, value.Type)
		writeString(w, value.DefaultValue)
		writeOptional(writeString)(w, value.Description)
		writeInt(w, value.Flags)
		writeInt(w, value.OtherData)
	})
}

func decodeKeyInfo(r *reader) (value KeyInfo) {
	readFrame(r, func() {
		value.Name = readString(r)
		value.Type = readChoice[KeyInfoType](r)
		value.DefaultValue = readString(r)
		value.Description = readOptional(readString)(r)
		value.Flags = readInt(r)
		value.OtherData = readInt(r)
	})
	return value
}

// SettingLine: One line of a configuration file.
type SettingLine struct {
	// Name: In lower case.
	Name  string
	Value string
	// Raw is the value with its backslashes still in it.
	Raw string
}

func encodeSettingLine(w *writer, value SettingLine) {
	writeRecord(w, func() {
		writeString(w, value.Name)
		writeString(w, value.Value)
		writeString(w, value.Raw)
	})
}

func decodeSettingLine(r *reader) (value SettingLine) {
	readFrame(r, func() {
		value.Name = readString(r)
		value.Value = readString(r)
		value.Raw = readString(r)
	})
	return value
}

// StringPair is a key and its value.
type StringPair struct {
	Key   string
	Value string
}

func encodeStringPair(w *writer, value StringPair) {
	writeRecord(w, func() {
		writeString(w, value.Key)
		writeString(w, value.Value)
	})
}

func decodeStringPair(r *reader) (value StringPair) {
	readFrame(r, func() {
		value.Key = readString(r)
		value.Value = readString(r)
	})
	return value
}

// ModuleInfo is a speller module. There is one, named `default`.
type ModuleInfo struct {
	Name                 string
	Order                float64
	LibraryFolder        *string
	DictionaryFolders    []string
	DictionaryExtensions []string
}

func encodeModuleInfo(w *writer, value ModuleInfo) {
	writeRecord(w, func() {
		writeString(w, value.Name)
		writeDouble(w, value.Order)
		writeOptional(writeString)(w, value.LibraryFolder)
		writeList(writeString)(w, value.DictionaryFolders)
		writeList(writeString)(w, value.DictionaryExtensions)
	})
}

func decodeModuleInfo(r *reader) (value ModuleInfo) {
	readFrame(r, func() {
		value.Name = readString(r)
		value.Order = readDouble(r)
		value.LibraryFolder = readOptional(readString)(r)
		value.DictionaryFolders = readList(readString)(r)
		value.DictionaryExtensions = readList(readString)(r)
	})
	return value
}

// DictInfo is a dictionary that can be opened.
type DictInfo struct {
	// Name: What to give as `master`.
	Name string
	// Code: Its language, and perhaps its region: `en`, `en_GB`.
	Code string
	// Variety: What tells it from others of its language and size.
	Variety string
	// Size: From 10, tiny, to 90, everything. 60 is usual.
	Size int
	// SizeCode is the size as two digits.
	SizeCode string
	Module   ModuleInfo
}

func encodeDictInfo(w *writer, value DictInfo) {
	writeRecord(w, func() {
		writeString(w, value.Name)
		writeString(w, value.Code)
		writeString(w, value.Variety)
		writeInt(w, value.Size)
		writeString(w, value.SizeCode)
		encodeModuleInfo(w, value.Module)
	})
}

func decodeDictInfo(r *reader) (value DictInfo) {
	readFrame(r, func() {
		value.Name = readString(r)
		value.Code = readString(r)
		value.Variety = readString(r)
		value.Size = readInt(r)
		value.SizeCode = readString(r)
		value.Module = decodeModuleInfo(r)
	})
	return value
}

// Misspelling is a misspelled word and its place.
type Misspelling struct {
	// Word: As it reads, with entities and accent macros decoded.
	Word string
	// Offset: Where it starts, in the units of your language's strings: bytes in C.
	Offset int
	// Length: Its size in the original, in the same units.
	Length int
	// Line: From 1.
	Line int
	// Column: From 1, in characters.
	Column int
}

func encodeMisspelling(w *writer, value Misspelling) {
	writeRecord(w, func() {
		writeString(w, value.Word)
		writeUnsigned(w, value.Offset)
		writeUnsigned(w, value.Length)
		writeUnsigned(w, value.Line)
		writeUnsigned(w, value.Column)
	})
}

func decodeMisspelling(r *reader) (value Misspelling) {
	readFrame(r, func() {
		value.Word = readString(r)
		value.Offset = readUnsigned(r)
		value.Length = readUnsigned(r)
		value.Line = readUnsigned(r)
		value.Column = readUnsigned(r)
	})
	return value
}

// CheckedWord: Any word of a document, and the verdict on it.
type CheckedWord struct {
	Word    string
	Offset  int
	Length  int
	Verdict Verdict
}

func encodeCheckedWord(w *writer, value CheckedWord) {
	writeRecord(w, func() {
		writeString(w, value.Word)
		writeUnsigned(w, value.Offset)
		writeUnsigned(w, value.Length)
		writeChoice[Verdict](w, value.Verdict)
	})
}

func decodeCheckedWord(r *reader) (value CheckedWord) {
	readFrame(r, func() {
		value.Word = readString(r)
		value.Offset = readUnsigned(r)
		value.Length = readUnsigned(r)
		value.Verdict = readChoice[Verdict](r)
	})
	return value
}

// FilterOption is an option of your own filter. It becomes the key `FILTER-NAME`, which is set
// like any other.
type FilterOption struct {
	Name        string
	Type        KeyInfoType
	Description string
	// Defaults is a list's items, or any other type's one value, as a configuration file has it.
	Defaults *[]string
}

func encodeFilterOption(w *writer, value FilterOption) {
	writeRecord(w, func() {
		writeString(w, value.Name)
		writeChoice[KeyInfoType](w, value.Type)
		writeString(w, value.Description)
		writeOptional(writeList(writeString))(w, value.Defaults)
	})
}

func decodeFilterOption(r *reader) (value FilterOption) {
	readFrame(r, func() {
		value.Name = readString(r)
		value.Type = readChoice[KeyInfoType](r)
		value.Description = readString(r)
		value.Defaults = readOptional(readList(readString))(r)
	})
	return value
}

// Finding is a word that is worth a person's look, and its place.
type Finding struct {
	Kind FindingKind
	// Word: As it reads, with entities and accent macros decoded.
	Word   string
	Offset int
	Length int
	// Line: From 1.
	Line int
	// Column: From 1, in characters.
	Column int
}

func encodeFinding(w *writer, value Finding) {
	writeRecord(w, func() {
		writeChoice[FindingKind](w, value.Kind)
		writeString(w, value.Word)
		writeUnsigned(w, value.Offset)
		writeUnsigned(w, value.Length)
		writeUnsigned(w, value.Line)
		writeUnsigned(w, value.Column)
	})
}

func decodeFinding(r *reader) (value Finding) {
	readFrame(r, func() {
		value.Kind = readChoice[FindingKind](r)
		value.Word = readString(r)
		value.Offset = readUnsigned(r)
		value.Length = readUnsigned(r)
		value.Line = readUnsigned(r)
		value.Column = readUnsigned(r)
	})
	return value
}

// Correction is an edit that puts a finding right.
type Correction struct {
	// Word: What the word becomes. It is empty if the word is taken out.
	Word   string
	Offset int
	Length int
	// Text: What goes in place of the range, in the document's format.
	Text string
}

func encodeCorrection(w *writer, value Correction) {
	writeRecord(w, func() {
		writeString(w, value.Word)
		writeUnsigned(w, value.Offset)
		writeUnsigned(w, value.Length)
		writeString(w, value.Text)
	})
}

func decodeCorrection(r *reader) (value Correction) {
	readFrame(r, func() {
		value.Word = readString(r)
		value.Offset = readUnsigned(r)
		value.Length = readUnsigned(r)
		value.Text = readString(r)
	})
	return value
}

// CorrectedText is a text with its sure corrections made.
type CorrectedText struct {
	Text string
	// Corrections: In order, with their places in the text as it was given.
	Corrections []Correction
}

func encodeCorrectedText(w *writer, value CorrectedText) {
	writeRecord(w, func() {
		writeString(w, value.Text)
		writeList(encodeCorrection)(w, value.Corrections)
	})
}

func decodeCorrectedText(r *reader) (value CorrectedText) {
	readFrame(r, func() {
		value.Text = readString(r)
		value.Corrections = readList(decodeCorrection)(r)
	})
	return value
}

// CorrectedQuery is the best reading of a query.
type CorrectedQuery struct {
	Text string
	// Confidence: From 0 to 1: how likely it is that this very text was meant.
	Confidence float64
}

func encodeCorrectedQuery(w *writer, value CorrectedQuery) {
	writeRecord(w, func() {
		writeString(w, value.Text)
		writeDouble(w, value.Confidence)
	})
}

func decodeCorrectedQuery(r *reader) (value CorrectedQuery) {
	readFrame(r, func() {
		value.Text = readString(r)
		value.Confidence = readDouble(r)
	})
	return value
}

// Census is a document's unknown words, in lower case, as evidence of its project's terms.
type Census struct {
	// Prose: Those of its prose, whose standing its findings depend on.
	Prose []string
	// Code is the names in its code.
	Code []string
	// Mentions: Those of its text that is not checked, such as a YAML value.
	Mentions *[]string
}

func encodeCensus(w *writer, value Census) {
	writeRecord(w, func() {
		writeList(writeString)(w, value.Prose)
		writeList(writeString)(w, value.Code)
		writeOptional(writeList(writeString))(w, value.Mentions)
	})
}

func decodeCensus(r *reader) (value Census) {
	readFrame(r, func() {
		value.Prose = readList(readString)(r)
		value.Code = readList(readString)(r)
		value.Mentions = readOptional(readList(readString))(r)
	})
	return value
}

// TermCount: What the other documents of a project say of one term.
type TermCount struct {
	Term string
	// Files: How many have it in their prose.
	Files int
	// IsName says whether any has it in its code.
	IsName bool
	// IsMentioned says whether any has it among its mentions.
	IsMentioned bool
}

func encodeTermCount(w *writer, value TermCount) {
	writeRecord(w, func() {
		writeString(w, value.Term)
		writeUnsigned(w, value.Files)
		writeBool(w, value.IsName)
		writeBool(w, value.IsMentioned)
	})
}

func decodeTermCount(r *reader) (value TermCount) {
	readFrame(r, func() {
		value.Term = readString(r)
		value.Files = readUnsigned(r)
		value.IsName = readBool(r)
		value.IsMentioned = readBool(r)
	})
	return value
}

// ScoredSuggestion is a correction, and how likely it is.
type ScoredSuggestion struct {
	Word string
	// Probability: That this word was meant, given that the word which was typed is a misspelling.
	Probability float64
}

func encodeScoredSuggestion(w *writer, value ScoredSuggestion) {
	writeRecord(w, func() {
		writeString(w, value.Word)
		writeDouble(w, value.Probability)
	})
}

func decodeScoredSuggestion(r *reader) (value ScoredSuggestion) {
	readFrame(r, func() {
		value.Word = readString(r)
		value.Probability = readDouble(r)
	})
	return value
}

// CleanedList is the entries that are fit for a dictionary, and why the others are not.
type CleanedList struct {
	Entries  []string
	Warnings []string
}

func encodeCleanedList(w *writer, value CleanedList) {
	writeRecord(w, func() {
		writeList(writeString)(w, value.Entries)
		writeList(writeString)(w, value.Warnings)
	})
}

func decodeCleanedList(r *reader) (value CleanedList) {
	readFrame(r, func() {
		value.Entries = readList(readString)(r)
		value.Warnings = readList(readString)(r)
	})
	return value
}

// SpellSessionEvent is an event of a SpellSession. A type switch tells which.
type SpellSessionEvent interface {
	isSpellSessionEvent()
}

// SpellSessionReadyEvent: The session can check. It is the first event of all, and the answer to
// `start`.
type SpellSessionReadyEvent struct{}

func (SpellSessionReadyEvent) isSpellSessionEvent() {}

// SpellSessionMisspellingEvent: A word is misspelled. Call `answer` before the task goes on, or
// the word is ignored.
type SpellSessionMisspellingEvent struct {
	// Word: As it reads, with entities and accent macros decoded.
	Word string
	// Offset: Where it starts in the session's `text`, which has the corrections so far.
	Offset int
	// Length: Its size there.
	Length int
	// Line: From 1.
	Line int
	// Column: From 1, in characters.
	Column int
	// Index: Which word of a list it is, from 0.
	Index int
	// Suggestions is the likeliest in its context first.
	Suggestions []string
}

func (SpellSessionMisspellingEvent) isSpellSessionEvent() {}

// SpellSessionCorrectedEvent: A word was replaced, after an answer or because of an earlier
// `replace all`.
type SpellSessionCorrectedEvent struct {
	// Word: As it read.
	Word string
	// Offset: Where the replacement starts in the session's `text`.
	Offset int
	// Index: Which word of a list it is, from 0.
	Index int
	// Original is the text that was taken out.
	Original string
	// Replacement is the text that was put in, in the document's format.
	Replacement string
}

func (SpellSessionCorrectedEvent) isSpellSessionEvent() {}

// SpellSessionProgressEvent: The check has passed a multiple of the progress resolution, or
// reached the end.
type SpellSessionProgressEvent struct {
	// Percent: From 1 to 100.
	Percent int
}

func (SpellSessionProgressEvent) isSpellSessionEvent() {}

// SpellSessionDoneEvent: The check is over.
type SpellSessionDoneEvent struct {
	Outcome SpellOutcome
	// Text is the corrected text or word, or the original if the check was cancelled.
	Text string
	// Position: How far in `text` the check came: its end, or the start of the word that it ended on.
	Position int
	// Words is the corrected list, or the original if the check was cancelled.
	Words []string
	// Index: How far in `words` the check came.
	Index int
}

func (SpellSessionDoneEvent) isSpellSessionEvent() {}

// SpellSessionDeathEvent: The session is closed, and its speller's lists are saved. It is the last
// event of all.
type SpellSessionDeathEvent struct{}

func (SpellSessionDeathEvent) isSpellSessionEvent() {}

// SpellSessionWorkingEvent: Nothing has happened yet. Poll again.
type SpellSessionWorkingEvent struct{}

func (SpellSessionWorkingEvent) isSpellSessionEvent() {}

func decodeSpellSessionEvent(r *reader) (value SpellSessionEvent) {
	readFrame(r, func() {
		theKind := readChoice[SpellSessionEventKind](r)
		theWord := readString(r)
		theOffset := readUnsigned(r)
		theLength := readUnsigned(r)
		theLine := readUnsigned(r)
		theColumn := readUnsigned(r)
		theIndex := readUnsigned(r)
		theSuggestions := readList(readString)(r)
		theOriginal := readString(r)
		theReplacement := readString(r)
		thePercent := readUnsigned(r)
		theOutcome := readChoice[SpellOutcome](r)
		theText := readString(r)
		thePosition := readUnsigned(r)
		theWords := readList(readString)(r)
		switch theKind {
		case 0:
			value = SpellSessionReadyEvent{}
		case 1:
			value = SpellSessionMisspellingEvent{theWord, theOffset, theLength, theLine, theColumn, theIndex, theSuggestions}
		case 2:
			value = SpellSessionCorrectedEvent{theWord, theOffset, theIndex, theOriginal, theReplacement}
		case 3:
			value = SpellSessionProgressEvent{thePercent}
		case 4:
			value = SpellSessionDoneEvent{theOutcome, theText, thePosition, theWords, theIndex}
		case 5:
			value = SpellSessionDeathEvent{}
		case 6:
			value = SpellSessionWorkingEvent{}
		}
	})
	return value
}
