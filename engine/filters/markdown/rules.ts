import type { ListKey } from "../../../generated/typescript/keys.ts";
import type { Settings } from "../../config/settings.ts";
import { ContextRules } from "../code/rules.ts";
import { MarkupRules } from "../markup/rules.ts";

/** MyST fences its directives, and the content of these is prose. */
export const PROSE_DIRECTIVE =
  / ?\{(?:note|tip|hint|important|warning|caution|attention|danger|error|admonition|seealso|margin|sidebar|topic|epigraph|dropdown|card|grid[\w-]*|tab-\w+|figure|(?:list-)?table|glossary|version\w+|deprecated)\}/y;

/** The options of the markdown and mdx filters. */
export class MarkdownRules {
  readonly skipsLabels: boolean;
  readonly hasMultilineTags: boolean;
  readonly rawTags: readonly string[];
  readonly blockTags: readonly string[];
  readonly checkedKeys: ReadonlySet<string>;
  readonly markup: MarkupRules;
  /** For the JavaScript of MDX. Plain Markdown has none. */
  readonly script: ContextRules | undefined;

  constructor(settings: Settings, isMdx = false) {
    const inLowerCase = (key: ListKey): string[] => settings.list(key).map((name) => name.toLowerCase());
    this.skipsLabels = settings.flag("markdown-skip-ref-labels");
    this.hasMultilineTags = settings.flag("markdown-multiline-tags");
    this.rawTags = inLowerCase("markdown-raw-start-tags");
    this.blockTags = inLowerCase("markdown-block-start-tags");
    this.checkedKeys = new Set(inLowerCase("markdown-check-front-matter"));
    // Aspell's manual gives embedded HTML to the html filter, and its program gives it to sgml.
    const checked = [...settings.list("html-check"), ...settings.list("sgml-check")];
    const skipped = [...settings.list("html-skip"), ...settings.list("sgml-skip")];
    this.markup = new MarkupRules(true, checked, skipped, settings.flag("html-skip-templates"));
    if (!isMdx) return;
    this.script = new ContextRules({
      language: "javascript",
      delimiters: ["/* */", "// \\0"],
      checkedAttributes: [...checked, ...settings.list("context-check-attributes")],
      hidesComments: true,
    });
  }
}
