// Automatically generated file. Change the spec and regenerate.

using System.Collections.Generic;

namespace Spellwright;

public sealed partial class Options
{
    /// <summary>Keep the file as it was in FILE.bak. Default: <c>true</c>.</summary>
    public bool? Backup
    {
        get => (this["backup"] as Setting.Flag)?.Value;
        init => this["backup"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Whose keys to use. Default: <c>aspell</c>.</summary>
    public string? Keymapping
    {
        get => (this["keymapping"] as Setting.Text)?.Value;
        init => this["keymapping"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>Files to pass over, each as a line of .gitignore.</summary>
    public IReadOnlyList<string>? Exclude
    {
        get => (this["exclude"] as Setting.Texts)?.Value;
        init => this["exclude"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>exclude</c>.</summary>
    public IReadOnlyList<string>? AddExclude
    {
        get => (this["add-exclude"] as Setting.Texts)?.Value;
        init => this["add-exclude"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>exclude</c>.</summary>
    public IReadOnlyList<string>? RemExclude
    {
        get => (this["rem-exclude"] as Setting.Texts)?.Value;
        init => this["rem-exclude"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Regular expressions whose matches are passed over.</summary>
    public IReadOnlyList<string>? IgnorePatterns
    {
        get => (this["ignore-patterns"] as Setting.Texts)?.Value;
        init => this["ignore-patterns"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>ignore-patterns</c>.</summary>
    public IReadOnlyList<string>? AddIgnorePatterns
    {
        get => (this["add-ignore-patterns"] as Setting.Texts)?.Value;
        init => this["add-ignore-patterns"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>ignore-patterns</c>.</summary>
    public IReadOnlyList<string>? RemIgnorePatterns
    {
        get => (this["rem-ignore-patterns"] as Setting.Texts)?.Value;
        init => this["rem-ignore-patterns"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Take the words, paths and patterns of a project's cspell configuration. Default: <c>true</c>.</summary>
    public bool? UseCspell
    {
        get => (this["use-cspell"] as Setting.Flag)?.Value;
        init => this["use-cspell"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Folders of your own modes and filters.</summary>
    public IReadOnlyList<string>? FilterPath
    {
        get => (this["filter-path"] as Setting.Texts)?.Value;
        init => this["filter-path"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>filter-path</c>.</summary>
    public IReadOnlyList<string>? AddFilterPath
    {
        get => (this["add-filter-path"] as Setting.Texts)?.Value;
        init => this["add-filter-path"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>filter-path</c>.</summary>
    public IReadOnlyList<string>? RemFilterPath
    {
        get => (this["rem-filter-path"] as Setting.Texts)?.Value;
        init => this["rem-filter-path"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Styles of blocks that are skipped.</summary>
    public IReadOnlyList<string>? AsciidocSkipStyles
    {
        get => (this["asciidoc-skip-styles"] as Setting.Texts)?.Value;
        init => this["asciidoc-skip-styles"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>asciidoc-skip-styles</c>.</summary>
    public IReadOnlyList<string>? AddAsciidocSkipStyles
    {
        get => (this["add-asciidoc-skip-styles"] as Setting.Texts)?.Value;
        init => this["add-asciidoc-skip-styles"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>asciidoc-skip-styles</c>.</summary>
    public IReadOnlyList<string>? RemAsciidocSkipStyles
    {
        get => (this["rem-asciidoc-skip-styles"] as Setting.Texts)?.Value;
        init => this["rem-asciidoc-skip-styles"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Fields that are checked.</summary>
    public IReadOnlyList<string>? BibtexCheckFields
    {
        get => (this["bibtex-check-fields"] as Setting.Texts)?.Value;
        init => this["bibtex-check-fields"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>bibtex-check-fields</c>.</summary>
    public IReadOnlyList<string>? AddBibtexCheckFields
    {
        get => (this["add-bibtex-check-fields"] as Setting.Texts)?.Value;
        init => this["add-bibtex-check-fields"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>bibtex-check-fields</c>.</summary>
    public IReadOnlyList<string>? RemBibtexCheckFields
    {
        get => (this["rem-bibtex-check-fields"] as Setting.Texts)?.Value;
        init => this["rem-bibtex-check-fields"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Characters that mark a line as quoted.</summary>
    public IReadOnlyList<string>? EmailQuote
    {
        get => (this["email-quote"] as Setting.Texts)?.Value;
        init => this["email-quote"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>email-quote</c>.</summary>
    public IReadOnlyList<string>? AddEmailQuote
    {
        get => (this["add-email-quote"] as Setting.Texts)?.Value;
        init => this["add-email-quote"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>email-quote</c>.</summary>
    public IReadOnlyList<string>? RemEmailQuote
    {
        get => (this["rem-email-quote"] as Setting.Texts)?.Value;
        init => this["rem-email-quote"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Most characters before a quote's mark. Default: <c>10</c>.</summary>
    public int? EmailMargin
    {
        get => (int?)(this["email-margin"] as Setting.Number)?.Value;
        init => this["email-margin"] = value is { } given ? new Setting.Number(given) : null;
    }

    /// <summary>Pairs of OPENER CLOSER, where \0 is the end of the line.</summary>
    public IReadOnlyList<string>? ContextDelimiters
    {
        get => (this["context-delimiters"] as Setting.Texts)?.Value;
        init => this["context-delimiters"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>context-delimiters</c>.</summary>
    public IReadOnlyList<string>? AddContextDelimiters
    {
        get => (this["add-context-delimiters"] as Setting.Texts)?.Value;
        init => this["add-context-delimiters"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>context-delimiters</c>.</summary>
    public IReadOnlyList<string>? RemContextDelimiters
    {
        get => (this["rem-context-delimiters"] as Setting.Texts)?.Value;
        init => this["rem-context-delimiters"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Hide what is between the delimiters, and check the rest. Default: <c>false</c>.</summary>
    public bool? ContextVisibleFirst
    {
        get => (this["context-visible-first"] as Setting.Flag)?.Value;
        init => this["context-visible-first"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Whose literals and placeholders to know. Default: <c>none</c>.</summary>
    public string? ContextLanguage
    {
        get => (this["context-language"] as Setting.Text)?.Value;
        init => this["context-language"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>Attributes of JSX and of PHP's HTML that are checked.</summary>
    public IReadOnlyList<string>? ContextCheckAttributes
    {
        get => (this["context-check-attributes"] as Setting.Texts)?.Value;
        init => this["context-check-attributes"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>context-check-attributes</c>.</summary>
    public IReadOnlyList<string>? AddContextCheckAttributes
    {
        get => (this["add-context-check-attributes"] as Setting.Texts)?.Value;
        init => this["add-context-check-attributes"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>context-check-attributes</c>.</summary>
    public IReadOnlyList<string>? RemContextCheckAttributes
    {
        get => (this["rem-context-check-attributes"] as Setting.Texts)?.Value;
        init => this["rem-context-check-attributes"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Attributes whose values are checked.</summary>
    public IReadOnlyList<string>? HtmlCheck
    {
        get => (this["html-check"] as Setting.Texts)?.Value;
        init => this["html-check"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>html-check</c>.</summary>
    public IReadOnlyList<string>? AddHtmlCheck
    {
        get => (this["add-html-check"] as Setting.Texts)?.Value;
        init => this["add-html-check"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>html-check</c>.</summary>
    public IReadOnlyList<string>? RemHtmlCheck
    {
        get => (this["rem-html-check"] as Setting.Texts)?.Value;
        init => this["rem-html-check"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Elements whose content is skipped.</summary>
    public IReadOnlyList<string>? HtmlSkip
    {
        get => (this["html-skip"] as Setting.Texts)?.Value;
        init => this["html-skip"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>html-skip</c>.</summary>
    public IReadOnlyList<string>? AddHtmlSkip
    {
        get => (this["add-html-skip"] as Setting.Texts)?.Value;
        init => this["add-html-skip"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>html-skip</c>.</summary>
    public IReadOnlyList<string>? RemHtmlSkip
    {
        get => (this["rem-html-skip"] as Setting.Texts)?.Value;
        init => this["rem-html-skip"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Skip the tags of Jinja, Liquid, Handlebars and ERB. Default: <c>true</c>.</summary>
    public bool? HtmlSkipTemplates
    {
        get => (this["html-skip-templates"] as Setting.Flag)?.Value;
        init => this["html-skip-templates"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Attributes whose values are checked.</summary>
    public IReadOnlyList<string>? SgmlCheck
    {
        get => (this["sgml-check"] as Setting.Texts)?.Value;
        init => this["sgml-check"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>sgml-check</c>.</summary>
    public IReadOnlyList<string>? AddSgmlCheck
    {
        get => (this["add-sgml-check"] as Setting.Texts)?.Value;
        init => this["add-sgml-check"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>sgml-check</c>.</summary>
    public IReadOnlyList<string>? RemSgmlCheck
    {
        get => (this["rem-sgml-check"] as Setting.Texts)?.Value;
        init => this["rem-sgml-check"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Elements whose content is skipped.</summary>
    public IReadOnlyList<string>? SgmlSkip
    {
        get => (this["sgml-skip"] as Setting.Texts)?.Value;
        init => this["sgml-skip"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>sgml-skip</c>.</summary>
    public IReadOnlyList<string>? AddSgmlSkip
    {
        get => (this["add-sgml-skip"] as Setting.Texts)?.Value;
        init => this["add-sgml-skip"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>sgml-skip</c>.</summary>
    public IReadOnlyList<string>? RemSgmlSkip
    {
        get => (this["rem-sgml-skip"] as Setting.Texts)?.Value;
        init => this["rem-sgml-skip"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Skip the labels of reference links. Default: <c>true</c>.</summary>
    public bool? MarkdownSkipRefLabels
    {
        get => (this["markdown-skip-ref-labels"] as Setting.Flag)?.Value;
        init => this["markdown-skip-ref-labels"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Let a tag in a paragraph span lines. Default: <c>true</c>.</summary>
    public bool? MarkdownMultilineTags
    {
        get => (this["markdown-multiline-tags"] as Setting.Flag)?.Value;
        init => this["markdown-multiline-tags"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Keys of front matter whose values are checked.</summary>
    public IReadOnlyList<string>? MarkdownCheckFrontMatter
    {
        get => (this["markdown-check-front-matter"] as Setting.Texts)?.Value;
        init => this["markdown-check-front-matter"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>markdown-check-front-matter</c>.</summary>
    public IReadOnlyList<string>? AddMarkdownCheckFrontMatter
    {
        get => (this["add-markdown-check-front-matter"] as Setting.Texts)?.Value;
        init => this["add-markdown-check-front-matter"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>markdown-check-front-matter</c>.</summary>
    public IReadOnlyList<string>? RemMarkdownCheckFrontMatter
    {
        get => (this["rem-markdown-check-front-matter"] as Setting.Texts)?.Value;
        init => this["rem-markdown-check-front-matter"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Tags whose HTML block lasts to the end tag.</summary>
    public IReadOnlyList<string>? MarkdownRawStartTags
    {
        get => (this["markdown-raw-start-tags"] as Setting.Texts)?.Value;
        init => this["markdown-raw-start-tags"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>markdown-raw-start-tags</c>.</summary>
    public IReadOnlyList<string>? AddMarkdownRawStartTags
    {
        get => (this["add-markdown-raw-start-tags"] as Setting.Texts)?.Value;
        init => this["add-markdown-raw-start-tags"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>markdown-raw-start-tags</c>.</summary>
    public IReadOnlyList<string>? RemMarkdownRawStartTags
    {
        get => (this["rem-markdown-raw-start-tags"] as Setting.Texts)?.Value;
        init => this["rem-markdown-raw-start-tags"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Tags whose HTML block lasts to a blank line.</summary>
    public IReadOnlyList<string>? MarkdownBlockStartTags
    {
        get => (this["markdown-block-start-tags"] as Setting.Texts)?.Value;
        init => this["markdown-block-start-tags"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>markdown-block-start-tags</c>.</summary>
    public IReadOnlyList<string>? AddMarkdownBlockStartTags
    {
        get => (this["add-markdown-block-start-tags"] as Setting.Texts)?.Value;
        init => this["add-markdown-block-start-tags"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>markdown-block-start-tags</c>.</summary>
    public IReadOnlyList<string>? RemMarkdownBlockStartTags
    {
        get => (this["rem-markdown-block-start-tags"] as Setting.Texts)?.Value;
        init => this["rem-markdown-block-start-tags"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Keywords whose values are checked.</summary>
    public IReadOnlyList<string>? OrgCheckKeywords
    {
        get => (this["org-check-keywords"] as Setting.Texts)?.Value;
        init => this["org-check-keywords"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>org-check-keywords</c>.</summary>
    public IReadOnlyList<string>? AddOrgCheckKeywords
    {
        get => (this["add-org-check-keywords"] as Setting.Texts)?.Value;
        init => this["add-org-check-keywords"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>org-check-keywords</c>.</summary>
    public IReadOnlyList<string>? RemOrgCheckKeywords
    {
        get => (this["rem-org-check-keywords"] as Setting.Texts)?.Value;
        init => this["rem-org-check-keywords"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Blocks that are skipped.</summary>
    public IReadOnlyList<string>? OrgSkipBlocks
    {
        get => (this["org-skip-blocks"] as Setting.Texts)?.Value;
        init => this["org-skip-blocks"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>org-skip-blocks</c>.</summary>
    public IReadOnlyList<string>? AddOrgSkipBlocks
    {
        get => (this["add-org-skip-blocks"] as Setting.Texts)?.Value;
        init => this["add-org-skip-blocks"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>org-skip-blocks</c>.</summary>
    public IReadOnlyList<string>? RemOrgSkipBlocks
    {
        get => (this["rem-org-skip-blocks"] as Setting.Texts)?.Value;
        init => this["rem-org-skip-blocks"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Which side of each message is checked. Default: <c>translations</c>.</summary>
    public string? PoCheck
    {
        get => (this["po-check"] as Setting.Text)?.Value;
        init => this["po-check"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>Marks of a label's key that do not split a word.</summary>
    public IReadOnlyList<string>? PoAccelerators
    {
        get => (this["po-accelerators"] as Setting.Texts)?.Value;
        init => this["po-accelerators"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>po-accelerators</c>.</summary>
    public IReadOnlyList<string>? AddPoAccelerators
    {
        get => (this["add-po-accelerators"] as Setting.Texts)?.Value;
        init => this["add-po-accelerators"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>po-accelerators</c>.</summary>
    public IReadOnlyList<string>? RemPoAccelerators
    {
        get => (this["rem-po-accelerators"] as Setting.Texts)?.Value;
        init => this["rem-po-accelerators"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Directives whose content is skipped.</summary>
    public IReadOnlyList<string>? RstSkipDirectives
    {
        get => (this["rst-skip-directives"] as Setting.Texts)?.Value;
        init => this["rst-skip-directives"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>rst-skip-directives</c>.</summary>
    public IReadOnlyList<string>? AddRstSkipDirectives
    {
        get => (this["add-rst-skip-directives"] as Setting.Texts)?.Value;
        init => this["add-rst-skip-directives"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>rst-skip-directives</c>.</summary>
    public IReadOnlyList<string>? RemRstSkipDirectives
    {
        get => (this["rem-rst-skip-directives"] as Setting.Texts)?.Value;
        init => this["rem-rst-skip-directives"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Options of directives whose values are checked.</summary>
    public IReadOnlyList<string>? RstCheckOptions
    {
        get => (this["rst-check-options"] as Setting.Texts)?.Value;
        init => this["rst-check-options"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>rst-check-options</c>.</summary>
    public IReadOnlyList<string>? AddRstCheckOptions
    {
        get => (this["add-rst-check-options"] as Setting.Texts)?.Value;
        init => this["add-rst-check-options"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>rst-check-options</c>.</summary>
    public IReadOnlyList<string>? RemRstCheckOptions
    {
        get => (this["rem-rst-check-options"] as Setting.Texts)?.Value;
        init => this["rem-rst-check-options"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Roles whose text is checked.</summary>
    public IReadOnlyList<string>? RstCheckRoles
    {
        get => (this["rst-check-roles"] as Setting.Texts)?.Value;
        init => this["rst-check-roles"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>rst-check-roles</c>.</summary>
    public IReadOnlyList<string>? AddRstCheckRoles
    {
        get => (this["add-rst-check-roles"] as Setting.Texts)?.Value;
        init => this["add-rst-check-roles"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>rst-check-roles</c>.</summary>
    public IReadOnlyList<string>? RemRstCheckRoles
    {
        get => (this["rem-rst-check-roles"] as Setting.Texts)?.Value;
        init => this["rem-rst-check-roles"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Check comments too. Default: <c>false</c>.</summary>
    public bool? TexCheckComments
    {
        get => (this["tex-check-comments"] as Setting.Flag)?.Value;
        init => this["tex-check-comments"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>NAME and a letter an argument: p, o skip; P, O check; T checks even in math.</summary>
    public IReadOnlyList<string>? TexCommand
    {
        get => (this["tex-command"] as Setting.Texts)?.Value;
        init => this["tex-command"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>tex-command</c>.</summary>
    public IReadOnlyList<string>? AddTexCommand
    {
        get => (this["add-tex-command"] as Setting.Texts)?.Value;
        init => this["add-tex-command"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>tex-command</c>.</summary>
    public IReadOnlyList<string>? RemTexCommand
    {
        get => (this["rem-tex-command"] as Setting.Texts)?.Value;
        init => this["rem-tex-command"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Environments that are skipped, starred or not.</summary>
    public IReadOnlyList<string>? TexIgnoreEnv
    {
        get => (this["tex-ignore-env"] as Setting.Texts)?.Value;
        init => this["tex-ignore-env"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>tex-ignore-env</c>.</summary>
    public IReadOnlyList<string>? AddTexIgnoreEnv
    {
        get => (this["add-tex-ignore-env"] as Setting.Texts)?.Value;
        init => this["add-tex-ignore-env"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>tex-ignore-env</c>.</summary>
    public IReadOnlyList<string>? RemTexIgnoreEnv
    {
        get => (this["rem-tex-ignore-env"] as Setting.Texts)?.Value;
        init => this["rem-tex-ignore-env"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Environments that are skipped without being read as TeX.</summary>
    public IReadOnlyList<string>? TexVerbatimEnv
    {
        get => (this["tex-verbatim-env"] as Setting.Texts)?.Value;
        init => this["tex-verbatim-env"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>tex-verbatim-env</c>.</summary>
    public IReadOnlyList<string>? AddTexVerbatimEnv
    {
        get => (this["add-tex-verbatim-env"] as Setting.Texts)?.Value;
        init => this["add-tex-verbatim-env"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>tex-verbatim-env</c>.</summary>
    public IReadOnlyList<string>? RemTexVerbatimEnv
    {
        get => (this["rem-tex-verbatim-env"] as Setting.Texts)?.Value;
        init => this["rem-tex-verbatim-env"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Commands whose arguments are skipped.</summary>
    public IReadOnlyList<string>? TexinfoIgnore
    {
        get => (this["texinfo-ignore"] as Setting.Texts)?.Value;
        init => this["texinfo-ignore"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>texinfo-ignore</c>.</summary>
    public IReadOnlyList<string>? AddTexinfoIgnore
    {
        get => (this["add-texinfo-ignore"] as Setting.Texts)?.Value;
        init => this["add-texinfo-ignore"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>texinfo-ignore</c>.</summary>
    public IReadOnlyList<string>? RemTexinfoIgnore
    {
        get => (this["rem-texinfo-ignore"] as Setting.Texts)?.Value;
        init => this["rem-texinfo-ignore"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Environments that are skipped.</summary>
    public IReadOnlyList<string>? TexinfoIgnoreEnv
    {
        get => (this["texinfo-ignore-env"] as Setting.Texts)?.Value;
        init => this["texinfo-ignore-env"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>texinfo-ignore-env</c>.</summary>
    public IReadOnlyList<string>? AddTexinfoIgnoreEnv
    {
        get => (this["add-texinfo-ignore-env"] as Setting.Texts)?.Value;
        init => this["add-texinfo-ignore-env"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>texinfo-ignore-env</c>.</summary>
    public IReadOnlyList<string>? RemTexinfoIgnoreEnv
    {
        get => (this["rem-texinfo-ignore-env"] as Setting.Texts)?.Value;
        init => this["rem-texinfo-ignore-env"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Language code, or several with commas between them. Default: <c>&lt;language-tag&gt;</c>.</summary>
    public string? Lang
    {
        get => (this["lang"] as Setting.Text)?.Value;
        init => this["lang"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>Name or path of the main dictionary. Default: <c>&lt;lang&gt;</c>.</summary>
    public string? Master
    {
        get => (this["master"] as Setting.Text)?.Value;
        init => this["master"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>What to prefer among a language's dictionaries.</summary>
    public IReadOnlyList<string>? Variety
    {
        get => (this["variety"] as Setting.Texts)?.Value;
        init => this["variety"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>variety</c>.</summary>
    public IReadOnlyList<string>? AddVariety
    {
        get => (this["add-variety"] as Setting.Texts)?.Value;
        init => this["add-variety"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>variety</c>.</summary>
    public IReadOnlyList<string>? RemVariety
    {
        get => (this["rem-variety"] as Setting.Texts)?.Value;
        init => this["rem-variety"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Preferred size, from 10 to 90; +N is at least N, -N at most. Default: <c>+60</c>.</summary>
    public string? Size
    {
        get => (this["size"] as Setting.Text)?.Value;
        init => this["size"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>Folder to look in first for dictionaries. Default: <c>&lt;prefix:lib/aspell&gt;</c>.</summary>
    public string? DictDir
    {
        get => (this["dict-dir"] as Setting.Text)?.Value;
        init => this["dict-dir"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>Other names for dictionaries, each as NAME TARGET.</summary>
    public IReadOnlyList<string>? DictAlias
    {
        get => (this["dict-alias"] as Setting.Texts)?.Value;
        init => this["dict-alias"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>dict-alias</c>.</summary>
    public IReadOnlyList<string>? AddDictAlias
    {
        get => (this["add-dict-alias"] as Setting.Texts)?.Value;
        init => this["add-dict-alias"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>dict-alias</c>.</summary>
    public IReadOnlyList<string>? RemDictAlias
    {
        get => (this["rem-dict-alias"] as Setting.Texts)?.Value;
        init => this["rem-dict-alias"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Folder of Aspell's language data files. Default: <c>&lt;prefix:lib/aspell&gt;</c>.</summary>
    public string? DataDir
    {
        get => (this["data-dir"] as Setting.Text)?.Value;
        init => this["data-dir"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>Folder to look in first for language data files. Default: <c>&lt;actual-dict-dir&gt;</c>.</summary>
    public string? LocalDataDir
    {
        get => (this["local-data-dir"] as Setting.Text)?.Value;
        init => this["local-data-dir"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>More folders to look in for dictionaries.</summary>
    public IReadOnlyList<string>? WordListPath
    {
        get => (this["word-list-path"] as Setting.Texts)?.Value;
        init => this["word-list-path"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>word-list-path</c>.</summary>
    public IReadOnlyList<string>? AddWordListPath
    {
        get => (this["add-word-list-path"] as Setting.Texts)?.Value;
        init => this["add-word-list-path"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>word-list-path</c>.</summary>
    public IReadOnlyList<string>? RemWordListPath
    {
        get => (this["rem-word-list-path"] as Setting.Texts)?.Value;
        init => this["rem-word-list-path"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>More dictionaries whose words are accepted.</summary>
    public IReadOnlyList<string>? ExtraDicts
    {
        get => (this["extra-dicts"] as Setting.Texts)?.Value;
        init => this["extra-dicts"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>extra-dicts</c>.</summary>
    public IReadOnlyList<string>? AddExtraDicts
    {
        get => (this["add-extra-dicts"] as Setting.Texts)?.Value;
        init => this["add-extra-dicts"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>extra-dicts</c>.</summary>
    public IReadOnlyList<string>? RemExtraDicts
    {
        get => (this["rem-extra-dicts"] as Setting.Texts)?.Value;
        init => this["rem-extra-dicts"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Plain files of more words to accept.</summary>
    public IReadOnlyList<string>? Wordlists
    {
        get => (this["wordlists"] as Setting.Texts)?.Value;
        init => this["wordlists"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>wordlists</c>.</summary>
    public IReadOnlyList<string>? AddWordlists
    {
        get => (this["add-wordlists"] as Setting.Texts)?.Value;
        init => this["add-wordlists"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>wordlists</c>.</summary>
    public IReadOnlyList<string>? RemWordlists
    {
        get => (this["rem-wordlists"] as Setting.Texts)?.Value;
        init => this["rem-wordlists"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Folder for compiled dictionaries, or nothing for no cache. Default: <c>!cache</c>.</summary>
    public string? CacheDir
    {
        get => (this["cache-dir"] as Setting.Text)?.Value;
        init => this["cache-dir"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>Folder of the personal files. Default: <c>&lt;$HOME|./&gt;</c>.</summary>
    public string? HomeDir
    {
        get => (this["home-dir"] as Setting.Text)?.Value;
        init => this["home-dir"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>File of personal words. Default: <c>.aspell.&lt;actual-lang&gt;.pws</c>.</summary>
    public string? Personal
    {
        get => (this["personal"] as Setting.Text)?.Value;
        init => this["personal"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>File of stored replacements. Default: <c>.aspell.&lt;actual-lang&gt;.prepl</c>.</summary>
    public string? Repl
    {
        get => (this["repl"] as Setting.Text)?.Value;
        init => this["repl"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>Do not store replacements. Default: <c>false</c>.</summary>
    public bool? IgnoreRepl
    {
        get => (this["ignore-repl"] as Setting.Flag)?.Value;
        init => this["ignore-repl"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Save replacements along with personal words. Default: <c>true</c>.</summary>
    public bool? SaveRepl
    {
        get => (this["save-repl"] as Setting.Flag)?.Value;
        init => this["save-repl"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Use the personal and replacement lists. Default: <c>true</c>.</summary>
    public bool? UseOtherDicts
    {
        get => (this["use-other-dicts"] as Setting.Flag)?.Value;
        init => this["use-other-dicts"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Accept any word of this many letters or fewer. Default: <c>1</c>.</summary>
    public int? Ignore
    {
        get => (int?)(this["ignore"] as Setting.Number)?.Value;
        init => this["ignore"] = value is { } given ? new Setting.Number(given) : null;
    }

    /// <summary>Accept a word whatever its capitals. Default: <c>false</c>.</summary>
    public bool? IgnoreCase
    {
        get => (this["ignore-case"] as Setting.Flag)?.Value;
        init => this["ignore-case"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Accept words that are joined without a space. Default: <c>false</c>.</summary>
    public bool? RunTogether
    {
        get => (this["run-together"] as Setting.Flag)?.Value;
        init => this["run-together"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Most words that may be joined. Default: <c>2</c>.</summary>
    public int? RunTogetherLimit
    {
        get => (int?)(this["run-together-limit"] as Setting.Number)?.Value;
        init => this["run-together-limit"] = value is { } given ? new Setting.Number(given) : null;
    }

    /// <summary>Fewest letters in a joined word. Default: <c>3</c>.</summary>
    public int? RunTogetherMin
    {
        get => (int?)(this["run-together-min"] as Setting.Number)?.Value;
        init => this["run-together-min"] = value is { } given ? new Setting.Number(given) : null;
    }

    /// <summary>Accept words that are joined as in camelCase. Default: <c>false</c>.</summary>
    public bool? CamelCase
    {
        get => (this["camel-case"] as Setting.Flag)?.Value;
        init => this["camel-case"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>How far to search for suggestions. Default: <c>normal</c>.</summary>
    public string? SugMode
    {
        get => (this["sug-mode"] as Setting.Text)?.Value;
        init => this["sug-mode"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>Most suggestions to give, or 0 for the mode's own number. Default: <c>0</c>.</summary>
    public int? Limit
    {
        get => (int?)(this["limit"] as Setting.Number)?.Value;
        init => this["limit"] = value is { } given ? new Setting.Number(given) : null;
    }

    /// <summary>Favor slips to a neighboring key. Default: <c>true</c>.</summary>
    public bool? SugTypoAnalysis
    {
        get => (this["sug-typo-analysis"] as Setting.Flag)?.Value;
        init => this["sug-typo-analysis"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Use the dictionary's table of common confusions. Default: <c>true</c>.</summary>
    public bool? SugReplTable
    {
        get => (this["sug-repl-table"] as Setting.Flag)?.Value;
        init => this["sug-repl-table"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>What may go between the halves of a split word.</summary>
    public IReadOnlyList<string>? SugSplitChar
    {
        get => (this["sug-split-char"] as Setting.Texts)?.Value;
        init => this["sug-split-char"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>sug-split-char</c>.</summary>
    public IReadOnlyList<string>? AddSugSplitChar
    {
        get => (this["add-sug-split-char"] as Setting.Texts)?.Value;
        init => this["add-sug-split-char"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>sug-split-char</c>.</summary>
    public IReadOnlyList<string>? RemSugSplitChar
    {
        get => (this["rem-sug-split-char"] as Setting.Texts)?.Value;
        init => this["rem-sug-split-char"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Layout: standard, dvorak, azerty, qwertz, none, or a .kbd file. Default: <c>standard</c>.</summary>
    public string? Keyboard
    {
        get => (this["keyboard"] as Setting.Text)?.Value;
        init => this["keyboard"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>File of WORD COUNT lines, to rank common words first.</summary>
    public string? FrequencyFile
    {
        get => (this["frequency-file"] as Setting.Text)?.Value;
        init => this["frequency-file"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>File that train has made, to rank words by their neighbors; none for no model at all.</summary>
    public string? LanguageModel
    {
        get => (this["language-model"] as Setting.Text)?.Value;
        init => this["language-model"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>
    /// Encoding of the text that is read and written, or none for the dictionary's own. Default:
    /// <c>!encoding</c>.
    /// </summary>
    public string? Encoding
    {
        get => (this["encoding"] as Setting.Text)?.Value;
        init => this["encoding"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>Treat composed and decomposed letters, and ligatures, alike. Default: <c>true</c>.</summary>
    public bool? Normalize
    {
        get => (this["normalize"] as Setting.Flag)?.Value;
        init => this["normalize"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Unicode form of suggestions. Default: <c>nfc</c>.</summary>
    public string? NormForm
    {
        get => (this["norm-form"] as Setting.Text)?.Value;
        init => this["norm-form"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>Do not take ligatures apart. Default: <c>false</c>.</summary>
    public bool? NormStrict
    {
        get => (this["norm-strict"] as Setting.Flag)?.Value;
        init => this["norm-strict"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Kind of document, which chooses the filters. Default: <c>url</c>.</summary>
    public string? Mode
    {
        get => (this["mode"] as Setting.Text)?.Value;
        init => this["mode"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>Filters that hide what is not prose.</summary>
    public IReadOnlyList<string>? Filter
    {
        get => (this["filter"] as Setting.Texts)?.Value;
        init => this["filter"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to add to the key <c>filter</c>.</summary>
    public IReadOnlyList<string>? AddFilter
    {
        get => (this["add-filter"] as Setting.Texts)?.Value;
        init => this["add-filter"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Items to remove from the key <c>filter</c>.</summary>
    public IReadOnlyList<string>? RemFilter
    {
        get => (this["rem-filter"] as Setting.Texts)?.Value;
        init => this["rem-filter"] = value is { } given ? new Setting.Texts(given) : null;
    }

    /// <summary>Give suggestions. Default: <c>true</c>.</summary>
    public bool? Suggest
    {
        get => (this["suggest"] as Setting.Flag)?.Value;
        init => this["suggest"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Give the likeliest suggestion last. Default: <c>false</c>.</summary>
    public bool? Reverse
    {
        get => (this["reverse"] as Setting.Flag)?.Value;
        init => this["reverse"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Also guess at a stem and an affix that the dictionary does not join. Default: <c>false</c>.</summary>
    public bool? Guess
    {
        get => (this["guess"] as Setting.Flag)?.Value;
        init => this["guess"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Count offsets in bytes rather than characters. Default: <c>false</c>.</summary>
    public bool? ByteOffsets
    {
        get => (this["byte-offsets"] as Setting.Flag)?.Value;
        init => this["byte-offsets"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Print how long loading and suggesting take. Default: <c>false</c>.</summary>
    public bool? Time
    {
        get => (this["time"] as Setting.Flag)?.Value;
        init => this["time"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Main configuration file. Default: <c>aspell.conf</c>.</summary>
    public string? Conf
    {
        get => (this["conf"] as Setting.Text)?.Value;
        init => this["conf"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>Folder of the main configuration file. Default: <c>/etc</c>.</summary>
    public string? ConfDir
    {
        get => (this["conf-dir"] as Setting.Text)?.Value;
        init => this["conf-dir"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>Personal configuration file. Default: <c>.aspell.conf</c>.</summary>
    public string? PerConf
    {
        get => (this["per-conf"] as Setting.Text)?.Value;
        init => this["per-conf"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>Where Aspell's files are installed. Default: <c>/usr</c>.</summary>
    public string? Prefix
    {
        get => (this["prefix"] as Setting.Text)?.Value;
        init => this["prefix"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>Print warnings. Default: <c>true</c>.</summary>
    public bool? Warn
    {
        get => (this["warn"] as Setting.Flag)?.Value;
        init => this["warn"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Every unknown word of prose, or only the likely typos. Default: <c>all</c>.</summary>
    public string? Report
    {
        get => (this["report"] as Setting.Text)?.Value;
        init => this["report"] = value is { } given ? new Setting.Text(given) : null;
    }

    /// <summary>Report a word that is written twice, in English. Default: <c>true</c>.</summary>
    public bool? DoubledWords
    {
        get => (this["doubled-words"] as Setting.Flag)?.Value;
        init => this["doubled-words"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Report wrong words that exist, such as their for there, in English. Default: <c>false</c>.</summary>
    public bool? RealWords
    {
        get => (this["real-words"] as Setting.Flag)?.Value;
        init => this["real-words"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Pass over hashes, encoded data and letters that are tied to digits. Default: <c>true</c>.</summary>
    public bool? SkipData
    {
        get => (this["skip-data"] as Setting.Flag)?.Value;
        init => this["skip-data"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>
    /// Pass over file names, options, acronyms and words that are shaped like code. Default:
    /// <c>true</c>.
    /// </summary>
    public bool? SkipCodeWords
    {
        get => (this["skip-code-words"] as Setting.Flag)?.Value;
        init => this["skip-code-words"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Pass over the vocabulary of software, and rarer words of English. Default: <c>true</c>.</summary>
    public bool? SkipTechnical
    {
        get => (this["skip-technical"] as Setting.Flag)?.Value;
        init => this["skip-technical"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>
    /// Pass over the project's identifiers, and words that three of its files have. Default:
    /// <c>true</c>.
    /// </summary>
    public bool? SkipProjectTerms
    {
        get => (this["skip-project-terms"] as Setting.Flag)?.Value;
        init => this["skip-project-terms"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Pass over a file that is data. Default: <c>true</c>.</summary>
    public bool? SkipDataFiles
    {
        get => (this["skip-data-files"] as Setting.Flag)?.Value;
        init => this["skip-data-files"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Pass over a file that is mostly in another language. Default: <c>true</c>.</summary>
    public bool? SkipForeignFiles
    {
        get => (this["skip-foreign-files"] as Setting.Flag)?.Value;
        init => this["skip-foreign-files"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Refuse words that the language cannot have, also as personal words. Default: <c>true</c>.</summary>
    public bool? ValidateWords
    {
        get => (this["validate-words"] as Setting.Flag)?.Value;
        init => this["validate-words"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>First trim what is not a letter from the ends of each word. Default: <c>false</c>.</summary>
    public bool? CleanWords
    {
        get => (this["clean-words"] as Setting.Flag)?.Value;
        init => this["clean-words"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Warn of an invalid word and go on, rather than stop. Default: <c>true</c>.</summary>
    public bool? SkipInvalidWords
    {
        get => (this["skip-invalid-words"] as Setting.Flag)?.Value;
        init => this["skip-invalid-words"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Refuse flags that are unknown or do not apply. Default: <c>true</c>.</summary>
    public bool? ValidateAffixes
    {
        get => (this["validate-affixes"] as Setting.Flag)?.Value;
        init => this["validate-affixes"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>Warn of an invalid flag and drop it, rather than stop. Default: <c>true</c>.</summary>
    public bool? CleanAffixes
    {
        get => (this["clean-affixes"] as Setting.Flag)?.Value;
        init => this["clean-affixes"] = value is { } given ? new Setting.Flag(given) : null;
    }

    /// <summary>
    /// Keep flags rather than expand them; on by default where the language does. Default:
    /// <c>false</c>.
    /// </summary>
    public bool? AffixCompress
    {
        get => (this["affix-compress"] as Setting.Flag)?.Value;
        init => this["affix-compress"] = value is { } given ? new Setting.Flag(given) : null;
    }
}
