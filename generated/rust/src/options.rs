// Automatically generated file. Change the spec and regenerate.

use crate::*;

/// Values for the configuration keys. They are set in the order of the calls.
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct Options(Vec<(String, Setting)>);

impl Options {
    /// No key is set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets any key, by its hyphenated name.
    pub fn set(mut self, key: &str, value: Setting) -> Self {
        self.0.push((key.to_owned(), value));
        self
    }

    /// Keep the file as it was in FILE.bak. Default: `true`.
    pub fn backup(self, value: bool) -> Self {
        self.set("backup", Setting::Flag(value))
    }

    /// Whose keys to use. Default: `aspell`.
    pub fn keymapping(self, value: impl Into<String>) -> Self {
        self.set("keymapping", Setting::Text(value.into()))
    }

    /// Files to pass over, each as a line of .gitignore.
    pub fn exclude(self, value: &[impl AsRef<str>]) -> Self {
        self.set("exclude", strings(value))
    }

    /// Items to add to the key `exclude`.
    pub fn add_exclude(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-exclude", strings(value))
    }

    /// Items to remove from the key `exclude`.
    pub fn rem_exclude(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-exclude", strings(value))
    }

    /// Regular expressions whose matches are passed over.
    pub fn ignore_patterns(self, value: &[impl AsRef<str>]) -> Self {
        self.set("ignore-patterns", strings(value))
    }

    /// Items to add to the key `ignore-patterns`.
    pub fn add_ignore_patterns(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-ignore-patterns", strings(value))
    }

    /// Items to remove from the key `ignore-patterns`.
    pub fn rem_ignore_patterns(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-ignore-patterns", strings(value))
    }

    /// Take the words, paths and patterns of a project's cspell configuration. Default: `true`.
    pub fn use_cspell(self, value: bool) -> Self {
        self.set("use-cspell", Setting::Flag(value))
    }

    /// Folders of your own modes and filters.
    pub fn filter_path(self, value: &[impl AsRef<str>]) -> Self {
        self.set("filter-path", strings(value))
    }

    /// Items to add to the key `filter-path`.
    pub fn add_filter_path(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-filter-path", strings(value))
    }

    /// Items to remove from the key `filter-path`.
    pub fn rem_filter_path(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-filter-path", strings(value))
    }

    /// Styles of blocks that are skipped.
    pub fn asciidoc_skip_styles(self, value: &[impl AsRef<str>]) -> Self {
        self.set("asciidoc-skip-styles", strings(value))
    }

    /// Items to add to the key `asciidoc-skip-styles`.
    pub fn add_asciidoc_skip_styles(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-asciidoc-skip-styles", strings(value))
    }

    /// Items to remove from the key `asciidoc-skip-styles`.
    pub fn rem_asciidoc_skip_styles(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-asciidoc-skip-styles", strings(value))
    }

    /// Fields that are checked.
    pub fn bibtex_check_fields(self, value: &[impl AsRef<str>]) -> Self {
        self.set("bibtex-check-fields", strings(value))
    }

    /// Items to add to the key `bibtex-check-fields`.
    pub fn add_bibtex_check_fields(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-bibtex-check-fields", strings(value))
    }

    /// Items to remove from the key `bibtex-check-fields`.
    pub fn rem_bibtex_check_fields(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-bibtex-check-fields", strings(value))
    }

    /// Characters that mark a line as quoted.
    pub fn email_quote(self, value: &[impl AsRef<str>]) -> Self {
        self.set("email-quote", strings(value))
    }

    /// Items to add to the key `email-quote`.
    pub fn add_email_quote(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-email-quote", strings(value))
    }

    /// Items to remove from the key `email-quote`.
    pub fn rem_email_quote(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-email-quote", strings(value))
    }

    /// Most characters before a quote's mark. Default: `10`.
    pub fn email_margin(self, value: u32) -> Self {
        self.set("email-margin", Setting::Number(value.into()))
    }

    /// Pairs of OPENER CLOSER, where \0 is the end of the line.
    pub fn context_delimiters(self, value: &[impl AsRef<str>]) -> Self {
        self.set("context-delimiters", strings(value))
    }

    /// Items to add to the key `context-delimiters`.
    pub fn add_context_delimiters(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-context-delimiters", strings(value))
    }

    /// Items to remove from the key `context-delimiters`.
    pub fn rem_context_delimiters(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-context-delimiters", strings(value))
    }

    /// Hide what is between the delimiters, and check the rest. Default: `false`.
    pub fn context_visible_first(self, value: bool) -> Self {
        self.set("context-visible-first", Setting::Flag(value))
    }

    /// Whose literals and placeholders to know. Default: `none`.
    pub fn context_language(self, value: impl Into<String>) -> Self {
        self.set("context-language", Setting::Text(value.into()))
    }

    /// Attributes of JSX and of PHP's HTML that are checked.
    pub fn context_check_attributes(self, value: &[impl AsRef<str>]) -> Self {
        self.set("context-check-attributes", strings(value))
    }

    /// Items to add to the key `context-check-attributes`.
    pub fn add_context_check_attributes(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-context-check-attributes", strings(value))
    }

    /// Items to remove from the key `context-check-attributes`.
    pub fn rem_context_check_attributes(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-context-check-attributes", strings(value))
    }

    /// Attributes whose values are checked.
    pub fn html_check(self, value: &[impl AsRef<str>]) -> Self {
        self.set("html-check", strings(value))
    }

    /// Items to add to the key `html-check`.
    pub fn add_html_check(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-html-check", strings(value))
    }

    /// Items to remove from the key `html-check`.
    pub fn rem_html_check(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-html-check", strings(value))
    }

    /// Elements whose content is skipped.
    pub fn html_skip(self, value: &[impl AsRef<str>]) -> Self {
        self.set("html-skip", strings(value))
    }

    /// Items to add to the key `html-skip`.
    pub fn add_html_skip(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-html-skip", strings(value))
    }

    /// Items to remove from the key `html-skip`.
    pub fn rem_html_skip(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-html-skip", strings(value))
    }

    /// Skip the tags of Jinja, Liquid, Handlebars and ERB. Default: `true`.
    pub fn html_skip_templates(self, value: bool) -> Self {
        self.set("html-skip-templates", Setting::Flag(value))
    }

    /// Attributes whose values are checked.
    pub fn sgml_check(self, value: &[impl AsRef<str>]) -> Self {
        self.set("sgml-check", strings(value))
    }

    /// Items to add to the key `sgml-check`.
    pub fn add_sgml_check(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-sgml-check", strings(value))
    }

    /// Items to remove from the key `sgml-check`.
    pub fn rem_sgml_check(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-sgml-check", strings(value))
    }

    /// Elements whose content is skipped.
    pub fn sgml_skip(self, value: &[impl AsRef<str>]) -> Self {
        self.set("sgml-skip", strings(value))
    }

    /// Items to add to the key `sgml-skip`.
    pub fn add_sgml_skip(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-sgml-skip", strings(value))
    }

    /// Items to remove from the key `sgml-skip`.
    pub fn rem_sgml_skip(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-sgml-skip", strings(value))
    }

    /// Skip the labels of reference links. Default: `true`.
    pub fn markdown_skip_ref_labels(self, value: bool) -> Self {
        self.set("markdown-skip-ref-labels", Setting::Flag(value))
    }

    /// Let a tag in a paragraph span lines. Default: `true`.
    pub fn markdown_multiline_tags(self, value: bool) -> Self {
        self.set("markdown-multiline-tags", Setting::Flag(value))
    }

    /// Keys of front matter whose values are checked.
    pub fn markdown_check_front_matter(self, value: &[impl AsRef<str>]) -> Self {
        self.set("markdown-check-front-matter", strings(value))
    }

    /// Items to add to the key `markdown-check-front-matter`.
    pub fn add_markdown_check_front_matter(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-markdown-check-front-matter", strings(value))
    }

    /// Items to remove from the key `markdown-check-front-matter`.
    pub fn rem_markdown_check_front_matter(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-markdown-check-front-matter", strings(value))
    }

    /// Tags whose HTML block lasts to the end tag.
    pub fn markdown_raw_start_tags(self, value: &[impl AsRef<str>]) -> Self {
        self.set("markdown-raw-start-tags", strings(value))
    }

    /// Items to add to the key `markdown-raw-start-tags`.
    pub fn add_markdown_raw_start_tags(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-markdown-raw-start-tags", strings(value))
    }

    /// Items to remove from the key `markdown-raw-start-tags`.
    pub fn rem_markdown_raw_start_tags(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-markdown-raw-start-tags", strings(value))
    }

    /// Tags whose HTML block lasts to a blank line.
    pub fn markdown_block_start_tags(self, value: &[impl AsRef<str>]) -> Self {
        self.set("markdown-block-start-tags", strings(value))
    }

    /// Items to add to the key `markdown-block-start-tags`.
    pub fn add_markdown_block_start_tags(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-markdown-block-start-tags", strings(value))
    }

    /// Items to remove from the key `markdown-block-start-tags`.
    pub fn rem_markdown_block_start_tags(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-markdown-block-start-tags", strings(value))
    }

    /// Keywords whose values are checked.
    pub fn org_check_keywords(self, value: &[impl AsRef<str>]) -> Self {
        self.set("org-check-keywords", strings(value))
    }

    /// Items to add to the key `org-check-keywords`.
    pub fn add_org_check_keywords(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-org-check-keywords", strings(value))
    }

    /// Items to remove from the key `org-check-keywords`.
    pub fn rem_org_check_keywords(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-org-check-keywords", strings(value))
    }

    /// Blocks that are skipped.
    pub fn org_skip_blocks(self, value: &[impl AsRef<str>]) -> Self {
        self.set("org-skip-blocks", strings(value))
    }

    /// Items to add to the key `org-skip-blocks`.
    pub fn add_org_skip_blocks(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-org-skip-blocks", strings(value))
    }

    /// Items to remove from the key `org-skip-blocks`.
    pub fn rem_org_skip_blocks(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-org-skip-blocks", strings(value))
    }

    /// Which side of each message is checked. Default: `translations`.
    pub fn po_check(self, value: impl Into<String>) -> Self {
        self.set("po-check", Setting::Text(value.into()))
    }

    /// Marks of a label's key that do not split a word.
    pub fn po_accelerators(self, value: &[impl AsRef<str>]) -> Self {
        self.set("po-accelerators", strings(value))
    }

    /// Items to add to the key `po-accelerators`.
    pub fn add_po_accelerators(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-po-accelerators", strings(value))
    }

    /// Items to remove from the key `po-accelerators`.
    pub fn rem_po_accelerators(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-po-accelerators", strings(value))
    }

    /// Directives whose content is skipped.
    pub fn rst_skip_directives(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rst-skip-directives", strings(value))
    }

    /// Items to add to the key `rst-skip-directives`.
    pub fn add_rst_skip_directives(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-rst-skip-directives", strings(value))
    }

    /// Items to remove from the key `rst-skip-directives`.
    pub fn rem_rst_skip_directives(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-rst-skip-directives", strings(value))
    }

    /// Options of directives whose values are checked.
    pub fn rst_check_options(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rst-check-options", strings(value))
    }

    /// Items to add to the key `rst-check-options`.
    pub fn add_rst_check_options(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-rst-check-options", strings(value))
    }

    /// Items to remove from the key `rst-check-options`.
    pub fn rem_rst_check_options(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-rst-check-options", strings(value))
    }

    /// Roles whose text is checked.
    pub fn rst_check_roles(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rst-check-roles", strings(value))
    }

    /// Items to add to the key `rst-check-roles`.
    pub fn add_rst_check_roles(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-rst-check-roles", strings(value))
    }

    /// Items to remove from the key `rst-check-roles`.
    pub fn rem_rst_check_roles(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-rst-check-roles", strings(value))
    }

    /// Check comments too. Default: `false`.
    pub fn tex_check_comments(self, value: bool) -> Self {
        self.set("tex-check-comments", Setting::Flag(value))
    }

    /// NAME and a letter an argument: p, o skip; P, O check; T checks even in math.
    pub fn tex_command(self, value: &[impl AsRef<str>]) -> Self {
        self.set("tex-command", strings(value))
    }

    /// Items to add to the key `tex-command`.
    pub fn add_tex_command(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-tex-command", strings(value))
    }

    /// Items to remove from the key `tex-command`.
    pub fn rem_tex_command(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-tex-command", strings(value))
    }

    /// Environments that are skipped, starred or not.
    pub fn tex_ignore_env(self, value: &[impl AsRef<str>]) -> Self {
        self.set("tex-ignore-env", strings(value))
    }

    /// Items to add to the key `tex-ignore-env`.
    pub fn add_tex_ignore_env(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-tex-ignore-env", strings(value))
    }

    /// Items to remove from the key `tex-ignore-env`.
    pub fn rem_tex_ignore_env(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-tex-ignore-env", strings(value))
    }

    /// Environments that are skipped without being read as TeX.
    pub fn tex_verbatim_env(self, value: &[impl AsRef<str>]) -> Self {
        self.set("tex-verbatim-env", strings(value))
    }

    /// Items to add to the key `tex-verbatim-env`.
    pub fn add_tex_verbatim_env(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-tex-verbatim-env", strings(value))
    }

    /// Items to remove from the key `tex-verbatim-env`.
    pub fn rem_tex_verbatim_env(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-tex-verbatim-env", strings(value))
    }

    /// Commands whose arguments are skipped.
    pub fn texinfo_ignore(self, value: &[impl AsRef<str>]) -> Self {
        self.set("texinfo-ignore", strings(value))
    }

    /// Items to add to the key `texinfo-ignore`.
    pub fn add_texinfo_ignore(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-texinfo-ignore", strings(value))
    }

    /// Items to remove from the key `texinfo-ignore`.
    pub fn rem_texinfo_ignore(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-texinfo-ignore", strings(value))
    }

    /// Environments that are skipped.
    pub fn texinfo_ignore_env(self, value: &[impl AsRef<str>]) -> Self {
        self.set("texinfo-ignore-env", strings(value))
    }

    /// Items to add to the key `texinfo-ignore-env`.
    pub fn add_texinfo_ignore_env(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-texinfo-ignore-env", strings(value))
    }

    /// Items to remove from the key `texinfo-ignore-env`.
    pub fn rem_texinfo_ignore_env(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-texinfo-ignore-env", strings(value))
    }

    /// Language code, or several with commas between them. Default: `<language-tag>`.
    pub fn lang(self, value: impl Into<String>) -> Self {
        self.set("lang", Setting::Text(value.into()))
    }

    /// Name or path of the main dictionary. Default: `<lang>`.
    pub fn master(self, value: impl Into<String>) -> Self {
        self.set("master", Setting::Text(value.into()))
    }

    /// What to prefer among a language's dictionaries.
    pub fn variety(self, value: &[impl AsRef<str>]) -> Self {
        self.set("variety", strings(value))
    }

    /// Items to add to the key `variety`.
    pub fn add_variety(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-variety", strings(value))
    }

    /// Items to remove from the key `variety`.
    pub fn rem_variety(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-variety", strings(value))
    }

    /// Preferred size, from 10 to 90; +N is at least N, -N at most. Default: `+60`.
    pub fn size(self, value: impl Into<String>) -> Self {
        self.set("size", Setting::Text(value.into()))
    }

    /// Folder to look in first for dictionaries. Default: `<prefix:lib/aspell>`.
    pub fn dict_dir(self, value: impl Into<String>) -> Self {
        self.set("dict-dir", Setting::Text(value.into()))
    }

    /// Other names for dictionaries, each as NAME TARGET.
    pub fn dict_alias(self, value: &[impl AsRef<str>]) -> Self {
        self.set("dict-alias", strings(value))
    }

    /// Items to add to the key `dict-alias`.
    pub fn add_dict_alias(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-dict-alias", strings(value))
    }

    /// Items to remove from the key `dict-alias`.
    pub fn rem_dict_alias(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-dict-alias", strings(value))
    }

    /// Folder of Aspell's language data files. Default: `<prefix:lib/aspell>`.
    pub fn data_dir(self, value: impl Into<String>) -> Self {
        self.set("data-dir", Setting::Text(value.into()))
    }

    /// Folder to look in first for language data files. Default: `<actual-dict-dir>`.
    pub fn local_data_dir(self, value: impl Into<String>) -> Self {
        self.set("local-data-dir", Setting::Text(value.into()))
    }

    /// More folders to look in for dictionaries.
    pub fn word_list_path(self, value: &[impl AsRef<str>]) -> Self {
        self.set("word-list-path", strings(value))
    }

    /// Items to add to the key `word-list-path`.
    pub fn add_word_list_path(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-word-list-path", strings(value))
    }

    /// Items to remove from the key `word-list-path`.
    pub fn rem_word_list_path(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-word-list-path", strings(value))
    }

    /// More dictionaries whose words are accepted.
    pub fn extra_dicts(self, value: &[impl AsRef<str>]) -> Self {
        self.set("extra-dicts", strings(value))
    }

    /// Items to add to the key `extra-dicts`.
    pub fn add_extra_dicts(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-extra-dicts", strings(value))
    }

    /// Items to remove from the key `extra-dicts`.
    pub fn rem_extra_dicts(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-extra-dicts", strings(value))
    }

    /// Plain files of more words to accept.
    pub fn wordlists(self, value: &[impl AsRef<str>]) -> Self {
        self.set("wordlists", strings(value))
    }

    /// Items to add to the key `wordlists`.
    pub fn add_wordlists(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-wordlists", strings(value))
    }

    /// Items to remove from the key `wordlists`.
    pub fn rem_wordlists(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-wordlists", strings(value))
    }

    /// Folder for compiled dictionaries, or nothing for no cache. Default: `!cache`.
    pub fn cache_dir(self, value: impl Into<String>) -> Self {
        self.set("cache-dir", Setting::Text(value.into()))
    }

    /// Folder of the personal files. Default: `<$HOME|./>`.
    pub fn home_dir(self, value: impl Into<String>) -> Self {
        self.set("home-dir", Setting::Text(value.into()))
    }

    /// File of personal words. Default: `.aspell.<actual-lang>.pws`.
    pub fn personal(self, value: impl Into<String>) -> Self {
        self.set("personal", Setting::Text(value.into()))
    }

    /// File of stored replacements. Default: `.aspell.<actual-lang>.prepl`.
    pub fn repl(self, value: impl Into<String>) -> Self {
        self.set("repl", Setting::Text(value.into()))
    }

    /// Do not store replacements. Default: `false`.
    pub fn ignore_repl(self, value: bool) -> Self {
        self.set("ignore-repl", Setting::Flag(value))
    }

    /// Save replacements along with personal words. Default: `true`.
    pub fn save_repl(self, value: bool) -> Self {
        self.set("save-repl", Setting::Flag(value))
    }

    /// Use the personal and replacement lists. Default: `true`.
    pub fn use_other_dicts(self, value: bool) -> Self {
        self.set("use-other-dicts", Setting::Flag(value))
    }

    /// Accept any word of this many letters or fewer. Default: `1`.
    pub fn ignore(self, value: u32) -> Self {
        self.set("ignore", Setting::Number(value.into()))
    }

    /// Accept a word whatever its capitals. Default: `false`.
    pub fn ignore_case(self, value: bool) -> Self {
        self.set("ignore-case", Setting::Flag(value))
    }

    /// Accept words that are joined without a space. Default: `false`.
    pub fn run_together(self, value: bool) -> Self {
        self.set("run-together", Setting::Flag(value))
    }

    /// Most words that may be joined. Default: `2`.
    pub fn run_together_limit(self, value: u32) -> Self {
        self.set("run-together-limit", Setting::Number(value.into()))
    }

    /// Fewest letters in a joined word. Default: `3`.
    pub fn run_together_min(self, value: u32) -> Self {
        self.set("run-together-min", Setting::Number(value.into()))
    }

    /// Accept words that are joined as in camelCase. Default: `false`.
    pub fn camel_case(self, value: bool) -> Self {
        self.set("camel-case", Setting::Flag(value))
    }

    /// How far to search for suggestions. Default: `normal`.
    pub fn sug_mode(self, value: impl Into<String>) -> Self {
        self.set("sug-mode", Setting::Text(value.into()))
    }

    /// Most suggestions to give, or 0 for the mode's own number. Default: `0`.
    pub fn limit(self, value: u32) -> Self {
        self.set("limit", Setting::Number(value.into()))
    }

    /// Favor slips to a neighboring key. Default: `true`.
    pub fn sug_typo_analysis(self, value: bool) -> Self {
        self.set("sug-typo-analysis", Setting::Flag(value))
    }

    /// Use the dictionary's table of common confusions. Default: `true`.
    pub fn sug_repl_table(self, value: bool) -> Self {
        self.set("sug-repl-table", Setting::Flag(value))
    }

    /// What may go between the halves of a split word.
    pub fn sug_split_char(self, value: &[impl AsRef<str>]) -> Self {
        self.set("sug-split-char", strings(value))
    }

    /// Items to add to the key `sug-split-char`.
    pub fn add_sug_split_char(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-sug-split-char", strings(value))
    }

    /// Items to remove from the key `sug-split-char`.
    pub fn rem_sug_split_char(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-sug-split-char", strings(value))
    }

    /// Layout: standard, dvorak, azerty, qwertz, none, or a .kbd file. Default: `standard`.
    pub fn keyboard(self, value: impl Into<String>) -> Self {
        self.set("keyboard", Setting::Text(value.into()))
    }

    /// File of WORD COUNT lines, to rank common words first.
    pub fn frequency_file(self, value: impl Into<String>) -> Self {
        self.set("frequency-file", Setting::Text(value.into()))
    }

    /// File that train has made, to rank words by their neighbors; none for no model at all.
    pub fn language_model(self, value: impl Into<String>) -> Self {
        self.set("language-model", Setting::Text(value.into()))
    }

    /// Encoding of the text that is read and written, or none for the dictionary's own. Default:
    /// `!encoding`.
    pub fn encoding(self, value: impl Into<String>) -> Self {
        self.set("encoding", Setting::Text(value.into()))
    }

    /// Treat composed and decomposed letters, and ligatures, alike. Default: `true`.
    pub fn normalize(self, value: bool) -> Self {
        self.set("normalize", Setting::Flag(value))
    }

    /// Unicode form of suggestions. Default: `nfc`.
    pub fn norm_form(self, value: impl Into<String>) -> Self {
        self.set("norm-form", Setting::Text(value.into()))
    }

    /// Do not take ligatures apart. Default: `false`.
    pub fn norm_strict(self, value: bool) -> Self {
        self.set("norm-strict", Setting::Flag(value))
    }

    /// Kind of document, which chooses the filters. Default: `url`.
    pub fn mode(self, value: impl Into<String>) -> Self {
        self.set("mode", Setting::Text(value.into()))
    }

    /// Filters that hide what is not prose.
    pub fn filter(self, value: &[impl AsRef<str>]) -> Self {
        self.set("filter", strings(value))
    }

    /// Items to add to the key `filter`.
    pub fn add_filter(self, value: &[impl AsRef<str>]) -> Self {
        self.set("add-filter", strings(value))
    }

    /// Items to remove from the key `filter`.
    pub fn rem_filter(self, value: &[impl AsRef<str>]) -> Self {
        self.set("rem-filter", strings(value))
    }

    /// Give suggestions. Default: `true`.
    pub fn suggest(self, value: bool) -> Self {
        self.set("suggest", Setting::Flag(value))
    }

    /// Give the likeliest suggestion last. Default: `false`.
    pub fn reverse(self, value: bool) -> Self {
        self.set("reverse", Setting::Flag(value))
    }

    /// Also guess at a stem and an affix that the dictionary does not join. Default: `false`.
    pub fn guess(self, value: bool) -> Self {
        self.set("guess", Setting::Flag(value))
    }

    /// Count offsets in bytes rather than characters. Default: `false`.
    pub fn byte_offsets(self, value: bool) -> Self {
        self.set("byte-offsets", Setting::Flag(value))
    }

    /// Print how long loading and suggesting take. Default: `false`.
    pub fn time(self, value: bool) -> Self {
        self.set("time", Setting::Flag(value))
    }

    /// Main configuration file. Default: `aspell.conf`.
    pub fn conf(self, value: impl Into<String>) -> Self {
        self.set("conf", Setting::Text(value.into()))
    }

    /// Folder of the main configuration file. Default: `/etc`.
    pub fn conf_dir(self, value: impl Into<String>) -> Self {
        self.set("conf-dir", Setting::Text(value.into()))
    }

    /// Personal configuration file. Default: `.aspell.conf`.
    pub fn per_conf(self, value: impl Into<String>) -> Self {
        self.set("per-conf", Setting::Text(value.into()))
    }

    /// Where Aspell's files are installed. Default: `/usr`.
    pub fn prefix(self, value: impl Into<String>) -> Self {
        self.set("prefix", Setting::Text(value.into()))
    }

    /// Print warnings. Default: `true`.
    pub fn warn(self, value: bool) -> Self {
        self.set("warn", Setting::Flag(value))
    }

    /// Every unknown word of prose, or only the likely typos. Default: `all`.
    pub fn report(self, value: impl Into<String>) -> Self {
        self.set("report", Setting::Text(value.into()))
    }

    /// Report a word that is written twice, in English. Default: `true`.
    pub fn doubled_words(self, value: bool) -> Self {
        self.set("doubled-words", Setting::Flag(value))
    }

    /// Report wrong words that exist, such as their for there, in English. Default: `false`.
    pub fn real_words(self, value: bool) -> Self {
        self.set("real-words", Setting::Flag(value))
    }

    /// Pass over hashes, encoded data and letters that are tied to digits. Default: `true`.
    pub fn skip_data(self, value: bool) -> Self {
        self.set("skip-data", Setting::Flag(value))
    }

    /// Pass over file names, options, acronyms and words that are shaped like code. Default:
    /// `true`.
    pub fn skip_code_words(self, value: bool) -> Self {
        self.set("skip-code-words", Setting::Flag(value))
    }

    /// Pass over the vocabulary of software, and rarer words of English. Default: `true`.
    pub fn skip_technical(self, value: bool) -> Self {
        self.set("skip-technical", Setting::Flag(value))
    }

    /// Pass over the project's identifiers, and words that three of its files have. Default:
    /// `true`.
    pub fn skip_project_terms(self, value: bool) -> Self {
        self.set("skip-project-terms", Setting::Flag(value))
    }

    /// Pass over a file that is data. Default: `true`.
    pub fn skip_data_files(self, value: bool) -> Self {
        self.set("skip-data-files", Setting::Flag(value))
    }

    /// Pass over a file that is mostly in another language. Default: `true`.
    pub fn skip_foreign_files(self, value: bool) -> Self {
        self.set("skip-foreign-files", Setting::Flag(value))
    }

    /// Refuse words that the language cannot have, also as personal words. Default: `true`.
    pub fn validate_words(self, value: bool) -> Self {
        self.set("validate-words", Setting::Flag(value))
    }

    /// First trim what is not a letter from the ends of each word. Default: `false`.
    pub fn clean_words(self, value: bool) -> Self {
        self.set("clean-words", Setting::Flag(value))
    }

    /// Warn of an invalid word and go on, rather than stop. Default: `true`.
    pub fn skip_invalid_words(self, value: bool) -> Self {
        self.set("skip-invalid-words", Setting::Flag(value))
    }

    /// Refuse flags that are unknown or do not apply. Default: `true`.
    pub fn validate_affixes(self, value: bool) -> Self {
        self.set("validate-affixes", Setting::Flag(value))
    }

    /// Warn of an invalid flag and drop it, rather than stop. Default: `true`.
    pub fn clean_affixes(self, value: bool) -> Self {
        self.set("clean-affixes", Setting::Flag(value))
    }

    /// Keep flags rather than expand them; on by default where the language does. Default: `false`.
    pub fn affix_compress(self, value: bool) -> Self {
        self.set("affix-compress", Setting::Flag(value))
    }
}

impl wire::Encode for Options {
    fn encode(&self, writer: &mut wire::Writer) {
        writer.list(self.0.iter(), |entry, (key, value)| entry.put(&(key, value)));
    }
}

fn strings(values: &[impl AsRef<str>]) -> Setting {
    Setting::List(values.iter().map(|value| value.as_ref().to_owned()).collect())
}
