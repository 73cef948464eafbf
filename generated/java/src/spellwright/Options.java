// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Builds a choice of configuration keys. They take effect in the order in which they were first
 * set.
 */
public final class Options {
  static final Wire<Options> WIRE =
      new Wire<>((out, options) -> out.put(Wire.map(Wire.SETTING), options.settings), null);

  private final Map<String, Setting> settings = new LinkedHashMap<>();

  /** Begins with every key as it is. */
  public Options() {}

  /**
   * Sets any key by its name.
   *
   * @param key The key.
   * @param value Its value.
   * @return These options.
   */
  public Options set(String key, Setting value) {
    settings.put(Objects.requireNonNull(key), Objects.requireNonNull(value));
    return this;
  }

  /**
   * Keep the file as it was in FILE.bak. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options backup(boolean value) {
    return set("backup", Setting.of(value));
  }

  /**
   * Whose keys to use. Default: {@code aspell}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options keymapping(String value) {
    return set("keymapping", Setting.of(value));
  }

  /**
   * Files to pass over, each as a line of .gitignore.
   *
   * @param values The items.
   * @return These options.
   */
  public Options exclude(String... values) {
    return set("exclude", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code exclude}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addExclude(String... values) {
    return extendList("add-exclude", List.of(values));
  }

  /**
   * Items to remove from the key {@code exclude}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remExclude(String... values) {
    return extendList("rem-exclude", List.of(values));
  }

  /**
   * Regular expressions whose matches are passed over.
   *
   * @param values The items.
   * @return These options.
   */
  public Options ignorePatterns(String... values) {
    return set("ignore-patterns", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code ignore-patterns}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addIgnorePatterns(String... values) {
    return extendList("add-ignore-patterns", List.of(values));
  }

  /**
   * Items to remove from the key {@code ignore-patterns}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remIgnorePatterns(String... values) {
    return extendList("rem-ignore-patterns", List.of(values));
  }

  /**
   * Take the words, paths and patterns of a project's cspell configuration. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options useCspell(boolean value) {
    return set("use-cspell", Setting.of(value));
  }

  /**
   * Folders of your own modes and filters.
   *
   * @param values The items.
   * @return These options.
   */
  public Options filterPath(String... values) {
    return set("filter-path", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code filter-path}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addFilterPath(String... values) {
    return extendList("add-filter-path", List.of(values));
  }

  /**
   * Items to remove from the key {@code filter-path}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remFilterPath(String... values) {
    return extendList("rem-filter-path", List.of(values));
  }

  /**
   * Styles of blocks that are skipped.
   *
   * @param values The items.
   * @return These options.
   */
  public Options asciidocSkipStyles(String... values) {
    return set("asciidoc-skip-styles", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code asciidoc-skip-styles}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addAsciidocSkipStyles(String... values) {
    return extendList("add-asciidoc-skip-styles", List.of(values));
  }

  /**
   * Items to remove from the key {@code asciidoc-skip-styles}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remAsciidocSkipStyles(String... values) {
    return extendList("rem-asciidoc-skip-styles", List.of(values));
  }

  /**
   * Fields that are checked.
   *
   * @param values The items.
   * @return These options.
   */
  public Options bibtexCheckFields(String... values) {
    return set("bibtex-check-fields", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code bibtex-check-fields}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addBibtexCheckFields(String... values) {
    return extendList("add-bibtex-check-fields", List.of(values));
  }

  /**
   * Items to remove from the key {@code bibtex-check-fields}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remBibtexCheckFields(String... values) {
    return extendList("rem-bibtex-check-fields", List.of(values));
  }

  /**
   * Characters that mark a line as quoted.
   *
   * @param values The items.
   * @return These options.
   */
  public Options emailQuote(String... values) {
    return set("email-quote", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code email-quote}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addEmailQuote(String... values) {
    return extendList("add-email-quote", List.of(values));
  }

  /**
   * Items to remove from the key {@code email-quote}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remEmailQuote(String... values) {
    return extendList("rem-email-quote", List.of(values));
  }

  /**
   * Most characters before a quote's mark. Default: {@code 10}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options emailMargin(int value) {
    return set("email-margin", Setting.of(value));
  }

  /**
   * Pairs of OPENER CLOSER, where &#92;0 is the end of the line.
   *
   * @param values The items.
   * @return These options.
   */
  public Options contextDelimiters(String... values) {
    return set("context-delimiters", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code context-delimiters}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addContextDelimiters(String... values) {
    return extendList("add-context-delimiters", List.of(values));
  }

  /**
   * Items to remove from the key {@code context-delimiters}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remContextDelimiters(String... values) {
    return extendList("rem-context-delimiters", List.of(values));
  }

  /**
   * Hide what is between the delimiters, and check the rest. Default: {@code false}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options contextVisibleFirst(boolean value) {
    return set("context-visible-first", Setting.of(value));
  }

  /**
   * Whose literals and placeholders to know. Default: {@code none}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options contextLanguage(String value) {
    return set("context-language", Setting.of(value));
  }

  /**
   * Attributes of JSX and of PHP's HTML that are checked.
   *
   * @param values The items.
   * @return These options.
   */
  public Options contextCheckAttributes(String... values) {
    return set("context-check-attributes", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code context-check-attributes}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addContextCheckAttributes(String... values) {
    return extendList("add-context-check-attributes", List.of(values));
  }

  /**
   * Items to remove from the key {@code context-check-attributes}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remContextCheckAttributes(String... values) {
    return extendList("rem-context-check-attributes", List.of(values));
  }

  /**
   * Attributes whose values are checked.
   *
   * @param values The items.
   * @return These options.
   */
  public Options htmlCheck(String... values) {
    return set("html-check", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code html-check}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addHtmlCheck(String... values) {
    return extendList("add-html-check", List.of(values));
  }

  /**
   * Items to remove from the key {@code html-check}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remHtmlCheck(String... values) {
    return extendList("rem-html-check", List.of(values));
  }

  /**
   * Elements whose content is skipped.
   *
   * @param values The items.
   * @return These options.
   */
  public Options htmlSkip(String... values) {
    return set("html-skip", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code html-skip}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addHtmlSkip(String... values) {
    return extendList("add-html-skip", List.of(values));
  }

  /**
   * Items to remove from the key {@code html-skip}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remHtmlSkip(String... values) {
    return extendList("rem-html-skip", List.of(values));
  }

  /**
   * Skip the tags of Jinja, Liquid, Handlebars and ERB. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options htmlSkipTemplates(boolean value) {
    return set("html-skip-templates", Setting.of(value));
  }

  /**
   * Attributes whose values are checked.
   *
   * @param values The items.
   * @return These options.
   */
  public Options sgmlCheck(String... values) {
    return set("sgml-check", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code sgml-check}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addSgmlCheck(String... values) {
    return extendList("add-sgml-check", List.of(values));
  }

  /**
   * Items to remove from the key {@code sgml-check}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remSgmlCheck(String... values) {
    return extendList("rem-sgml-check", List.of(values));
  }

  /**
   * Elements whose content is skipped.
   *
   * @param values The items.
   * @return These options.
   */
  public Options sgmlSkip(String... values) {
    return set("sgml-skip", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code sgml-skip}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addSgmlSkip(String... values) {
    return extendList("add-sgml-skip", List.of(values));
  }

  /**
   * Items to remove from the key {@code sgml-skip}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remSgmlSkip(String... values) {
    return extendList("rem-sgml-skip", List.of(values));
  }

  /**
   * Skip the labels of reference links. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options markdownSkipRefLabels(boolean value) {
    return set("markdown-skip-ref-labels", Setting.of(value));
  }

  /**
   * Let a tag in a paragraph span lines. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options markdownMultilineTags(boolean value) {
    return set("markdown-multiline-tags", Setting.of(value));
  }

  /**
   * Keys of front matter whose values are checked.
   *
   * @param values The items.
   * @return These options.
   */
  public Options markdownCheckFrontMatter(String... values) {
    return set("markdown-check-front-matter", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code markdown-check-front-matter}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addMarkdownCheckFrontMatter(String... values) {
    return extendList("add-markdown-check-front-matter", List.of(values));
  }

  /**
   * Items to remove from the key {@code markdown-check-front-matter}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remMarkdownCheckFrontMatter(String... values) {
    return extendList("rem-markdown-check-front-matter", List.of(values));
  }

  /**
   * Tags whose HTML block lasts to the end tag.
   *
   * @param values The items.
   * @return These options.
   */
  public Options markdownRawStartTags(String... values) {
    return set("markdown-raw-start-tags", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code markdown-raw-start-tags}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addMarkdownRawStartTags(String... values) {
    return extendList("add-markdown-raw-start-tags", List.of(values));
  }

  /**
   * Items to remove from the key {@code markdown-raw-start-tags}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remMarkdownRawStartTags(String... values) {
    return extendList("rem-markdown-raw-start-tags", List.of(values));
  }

  /**
   * Tags whose HTML block lasts to a blank line.
   *
   * @param values The items.
   * @return These options.
   */
  public Options markdownBlockStartTags(String... values) {
    return set("markdown-block-start-tags", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code markdown-block-start-tags}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addMarkdownBlockStartTags(String... values) {
    return extendList("add-markdown-block-start-tags", List.of(values));
  }

  /**
   * Items to remove from the key {@code markdown-block-start-tags}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remMarkdownBlockStartTags(String... values) {
    return extendList("rem-markdown-block-start-tags", List.of(values));
  }

  /**
   * Keywords whose values are checked.
   *
   * @param values The items.
   * @return These options.
   */
  public Options orgCheckKeywords(String... values) {
    return set("org-check-keywords", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code org-check-keywords}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addOrgCheckKeywords(String... values) {
    return extendList("add-org-check-keywords", List.of(values));
  }

  /**
   * Items to remove from the key {@code org-check-keywords}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remOrgCheckKeywords(String... values) {
    return extendList("rem-org-check-keywords", List.of(values));
  }

  /**
   * Blocks that are skipped.
   *
   * @param values The items.
   * @return These options.
   */
  public Options orgSkipBlocks(String... values) {
    return set("org-skip-blocks", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code org-skip-blocks}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addOrgSkipBlocks(String... values) {
    return extendList("add-org-skip-blocks", List.of(values));
  }

  /**
   * Items to remove from the key {@code org-skip-blocks}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remOrgSkipBlocks(String... values) {
    return extendList("rem-org-skip-blocks", List.of(values));
  }

  /**
   * Which side of each message is checked. Default: {@code translations}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options poCheck(String value) {
    return set("po-check", Setting.of(value));
  }

  /**
   * Marks of a label's key that do not split a word.
   *
   * @param values The items.
   * @return These options.
   */
  public Options poAccelerators(String... values) {
    return set("po-accelerators", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code po-accelerators}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addPoAccelerators(String... values) {
    return extendList("add-po-accelerators", List.of(values));
  }

  /**
   * Items to remove from the key {@code po-accelerators}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remPoAccelerators(String... values) {
    return extendList("rem-po-accelerators", List.of(values));
  }

  /**
   * Directives whose content is skipped.
   *
   * @param values The items.
   * @return These options.
   */
  public Options rstSkipDirectives(String... values) {
    return set("rst-skip-directives", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code rst-skip-directives}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addRstSkipDirectives(String... values) {
    return extendList("add-rst-skip-directives", List.of(values));
  }

  /**
   * Items to remove from the key {@code rst-skip-directives}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remRstSkipDirectives(String... values) {
    return extendList("rem-rst-skip-directives", List.of(values));
  }

  /**
   * Options of directives whose values are checked.
   *
   * @param values The items.
   * @return These options.
   */
  public Options rstCheckOptions(String... values) {
    return set("rst-check-options", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code rst-check-options}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addRstCheckOptions(String... values) {
    return extendList("add-rst-check-options", List.of(values));
  }

  /**
   * Items to remove from the key {@code rst-check-options}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remRstCheckOptions(String... values) {
    return extendList("rem-rst-check-options", List.of(values));
  }

  /**
   * Roles whose text is checked.
   *
   * @param values The items.
   * @return These options.
   */
  public Options rstCheckRoles(String... values) {
    return set("rst-check-roles", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code rst-check-roles}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addRstCheckRoles(String... values) {
    return extendList("add-rst-check-roles", List.of(values));
  }

  /**
   * Items to remove from the key {@code rst-check-roles}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remRstCheckRoles(String... values) {
    return extendList("rem-rst-check-roles", List.of(values));
  }

  /**
   * Check comments too. Default: {@code false}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options texCheckComments(boolean value) {
    return set("tex-check-comments", Setting.of(value));
  }

  /**
   * NAME and a letter an argument: p, o skip; P, O check; T checks even in math.
   *
   * @param values The items.
   * @return These options.
   */
  public Options texCommand(String... values) {
    return set("tex-command", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code tex-command}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addTexCommand(String... values) {
    return extendList("add-tex-command", List.of(values));
  }

  /**
   * Items to remove from the key {@code tex-command}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remTexCommand(String... values) {
    return extendList("rem-tex-command", List.of(values));
  }

  /**
   * Environments that are skipped, starred or not.
   *
   * @param values The items.
   * @return These options.
   */
  public Options texIgnoreEnv(String... values) {
    return set("tex-ignore-env", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code tex-ignore-env}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addTexIgnoreEnv(String... values) {
    return extendList("add-tex-ignore-env", List.of(values));
  }

  /**
   * Items to remove from the key {@code tex-ignore-env}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remTexIgnoreEnv(String... values) {
    return extendList("rem-tex-ignore-env", List.of(values));
  }

  /**
   * Environments that are skipped without being read as TeX.
   *
   * @param values The items.
   * @return These options.
   */
  public Options texVerbatimEnv(String... values) {
    return set("tex-verbatim-env", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code tex-verbatim-env}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addTexVerbatimEnv(String... values) {
    return extendList("add-tex-verbatim-env", List.of(values));
  }

  /**
   * Items to remove from the key {@code tex-verbatim-env}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remTexVerbatimEnv(String... values) {
    return extendList("rem-tex-verbatim-env", List.of(values));
  }

  /**
   * Commands whose arguments are skipped.
   *
   * @param values The items.
   * @return These options.
   */
  public Options texinfoIgnore(String... values) {
    return set("texinfo-ignore", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code texinfo-ignore}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addTexinfoIgnore(String... values) {
    return extendList("add-texinfo-ignore", List.of(values));
  }

  /**
   * Items to remove from the key {@code texinfo-ignore}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remTexinfoIgnore(String... values) {
    return extendList("rem-texinfo-ignore", List.of(values));
  }

  /**
   * Environments that are skipped.
   *
   * @param values The items.
   * @return These options.
   */
  public Options texinfoIgnoreEnv(String... values) {
    return set("texinfo-ignore-env", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code texinfo-ignore-env}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addTexinfoIgnoreEnv(String... values) {
    return extendList("add-texinfo-ignore-env", List.of(values));
  }

  /**
   * Items to remove from the key {@code texinfo-ignore-env}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remTexinfoIgnoreEnv(String... values) {
    return extendList("rem-texinfo-ignore-env", List.of(values));
  }

  /**
   * Language code, or several with commas between them. Default: <code>&lt;language-tag&gt;</code>.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options lang(String value) {
    return set("lang", Setting.of(value));
  }

  /**
   * Name or path of the main dictionary. Default: <code>&lt;lang&gt;</code>.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options master(String value) {
    return set("master", Setting.of(value));
  }

  /**
   * What to prefer among a language's dictionaries.
   *
   * @param values The items.
   * @return These options.
   */
  public Options variety(String... values) {
    return set("variety", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code variety}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addVariety(String... values) {
    return extendList("add-variety", List.of(values));
  }

  /**
   * Items to remove from the key {@code variety}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remVariety(String... values) {
    return extendList("rem-variety", List.of(values));
  }

  /**
   * Preferred size, from 10 to 90; +N is at least N, -N at most. Default: {@code +60}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options size(String value) {
    return set("size", Setting.of(value));
  }

  /**
   * Folder to look in first for dictionaries. Default: <code>&lt;prefix:lib/aspell&gt;</code>.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options dictDir(String value) {
    return set("dict-dir", Setting.of(value));
  }

  /**
   * Other names for dictionaries, each as NAME TARGET.
   *
   * @param values The items.
   * @return These options.
   */
  public Options dictAlias(String... values) {
    return set("dict-alias", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code dict-alias}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addDictAlias(String... values) {
    return extendList("add-dict-alias", List.of(values));
  }

  /**
   * Items to remove from the key {@code dict-alias}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remDictAlias(String... values) {
    return extendList("rem-dict-alias", List.of(values));
  }

  /**
   * Folder of Aspell's language data files. Default: <code>&lt;prefix:lib/aspell&gt;</code>.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options dataDir(String value) {
    return set("data-dir", Setting.of(value));
  }

  /**
   * Folder to look in first for language data files. Default: <code>&lt;actual-dict-dir&gt;</code>.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options localDataDir(String value) {
    return set("local-data-dir", Setting.of(value));
  }

  /**
   * More folders to look in for dictionaries.
   *
   * @param values The items.
   * @return These options.
   */
  public Options wordListPath(String... values) {
    return set("word-list-path", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code word-list-path}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addWordListPath(String... values) {
    return extendList("add-word-list-path", List.of(values));
  }

  /**
   * Items to remove from the key {@code word-list-path}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remWordListPath(String... values) {
    return extendList("rem-word-list-path", List.of(values));
  }

  /**
   * More dictionaries whose words are accepted.
   *
   * @param values The items.
   * @return These options.
   */
  public Options extraDicts(String... values) {
    return set("extra-dicts", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code extra-dicts}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addExtraDicts(String... values) {
    return extendList("add-extra-dicts", List.of(values));
  }

  /**
   * Items to remove from the key {@code extra-dicts}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remExtraDicts(String... values) {
    return extendList("rem-extra-dicts", List.of(values));
  }

  /**
   * Plain files of more words to accept.
   *
   * @param values The items.
   * @return These options.
   */
  public Options wordlists(String... values) {
    return set("wordlists", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code wordlists}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addWordlists(String... values) {
    return extendList("add-wordlists", List.of(values));
  }

  /**
   * Items to remove from the key {@code wordlists}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remWordlists(String... values) {
    return extendList("rem-wordlists", List.of(values));
  }

  /**
   * Folder for compiled dictionaries, or nothing for no cache. Default: {@code !cache}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options cacheDir(String value) {
    return set("cache-dir", Setting.of(value));
  }

  /**
   * Folder of the personal files. Default: <code>&lt;$HOME|./&gt;</code>.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options homeDir(String value) {
    return set("home-dir", Setting.of(value));
  }

  /**
   * File of personal words. Default: <code>.aspell.&lt;actual-lang&gt;.pws</code>.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options personal(String value) {
    return set("personal", Setting.of(value));
  }

  /**
   * File of stored replacements. Default: <code>.aspell.&lt;actual-lang&gt;.prepl</code>.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options repl(String value) {
    return set("repl", Setting.of(value));
  }

  /**
   * Do not store replacements. Default: {@code false}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options ignoreRepl(boolean value) {
    return set("ignore-repl", Setting.of(value));
  }

  /**
   * Save replacements along with personal words. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options saveRepl(boolean value) {
    return set("save-repl", Setting.of(value));
  }

  /**
   * Use the personal and replacement lists. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options useOtherDicts(boolean value) {
    return set("use-other-dicts", Setting.of(value));
  }

  /**
   * Accept any word of this many letters or fewer. Default: {@code 1}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options ignore(int value) {
    return set("ignore", Setting.of(value));
  }

  /**
   * Accept a word whatever its capitals. Default: {@code false}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options ignoreCase(boolean value) {
    return set("ignore-case", Setting.of(value));
  }

  /**
   * Accept words that are joined without a space. Default: {@code false}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options runTogether(boolean value) {
    return set("run-together", Setting.of(value));
  }

  /**
   * Most words that may be joined. Default: {@code 2}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options runTogetherLimit(int value) {
    return set("run-together-limit", Setting.of(value));
  }

  /**
   * Fewest letters in a joined word. Default: {@code 3}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options runTogetherMin(int value) {
    return set("run-together-min", Setting.of(value));
  }

  /**
   * Accept words that are joined as in camelCase. Default: {@code false}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options camelCase(boolean value) {
    return set("camel-case", Setting.of(value));
  }

  /**
   * How far to search for suggestions. Default: {@code normal}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options sugMode(String value) {
    return set("sug-mode", Setting.of(value));
  }

  /**
   * Most suggestions to give, or 0 for the mode's own number. Default: {@code 0}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options limit(int value) {
    return set("limit", Setting.of(value));
  }

  /**
   * Favor slips to a neighboring key. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options sugTypoAnalysis(boolean value) {
    return set("sug-typo-analysis", Setting.of(value));
  }

  /**
   * Use the dictionary's table of common confusions. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options sugReplTable(boolean value) {
    return set("sug-repl-table", Setting.of(value));
  }

  /**
   * What may go between the halves of a split word.
   *
   * @param values The items.
   * @return These options.
   */
  public Options sugSplitChar(String... values) {
    return set("sug-split-char", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code sug-split-char}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addSugSplitChar(String... values) {
    return extendList("add-sug-split-char", List.of(values));
  }

  /**
   * Items to remove from the key {@code sug-split-char}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remSugSplitChar(String... values) {
    return extendList("rem-sug-split-char", List.of(values));
  }

  /**
   * Layout: standard, dvorak, azerty, qwertz, none, or a .kbd file. Default: {@code standard}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options keyboard(String value) {
    return set("keyboard", Setting.of(value));
  }

  /**
   * File of WORD COUNT lines, to rank common words first.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options frequencyFile(String value) {
    return set("frequency-file", Setting.of(value));
  }

  /**
   * File that train has made, to rank words by their neighbors; none for no model at all.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options languageModel(String value) {
    return set("language-model", Setting.of(value));
  }

  /**
   * Encoding of the text that is read and written, or none for the dictionary's own. Default:
   * {@code !encoding}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options encoding(String value) {
    return set("encoding", Setting.of(value));
  }

  /**
   * Treat composed and decomposed letters, and ligatures, alike. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options normalize(boolean value) {
    return set("normalize", Setting.of(value));
  }

  /**
   * Unicode form of suggestions. Default: {@code nfc}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options normForm(String value) {
    return set("norm-form", Setting.of(value));
  }

  /**
   * Do not take ligatures apart. Default: {@code false}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options normStrict(boolean value) {
    return set("norm-strict", Setting.of(value));
  }

  /**
   * Kind of document, which chooses the filters. Default: {@code url}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options mode(String value) {
    return set("mode", Setting.of(value));
  }

  /**
   * Filters that hide what is not prose.
   *
   * @param values The items.
   * @return These options.
   */
  public Options filter(String... values) {
    return set("filter", Setting.of(List.of(values)));
  }

  /**
   * Items to add to the key {@code filter}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options addFilter(String... values) {
    return extendList("add-filter", List.of(values));
  }

  /**
   * Items to remove from the key {@code filter}.
   *
   * @param values The items.
   * @return These options.
   */
  public Options remFilter(String... values) {
    return extendList("rem-filter", List.of(values));
  }

  /**
   * Give suggestions. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options suggest(boolean value) {
    return set("suggest", Setting.of(value));
  }

  /**
   * Give the likeliest suggestion last. Default: {@code false}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options reverse(boolean value) {
    return set("reverse", Setting.of(value));
  }

  /**
   * Also guess at a stem and an affix that the dictionary does not join. Default: {@code false}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options guess(boolean value) {
    return set("guess", Setting.of(value));
  }

  /**
   * Count offsets in bytes rather than characters. Default: {@code false}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options byteOffsets(boolean value) {
    return set("byte-offsets", Setting.of(value));
  }

  /**
   * Print how long loading and suggesting take. Default: {@code false}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options time(boolean value) {
    return set("time", Setting.of(value));
  }

  /**
   * Main configuration file. Default: {@code aspell.conf}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options conf(String value) {
    return set("conf", Setting.of(value));
  }

  /**
   * Folder of the main configuration file. Default: {@code /etc}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options confDir(String value) {
    return set("conf-dir", Setting.of(value));
  }

  /**
   * Personal configuration file. Default: {@code .aspell.conf}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options perConf(String value) {
    return set("per-conf", Setting.of(value));
  }

  /**
   * Where Aspell's files are installed. Default: {@code /usr}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options prefix(String value) {
    return set("prefix", Setting.of(value));
  }

  /**
   * Print warnings. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options warn(boolean value) {
    return set("warn", Setting.of(value));
  }

  /**
   * Every unknown word of prose, or only the likely typos. Default: {@code all}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options report(String value) {
    return set("report", Setting.of(value));
  }

  /**
   * Report a word that is written twice, in English. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options doubledWords(boolean value) {
    return set("doubled-words", Setting.of(value));
  }

  /**
   * Report wrong words that exist, such as their for there, in English. Default: {@code false}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options realWords(boolean value) {
    return set("real-words", Setting.of(value));
  }

  /**
   * Pass over hashes, encoded data and letters that are tied to digits. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options skipData(boolean value) {
    return set("skip-data", Setting.of(value));
  }

  /**
   * Pass over file names, options, acronyms and words that are shaped like code. Default: {@code
   * true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options skipCodeWords(boolean value) {
    return set("skip-code-words", Setting.of(value));
  }

  /**
   * Pass over the vocabulary of software, and rarer words of English. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options skipTechnical(boolean value) {
    return set("skip-technical", Setting.of(value));
  }

  /**
   * Pass over the project's identifiers, and words that three of its files have. Default: {@code
   * true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options skipProjectTerms(boolean value) {
    return set("skip-project-terms", Setting.of(value));
  }

  /**
   * Pass over a file that is data. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options skipDataFiles(boolean value) {
    return set("skip-data-files", Setting.of(value));
  }

  /**
   * Pass over a file that is mostly in another language. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options skipForeignFiles(boolean value) {
    return set("skip-foreign-files", Setting.of(value));
  }

  /**
   * Refuse words that the language cannot have, also as personal words. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options validateWords(boolean value) {
    return set("validate-words", Setting.of(value));
  }

  /**
   * First trim what is not a letter from the ends of each word. Default: {@code false}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options cleanWords(boolean value) {
    return set("clean-words", Setting.of(value));
  }

  /**
   * Warn of an invalid word and go on, rather than stop. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options skipInvalidWords(boolean value) {
    return set("skip-invalid-words", Setting.of(value));
  }

  /**
   * Refuse flags that are unknown or do not apply. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options validateAffixes(boolean value) {
    return set("validate-affixes", Setting.of(value));
  }

  /**
   * Warn of an invalid flag and drop it, rather than stop. Default: {@code true}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options cleanAffixes(boolean value) {
    return set("clean-affixes", Setting.of(value));
  }

  /**
   * Keep flags rather than expand them; on by default where the language does. Default: {@code
   * false}.
   *
   * @param value Its value.
   * @return These options.
   */
  public Options affixCompress(boolean value) {
    return set("affix-compress", Setting.of(value));
  }

  private Options extendList(String key, List<String> more) {
    List<String> items = new ArrayList<>(settings.get(key) instanceof Setting.Texts earlier ? earlier.value() : List.of());
    items.addAll(more);
    return set(key, Setting.of(items));
  }
}
