// Code generated from the spec. DO NOT EDIT.
// Automatically generated file. Change the spec and regenerate.

package spellwright

// Options has the configuration keys. One with its zero value is left as it is. See Ptr.
type Options struct {
	// Backup: Keep the file as it was in FILE.bak. Default: `true`.
	Backup *bool
	// Keymapping: Whose keys to use. Default: `aspell`.
	Keymapping string
	// Exclude: Files to pass over, each as a line of .gitignore.
	Exclude []string
	// AddExclude: Items to add to the key `exclude`.
	AddExclude []string
	// RemExclude: Items to remove from the key `exclude`.
	RemExclude []string
	// IgnorePatterns: Regular expressions whose matches are passed over.
	IgnorePatterns []string
	// AddIgnorePatterns: Items to add to the key `ignore-patterns`.
	AddIgnorePatterns []string
	// RemIgnorePatterns: Items to remove from the key `ignore-patterns`.
	RemIgnorePatterns []string
	// UseCspell: Take the words, paths and patterns of a project's cspell configuration. Default:
	// `true`.
	UseCspell *bool
	// FilterPath: Folders of your own modes and filters.
	FilterPath []string
	// AddFilterPath: Items to add to the key `filter-path`.
	AddFilterPath []string
	// RemFilterPath: Items to remove from the key `filter-path`.
	RemFilterPath []string
	// AsciidocSkipStyles: Styles of blocks that are skipped.
	AsciidocSkipStyles []string
	// AddAsciidocSkipStyles: Items to add to the key `asciidoc-skip-styles`.
	AddAsciidocSkipStyles []string
	// RemAsciidocSkipStyles: Items to remove from the key `asciidoc-skip-styles`.
	RemAsciidocSkipStyles []string
	// BibtexCheckFields: Fields that are checked.
	BibtexCheckFields []string
	// AddBibtexCheckFields: Items to add to the key `bibtex-check-fields`.
	AddBibtexCheckFields []string
	// RemBibtexCheckFields: Items to remove from the key `bibtex-check-fields`.
	RemBibtexCheckFields []string
	// EmailQuote: Characters that mark a line as quoted.
	EmailQuote []string
	// AddEmailQuote: Items to add to the key `email-quote`.
	AddEmailQuote []string
	// RemEmailQuote: Items to remove from the key `email-quote`.
	RemEmailQuote []string
	// EmailMargin: Most characters before a quote's mark. Default: `10`.
	EmailMargin *int
	// ContextDelimiters: Pairs of OPENER CLOSER, where \0 is the end of the line.
	ContextDelimiters []string
	// AddContextDelimiters: Items to add to the key `context-delimiters`.
	AddContextDelimiters []string
	// RemContextDelimiters: Items to remove from the key `context-delimiters`.
	RemContextDelimiters []string
	// ContextVisibleFirst: Hide what is between the delimiters, and check the rest. Default: `false`.
	ContextVisibleFirst *bool
	// ContextLanguage: Whose literals and placeholders to know. Default: `none`.
	ContextLanguage string
	// ContextCheckAttributes: Attributes of JSX and of PHP's HTML that are checked.
	ContextCheckAttributes []string
	// AddContextCheckAttributes: Items to add to the key `context-check-attributes`.
	AddContextCheckAttributes []string
	// RemContextCheckAttributes: Items to remove from the key `context-check-attributes`.
	RemContextCheckAttributes []string
	// HTMLCheck: Attributes whose values are checked.
	HTMLCheck []string
	// AddHTMLCheck: Items to add to the key `html-check`.
	AddHTMLCheck []string
	// RemHTMLCheck: Items to remove from the key `html-check`.
	RemHTMLCheck []string
	// HTMLSkip: Elements whose content is skipped.
	HTMLSkip []string
	// AddHTMLSkip: Items to add to the key `html-skip`.
	AddHTMLSkip []string
	// RemHTMLSkip: Items to remove from the key `html-skip`.
	RemHTMLSkip []string
	// HTMLSkipTemplates: Skip the tags of Jinja, Liquid, Handlebars and ERB. Default: `true`.
	HTMLSkipTemplates *bool
	// SGMLCheck: Attributes whose values are checked.
	SGMLCheck []string
	// AddSGMLCheck: Items to add to the key `sgml-check`.
	AddSGMLCheck []string
	// RemSGMLCheck: Items to remove from the key `sgml-check`.
	RemSGMLCheck []string
	// SGMLSkip: Elements whose content is skipped.
	SGMLSkip []string
	// AddSGMLSkip: Items to add to the key `sgml-skip`.
	AddSGMLSkip []string
	// RemSGMLSkip: Items to remove from the key `sgml-skip`.
	RemSGMLSkip []string
	// MarkdownSkipRefLabels: Skip the labels of reference links. Default: `true`.
	MarkdownSkipRefLabels *bool
	// MarkdownMultilineTags: Let a tag in a paragraph span lines. Default: `true`.
	MarkdownMultilineTags *bool
	// MarkdownCheckFrontMatter: Keys of front matter whose values are checked.
	MarkdownCheckFrontMatter []string
	// AddMarkdownCheckFrontMatter: Items to add to the key `markdown-check-front-matter`.
	AddMarkdownCheckFrontMatter []string
	// RemMarkdownCheckFrontMatter: Items to remove from the key `markdown-check-front-matter`.
	RemMarkdownCheckFrontMatter []string
	// MarkdownRawStartTags: Tags whose HTML block lasts to the end tag.
	MarkdownRawStartTags []string
	// AddMarkdownRawStartTags: Items to add to the key `markdown-raw-start-tags`.
	AddMarkdownRawStartTags []string
	// RemMarkdownRawStartTags: Items to remove from the key `markdown-raw-start-tags`.
	RemMarkdownRawStartTags []string
	// MarkdownBlockStartTags: Tags whose HTML block lasts to a blank line.
	MarkdownBlockStartTags []string
	// AddMarkdownBlockStartTags: Items to add to the key `markdown-block-start-tags`.
	AddMarkdownBlockStartTags []string
	// RemMarkdownBlockStartTags: Items to remove from the key `markdown-block-start-tags`.
	RemMarkdownBlockStartTags []string
	// OrgCheckKeywords: Keywords whose values are checked.
	OrgCheckKeywords []string
	// AddOrgCheckKeywords: Items to add to the key `org-check-keywords`.
	AddOrgCheckKeywords []string
	// RemOrgCheckKeywords: Items to remove from the key `org-check-keywords`.
	RemOrgCheckKeywords []string
	// OrgSkipBlocks: Blocks that are skipped.
	OrgSkipBlocks []string
	// AddOrgSkipBlocks: Items to add to the key `org-skip-blocks`.
	AddOrgSkipBlocks []string
	// RemOrgSkipBlocks: Items to remove from the key `org-skip-blocks`.
	RemOrgSkipBlocks []string
	// PoCheck: Which side of each message is checked. Default: `translations`.
	PoCheck string
	// PoAccelerators: Marks of a label's key that do not split a word.
	PoAccelerators []string
	// AddPoAccelerators: Items to add to the key `po-accelerators`.
	AddPoAccelerators []string
	// RemPoAccelerators: Items to remove from the key `po-accelerators`.
	RemPoAccelerators []string
	// RstSkipDirectives: Directives whose content is skipped.
	RstSkipDirectives []string
	// AddRstSkipDirectives: Items to add to the key `rst-skip-directives`.
	AddRstSkipDirectives []string
	// RemRstSkipDirectives: Items to remove from the key `rst-skip-directives`.
	RemRstSkipDirectives []string
	// RstCheckOptions: Options of directives whose values are checked.
	RstCheckOptions []string
	// AddRstCheckOptions: Items to add to the key `rst-check-options`.
	AddRstCheckOptions []string
	// RemRstCheckOptions: Items to remove from the key `rst-check-options`.
	RemRstCheckOptions []string
	// RstCheckRoles: Roles whose text is checked.
	RstCheckRoles []string
	// AddRstCheckRoles: Items to add to the key `rst-check-roles`.
	AddRstCheckRoles []string
	// RemRstCheckRoles: Items to remove from the key `rst-check-roles`.
	RemRstCheckRoles []string
	// TexCheckComments: Check comments too. Default: `false`.
	TexCheckComments *bool
	// TexCommand: NAME and a letter an argument: p, o skip; P, O check; T checks even in math.
	TexCommand []string
	// AddTexCommand: Items to add to the key `tex-command`.
	AddTexCommand []string
	// RemTexCommand: Items to remove from the key `tex-command`.
	RemTexCommand []string
	// TexIgnoreEnv: Environments that are skipped, starred or not.
	TexIgnoreEnv []string
	// AddTexIgnoreEnv: Items to add to the key `tex-ignore-env`.
	AddTexIgnoreEnv []string
	// RemTexIgnoreEnv: Items to remove from the key `tex-ignore-env`.
	RemTexIgnoreEnv []string
	// TexVerbatimEnv: Environments that are skipped without being read as TeX.
	TexVerbatimEnv []string
	// AddTexVerbatimEnv: Items to add to the key `tex-verbatim-env`.
	AddTexVerbatimEnv []string
	// RemTexVerbatimEnv: Items to remove from the key `tex-verbatim-env`.
	RemTexVerbatimEnv []string
	// TexinfoIgnore: Commands whose arguments are skipped.
	TexinfoIgnore []string
	// AddTexinfoIgnore: Items to add to the key `texinfo-ignore`.
	AddTexinfoIgnore []string
	// RemTexinfoIgnore: Items to remove from the key `texinfo-ignore`.
	RemTexinfoIgnore []string
	// TexinfoIgnoreEnv: Environments that are skipped.
	TexinfoIgnoreEnv []string
	// AddTexinfoIgnoreEnv: Items to add to the key `texinfo-ignore-env`.
	AddTexinfoIgnoreEnv []string
	// RemTexinfoIgnoreEnv: Items to remove from the key `texinfo-ignore-env`.
	RemTexinfoIgnoreEnv []string
	// Lang: Language code, or several with commas between them. Default: `<language-tag>`.
	Lang string
	// Master: Name or path of the main dictionary. Default: `<lang>`.
	Master string
	// Variety: What to prefer among a language's dictionaries.
	Variety []string
	// AddVariety: Items to add to the key `variety`.
	AddVariety []string
	// RemVariety: Items to remove from the key `variety`.
	RemVariety []string
	// Size: Preferred size, from 10 to 90; +N is at least N, -N at most. Default: `+60`.
	Size string
	// DictDir: Folder to look in first for dictionaries. Default: `<prefix:lib/aspell>`.
	DictDir string
	// DictAlias: Other names for dictionaries, each as NAME TARGET.
	DictAlias []string
	// AddDictAlias: Items to add to the key `dict-alias`.
	AddDictAlias []string
	// RemDictAlias: Items to remove from the key `dict-alias`.
	RemDictAlias []string
	// DataDir: Folder of Aspell's language data files. Default: `<prefix:lib/aspell>`.
	DataDir string
	// LocalDataDir: Folder to look in first for language data files. Default: `<actual-dict-dir>`.
	LocalDataDir string
	// WordListPath: More folders to look in for dictionaries.
	WordListPath []string
	// AddWordListPath: Items to add to the key `word-list-path`.
	AddWordListPath []string
	// RemWordListPath: Items to remove from the key `word-list-path`.
	RemWordListPath []string
	// ExtraDicts: More dictionaries whose words are accepted.
	ExtraDicts []string
	// AddExtraDicts: Items to add to the key `extra-dicts`.
	AddExtraDicts []string
	// RemExtraDicts: Items to remove from the key `extra-dicts`.
	RemExtraDicts []string
	// Wordlists: Plain files of more words to accept.
	Wordlists []string
	// AddWordlists: Items to add to the key `wordlists`.
	AddWordlists []string
	// RemWordlists: Items to remove from the key `wordlists`.
	RemWordlists []string
	// CacheDir: Folder for compiled dictionaries, or nothing for no cache. Default: `!cache`.
	CacheDir string
	// HomeDir: Folder of the personal files. Default: `<$HOME|./>`.
	HomeDir string
	// Personal: File of personal words. Default: `.aspell.<actual-lang>.pws`.
	Personal string
	// Repl: File of stored replacements. Default: `.aspell.<actual-lang>.prepl`.
	Repl string
	// IgnoreRepl: Do not store replacements. Default: `false`.
	IgnoreRepl *bool
	// SaveRepl: Save replacements along with personal words. Default: `true`.
	SaveRepl *bool
	// UseOtherDicts: Use the personal and replacement lists. Default: `true`.
	UseOtherDicts *bool
	// Ignore: Accept any word of this many letters or fewer. Default: `1`.
	Ignore *int
	// IgnoreCase: Accept a word whatever its capitals. Default: `false`.
	IgnoreCase *bool
	// RunTogether: Accept words that are joined without a space. Default: `false`.
	RunTogether *bool
	// RunTogetherLimit: Most words that may be joined. Default: `2`.
	RunTogetherLimit *int
	// RunTogetherMin: Fewest letters in a joined word. Default: `3`.
	RunTogetherMin *int
	// CamelCase: Accept words that are joined as in camelCase. Default: `false`.
	CamelCase *bool
	// SugMode: How far to search for suggestions. Default: `normal`.
	SugMode string
	// Limit: Most suggestions to give, or 0 for the mode's own number. Default: `0`.
	Limit *int
	// SugTypoAnalysis: Favor slips to a neighboring key. Default: `true`.
	SugTypoAnalysis *bool
	// SugReplTable: Use the dictionary's table of common confusions. Default: `true`.
	SugReplTable *bool
	// SugSplitChar: What may go between the halves of a split word.
	SugSplitChar []string
	// AddSugSplitChar: Items to add to the key `sug-split-char`.
	AddSugSplitChar []string
	// RemSugSplitChar: Items to remove from the key `sug-split-char`.
	RemSugSplitChar []string
	// Keyboard: Layout: standard, dvorak, azerty, qwertz, none, or a .kbd file. Default: `standard`.
	Keyboard string
	// FrequencyFile: File of WORD COUNT lines, to rank common words first.
	FrequencyFile string
	// LanguageModel: File that train has made, to rank words by their neighbors; none for no model at
	// all.
	LanguageModel string
	// Encoding: Encoding of the text that is read and written, or none for the dictionary's own.
	// Default: `!encoding`.
	Encoding string
	// Normalize: Treat composed and decomposed letters, and ligatures, alike. Default: `true`.
	Normalize *bool
	// NormForm: Unicode form of suggestions. Default: `nfc`.
	NormForm string
	// NormStrict: Do not take ligatures apart. Default: `false`.
	NormStrict *bool
	// Mode: Kind of document, which chooses the filters. Default: `url`.
	Mode string
	// Filter: Filters that hide what is not prose.
	Filter []string
	// AddFilter: Items to add to the key `filter`.
	AddFilter []string
	// RemFilter: Items to remove from the key `filter`.
	RemFilter []string
	// Suggest: Give suggestions. Default: `true`.
	Suggest *bool
	// Reverse: Give the likeliest suggestion last. Default: `false`.
	Reverse *bool
	// Guess: Also guess at a stem and an affix that the dictionary does not join. Default: `false`.
	Guess *bool
	// ByteOffsets: Count offsets in bytes rather than characters. Default: `false`.
	ByteOffsets *bool
	// Time: Print how long loading and suggesting take. Default: `false`.
	Time *bool
	// Conf: Main configuration file. Default: `aspell.conf`.
	Conf string
	// ConfDir: Folder of the main configuration file. Default: `/etc`.
	ConfDir string
	// PerConf: Personal configuration file. Default: `.aspell.conf`.
	PerConf string
	// Prefix: Where Aspell's files are installed. Default: `/usr`.
	Prefix string
	// Warn: Print warnings. Default: `true`.
	Warn *bool
	// Report: Every unknown word of prose, or only the likely typos. Default: `all`.
	Report string
	// DoubledWords: Report a word that is written twice, in English. Default: `true`.
	DoubledWords *bool
	// RealWords: Report wrong words that exist, such as their for there, in English. Default: `false`.
	RealWords *bool
	// SkipData: Pass over hashes, encoded data and letters that are tied to digits. Default: `true`.
	SkipData *bool
	// SkipCodeWords: Pass over file names, options, acronyms and words that are shaped like code.
	// Default: `true`.
	SkipCodeWords *bool
	// SkipTechnical: Pass over the vocabulary of software, and rarer words of English. Default:
	// `true`.
	SkipTechnical *bool
	// SkipProjectTerms: Pass over the project's identifiers, and words that three of its files have.
	// Default: `true`.
	SkipProjectTerms *bool
	// SkipDataFiles: Pass over a file that is data. Default: `true`.
	SkipDataFiles *bool
	// SkipForeignFiles: Pass over a file that is mostly in another language. Default: `true`.
	SkipForeignFiles *bool
	// ValidateWords: Refuse words that the language cannot have, also as personal words. Default:
	// `true`.
	ValidateWords *bool
	// CleanWords: First trim what is not a letter from the ends of each word. Default: `false`.
	CleanWords *bool
	// SkipInvalidWords: Warn of an invalid word and go on, rather than stop. Default: `true`.
	SkipInvalidWords *bool
	// ValidateAffixes: Refuse flags that are unknown or do not apply. Default: `true`.
	ValidateAffixes *bool
	// CleanAffixes: Warn of an invalid flag and drop it, rather than stop. Default: `true`.
	CleanAffixes *bool
	// AffixCompress: Keep flags rather than expand them; on by default where the language does.
	// Default: `false`.
	AffixCompress *bool
	// Other has any further settings, by key. It can also set one to the empty string.
	Other map[string]Setting
}

func writeOptions(w *writer, o Options) {
	var given givenOptions
	addPointed(&given, "backup", o.Backup)
	given.add(o.Keymapping != "", "keymapping", o.Keymapping)
	given.add(o.Exclude != nil, "exclude", o.Exclude)
	given.add(o.AddExclude != nil, "add-exclude", o.AddExclude)
	given.add(o.RemExclude != nil, "rem-exclude", o.RemExclude)
	given.add(o.IgnorePatterns != nil, "ignore-patterns", o.IgnorePatterns)
	given.add(o.AddIgnorePatterns != nil, "add-ignore-patterns", o.AddIgnorePatterns)
	given.add(o.RemIgnorePatterns != nil, "rem-ignore-patterns", o.RemIgnorePatterns)
	addPointed(&given, "use-cspell", o.UseCspell)
	given.add(o.FilterPath != nil, "filter-path", o.FilterPath)
	given.add(o.AddFilterPath != nil, "add-filter-path", o.AddFilterPath)
	given.add(o.RemFilterPath != nil, "rem-filter-path", o.RemFilterPath)
	given.add(o.AsciidocSkipStyles != nil, "asciidoc-skip-styles", o.AsciidocSkipStyles)
	given.add(o.AddAsciidocSkipStyles != nil, "add-asciidoc-skip-styles", o.AddAsciidocSkipStyles)
	given.add(o.RemAsciidocSkipStyles != nil, "rem-asciidoc-skip-styles", o.RemAsciidocSkipStyles)
	given.add(o.BibtexCheckFields != nil, "bibtex-check-fields", o.BibtexCheckFields)
	given.add(o.AddBibtexCheckFields != nil, "add-bibtex-check-fields", o.AddBibtexCheckFields)
	given.add(o.RemBibtexCheckFields != nil, "rem-bibtex-check-fields", o.RemBibtexCheckFields)
	given.add(o.EmailQuote != nil, "email-quote", o.EmailQuote)
	given.add(o.AddEmailQuote != nil, "add-email-quote", o.AddEmailQuote)
	given.add(o.RemEmailQuote != nil, "rem-email-quote", o.RemEmailQuote)
	addPointed(&given, "email-margin", o.EmailMargin)
	given.add(o.ContextDelimiters != nil, "context-delimiters", o.ContextDelimiters)
	given.add(o.AddContextDelimiters != nil, "add-context-delimiters", o.AddContextDelimiters)
	given.add(o.RemContextDelimiters != nil, "rem-context-delimiters", o.RemContextDelimiters)
	addPointed(&given, "context-visible-first", o.ContextVisibleFirst)
	given.add(o.ContextLanguage != "", "context-language", o.ContextLanguage)
	given.add(o.ContextCheckAttributes != nil, "context-check-attributes", o.ContextCheckAttributes)
	given.add(o.AddContextCheckAttributes != nil, "add-context-check-attributes", o.AddContextCheckAttributes)
	given.add(o.RemContextCheckAttributes != nil, "rem-context-check-attributes", o.RemContextCheckAttributes)
	given.add(o.HTMLCheck != nil, "html-check", o.HTMLCheck)
	given.add(o.AddHTMLCheck != nil, "add-html-check", o.AddHTMLCheck)
	given.add(o.RemHTMLCheck != nil, "rem-html-check", o.RemHTMLCheck)
	given.add(o.HTMLSkip != nil, "html-skip", o.HTMLSkip)
	given.add(o.AddHTMLSkip != nil, "add-html-skip", o.AddHTMLSkip)
	given.add(o.RemHTMLSkip != nil, "rem-html-skip", o.RemHTMLSkip)
	addPointed(&given, "html-skip-templates", o.HTMLSkipTemplates)
	given.add(o.SGMLCheck != nil, "sgml-check", o.SGMLCheck)
	given.add(o.AddSGMLCheck != nil, "add-sgml-check", o.AddSGMLCheck)
	given.add(o.RemSGMLCheck != nil, "rem-sgml-check", o.RemSGMLCheck)
	given.add(o.SGMLSkip != nil, "sgml-skip", o.SGMLSkip)
	given.add(o.AddSGMLSkip != nil, "add-sgml-skip", o.AddSGMLSkip)
	given.add(o.RemSGMLSkip != nil, "rem-sgml-skip", o.RemSGMLSkip)
	addPointed(&given, "markdown-skip-ref-labels", o.MarkdownSkipRefLabels)
	addPointed(&given, "markdown-multiline-tags", o.MarkdownMultilineTags)
	given.add(o.MarkdownCheckFrontMatter != nil, "markdown-check-front-matter", o.MarkdownCheckFrontMatter)
	given.add(o.AddMarkdownCheckFrontMatter != nil, "add-markdown-check-front-matter", o.AddMarkdownCheckFrontMatter)
	given.add(o.RemMarkdownCheckFrontMatter != nil, "rem-markdown-check-front-matter", o.RemMarkdownCheckFrontMatter)
	given.add(o.MarkdownRawStartTags != nil, "markdown-raw-start-tags", o.MarkdownRawStartTags)
	given.add(o.AddMarkdownRawStartTags != nil, "add-markdown-raw-start-tags", o.AddMarkdownRawStartTags)
	given.add(o.RemMarkdownRawStartTags != nil, "rem-markdown-raw-start-tags", o.RemMarkdownRawStartTags)
	given.add(o.MarkdownBlockStartTags != nil, "markdown-block-start-tags", o.MarkdownBlockStartTags)
	given.add(o.AddMarkdownBlockStartTags != nil, "add-markdown-block-start-tags", o.AddMarkdownBlockStartTags)
	given.add(o.RemMarkdownBlockStartTags != nil, "rem-markdown-block-start-tags", o.RemMarkdownBlockStartTags)
	given.add(o.OrgCheckKeywords != nil, "org-check-keywords", o.OrgCheckKeywords)
	given.add(o.AddOrgCheckKeywords != nil, "add-org-check-keywords", o.AddOrgCheckKeywords)
	given.add(o.RemOrgCheckKeywords != nil, "rem-org-check-keywords", o.RemOrgCheckKeywords)
	given.add(o.OrgSkipBlocks != nil, "org-skip-blocks", o.OrgSkipBlocks)
	given.add(o.AddOrgSkipBlocks != nil, "add-org-skip-blocks", o.AddOrgSkipBlocks)
	given.add(o.RemOrgSkipBlocks != nil, "rem-org-skip-blocks", o.RemOrgSkipBlocks)
	given.add(o.PoCheck != "", "po-check", o.PoCheck)
	given.add(o.PoAccelerators != nil, "po-accelerators", o.PoAccelerators)
	given.add(o.AddPoAccelerators != nil, "add-po-accelerators", o.AddPoAccelerators)
	given.add(o.RemPoAccelerators != nil, "rem-po-accelerators", o.RemPoAccelerators)
	given.add(o.RstSkipDirectives != nil, "rst-skip-directives", o.RstSkipDirectives)
	given.add(o.AddRstSkipDirectives != nil, "add-rst-skip-directives", o.AddRstSkipDirectives)
	given.add(o.RemRstSkipDirectives != nil, "rem-rst-skip-directives", o.RemRstSkipDirectives)
	given.add(o.RstCheckOptions != nil, "rst-check-options", o.RstCheckOptions)
	given.add(o.AddRstCheckOptions != nil, "add-rst-check-options", o.AddRstCheckOptions)
	given.add(o.RemRstCheckOptions != nil, "rem-rst-check-options", o.RemRstCheckOptions)
	given.add(o.RstCheckRoles != nil, "rst-check-roles", o.RstCheckRoles)
	given.add(o.AddRstCheckRoles != nil, "add-rst-check-roles", o.AddRstCheckRoles)
	given.add(o.RemRstCheckRoles != nil, "rem-rst-check-roles", o.RemRstCheckRoles)
	addPointed(&given, "tex-check-comments", o.TexCheckComments)
	given.add(o.TexCommand != nil, "tex-command", o.TexCommand)
	given.add(o.AddTexCommand != nil, "add-tex-command", o.AddTexCommand)
	given.add(o.RemTexCommand != nil, "rem-tex-command", o.RemTexCommand)
	given.add(o.TexIgnoreEnv != nil, "tex-ignore-env", o.TexIgnoreEnv)
	given.add(o.AddTexIgnoreEnv != nil, "add-tex-ignore-env", o.AddTexIgnoreEnv)
	given.add(o.RemTexIgnoreEnv != nil, "rem-tex-ignore-env", o.RemTexIgnoreEnv)
	given.add(o.TexVerbatimEnv != nil, "tex-verbatim-env", o.TexVerbatimEnv)
	given.add(o.AddTexVerbatimEnv != nil, "add-tex-verbatim-env", o.AddTexVerbatimEnv)
	given.add(o.RemTexVerbatimEnv != nil, "rem-tex-verbatim-env", o.RemTexVerbatimEnv)
	given.add(o.TexinfoIgnore != nil, "texinfo-ignore", o.TexinfoIgnore)
	given.add(o.AddTexinfoIgnore != nil, "add-texinfo-ignore", o.AddTexinfoIgnore)
	given.add(o.RemTexinfoIgnore != nil, "rem-texinfo-ignore", o.RemTexinfoIgnore)
	given.add(o.TexinfoIgnoreEnv != nil, "texinfo-ignore-env", o.TexinfoIgnoreEnv)
	given.add(o.AddTexinfoIgnoreEnv != nil, "add-texinfo-ignore-env", o.AddTexinfoIgnoreEnv)
	given.add(o.RemTexinfoIgnoreEnv != nil, "rem-texinfo-ignore-env", o.RemTexinfoIgnoreEnv)
	given.add(o.Lang != "", "lang", o.Lang)
	given.add(o.Master != "", "master", o.Master)
	given.add(o.Variety != nil, "variety", o.Variety)
	given.add(o.AddVariety != nil, "add-variety", o.AddVariety)
	given.add(o.RemVariety != nil, "rem-variety", o.RemVariety)
	given.add(o.Size != "", "size", o.Size)
	given.add(o.DictDir != "", "dict-dir", o.DictDir)
	given.add(o.DictAlias != nil, "dict-alias", o.DictAlias)
	given.add(o.AddDictAlias != nil, "add-dict-alias", o.AddDictAlias)
	given.add(o.RemDictAlias != nil, "rem-dict-alias", o.RemDictAlias)
	given.add(o.DataDir != "", "data-dir", o.DataDir)
	given.add(o.LocalDataDir != "", "local-data-dir", o.LocalDataDir)
	given.add(o.WordListPath != nil, "word-list-path", o.WordListPath)
	given.add(o.AddWordListPath != nil, "add-word-list-path", o.AddWordListPath)
	given.add(o.RemWordListPath != nil, "rem-word-list-path", o.RemWordListPath)
	given.add(o.ExtraDicts != nil, "extra-dicts", o.ExtraDicts)
	given.add(o.AddExtraDicts != nil, "add-extra-dicts", o.AddExtraDicts)
	given.add(o.RemExtraDicts != nil, "rem-extra-dicts", o.RemExtraDicts)
	given.add(o.Wordlists != nil, "wordlists", o.Wordlists)
	given.add(o.AddWordlists != nil, "add-wordlists", o.AddWordlists)
	given.add(o.RemWordlists != nil, "rem-wordlists", o.RemWordlists)
	given.add(o.CacheDir != "", "cache-dir", o.CacheDir)
	given.add(o.HomeDir != "", "home-dir", o.HomeDir)
	given.add(o.Personal != "", "personal", o.Personal)
	given.add(o.Repl != "", "repl", o.Repl)
	addPointed(&given, "ignore-repl", o.IgnoreRepl)
	addPointed(&given, "save-repl", o.SaveRepl)
	addPointed(&given, "use-other-dicts", o.UseOtherDicts)
	addPointed(&given, "ignore", o.Ignore)
	addPointed(&given, "ignore-case", o.IgnoreCase)
	addPointed(&given, "run-together", o.RunTogether)
	addPointed(&given, "run-together-limit", o.RunTogetherLimit)
	addPointed(&given, "run-together-min", o.RunTogetherMin)
	addPointed(&given, "camel-case", o.CamelCase)
	given.add(o.SugMode != "", "sug-mode", o.SugMode)
	addPointed(&given, "limit", o.Limit)
	addPointed(&given, "sug-typo-analysis", o.SugTypoAnalysis)
	addPointed(&given, "sug-repl-table", o.SugReplTable)
	given.add(o.SugSplitChar != nil, "sug-split-char", o.SugSplitChar)
	given.add(o.AddSugSplitChar != nil, "add-sug-split-char", o.AddSugSplitChar)
	given.add(o.RemSugSplitChar != nil, "rem-sug-split-char", o.RemSugSplitChar)
	given.add(o.Keyboard != "", "keyboard", o.Keyboard)
	given.add(o.FrequencyFile != "", "frequency-file", o.FrequencyFile)
	given.add(o.LanguageModel != "", "language-model", o.LanguageModel)
	given.add(o.Encoding != "", "encoding", o.Encoding)
	addPointed(&given, "normalize", o.Normalize)
	given.add(o.NormForm != "", "norm-form", o.NormForm)
	addPointed(&given, "norm-strict", o.NormStrict)
	given.add(o.Mode != "", "mode", o.Mode)
	given.add(o.Filter != nil, "filter", o.Filter)
	given.add(o.AddFilter != nil, "add-filter", o.AddFilter)
	given.add(o.RemFilter != nil, "rem-filter", o.RemFilter)
	addPointed(&given, "suggest", o.Suggest)
	addPointed(&given, "reverse", o.Reverse)
	addPointed(&given, "guess", o.Guess)
	addPointed(&given, "byte-offsets", o.ByteOffsets)
	addPointed(&given, "time", o.Time)
	given.add(o.Conf != "", "conf", o.Conf)
	given.add(o.ConfDir != "", "conf-dir", o.ConfDir)
	given.add(o.PerConf != "", "per-conf", o.PerConf)
	given.add(o.Prefix != "", "prefix", o.Prefix)
	addPointed(&given, "warn", o.Warn)
	given.add(o.Report != "", "report", o.Report)
	addPointed(&given, "doubled-words", o.DoubledWords)
	addPointed(&given, "real-words", o.RealWords)
	addPointed(&given, "skip-data", o.SkipData)
	addPointed(&given, "skip-code-words", o.SkipCodeWords)
	addPointed(&given, "skip-technical", o.SkipTechnical)
	addPointed(&given, "skip-project-terms", o.SkipProjectTerms)
	addPointed(&given, "skip-data-files", o.SkipDataFiles)
	addPointed(&given, "skip-foreign-files", o.SkipForeignFiles)
	addPointed(&given, "validate-words", o.ValidateWords)
	addPointed(&given, "clean-words", o.CleanWords)
	addPointed(&given, "skip-invalid-words", o.SkipInvalidWords)
	addPointed(&given, "validate-affixes", o.ValidateAffixes)
	addPointed(&given, "clean-affixes", o.CleanAffixes)
	addPointed(&given, "affix-compress", o.AffixCompress)
	given.write(w, o.Other)
}
