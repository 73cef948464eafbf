/** The filters that are built in. */
import type { ListKey } from "../../generated/typescript/keys.ts";
import type { Settings } from "../config/settings.ts";
import { AsciidocFilter } from "./asciidoc/asciidoc.ts";
import { ContextFilter } from "./code/context.ts";
import { ContextRules } from "./code/rules.ts";
import { DebctrlFilter } from "./debctrl.ts";
import { DiffFilter } from "./diff.ts";
import { EmailFilter } from "./email.ts";
import { type Filter, type FilterKind, Stage } from "./filter.ts";
import { MarkdownFilter } from "./markdown/markdown.ts";
import { MarkdownRules } from "./markdown/rules.ts";
import { PageFilter } from "./markup/page.ts";
import { MarkupRules } from "./markup/rules.ts";
import { NotebookFilter, NotebookRules } from "./notebook/notebook.ts";
import { NroffFilter } from "./nroff.ts";
import { OrgFilter } from "./org.ts";
import { PoFilter, PoRules } from "./po.ts";
import { RstFilter } from "./rst/rst.ts";
import { RstRules } from "./rst/rules.ts";
import { SwitchFilter } from "./switch.ts";
import { BibtexFilter } from "./tex/bibtex.ts";
import { TexRules } from "./tex/rules.ts";
import { TexFilter } from "./tex/tex.ts";
import { TexinfoFilter } from "./texinfo.ts";
import { TypstFilter } from "./typst.ts";
import { urlFilter } from "./url.ts";

/** `prepare` reads the options, and gives what makes the filter for each document. */
function kind(
  name: string,
  stage: Stage,
  description: string,
  prepare: (settings: Settings) => () => Filter,
): FilterKind {
  return {
    name,
    description,
    prepare(settings) {
      const create = prepare(settings);
      return () => [[stage, create()]];
    },
  };
}

function markup(name: "html" | "sgml", description: string): FilterKind {
  return kind(name, Stage.Markup, description, (settings) => {
    const rules = new MarkupRules(
      name === "html",
      settings.list(`${name}-check`),
      settings.list(`${name}-skip`),
      name === "html" && settings.flag("html-skip-templates"),
    );
    return () => new PageFilter(rules, settings.platform);
  });
}

function inLowerCase(settings: Settings, key: ListKey): Set<string> {
  return new Set(settings.list(key).map((name) => name.toLowerCase()));
}

export const BUILT_IN_FILTERS: readonly FilterKind[] = [
  kind("asciidoc", Stage.Markup, "hides AsciiDoc's listings, attributes and macros", (settings) => {
    const skipped = new Set(settings.list("asciidoc-skip-styles"));
    return () => new AsciidocFilter(skipped);
  }),
  {
    ...kind("bibtex", Stage.Markup, "hides all of a bibliography but titles and notes", (settings) => {
      const [fields, rules] = [inLowerCase(settings, "bibtex-check-fields"), new TexRules(settings)];
      return () => new BibtexFilter(fields, rules);
    }),
    borrows: ["tex"],
  },
  kind("context", Stage.Code, "shows, or hides, what is between delimiters", (settings) => {
    const rules = ContextRules.of(settings);
    return () => new ContextFilter(rules);
  }),
  kind(
    "debctrl",
    Stage.Markup,
    "hides all of a Debian control file but descriptions",
    () => () => new DebctrlFilter(),
  ),
  kind(
    "diff",
    Stage.Envelope,
    "hides all of a patch but its description and new lines",
    () => () => new DiffFilter(),
  ),
  kind("email", Stage.Envelope, "hides quoted lines and headers", (settings) => {
    const [quotes, margin] = [settings.list("email-quote"), settings.number("email-margin")];
    return () => new EmailFilter(quotes, margin);
  }),
  markup("html", "hides HTML's tags and scripts, and decodes its entities"),
  {
    ...kind("ipynb", Stage.Markdown, "hides all of a notebook but Markdown and comments", (settings) => {
      const rules = new NotebookRules(new MarkdownRules(settings));
      return () => new NotebookFilter(rules);
    }),
    borrows: ["markdown", "html", "sgml"],
  },
  {
    ...kind("markdown", Stage.Markdown, "hides Markdown's code, link targets and HTML tags", (settings) => {
      const rules = new MarkdownRules(settings);
      return () => new MarkdownFilter(rules);
    }),
    borrows: ["html", "sgml"],
  },
  {
    ...kind("mdx", Stage.Markdown, "as markdown, and hides JSX's tags and expressions", (settings) => {
      const rules = new MarkdownRules(settings, true);
      return () => new MarkdownFilter(rules);
    }),
    borrows: ["markdown", "html", "sgml", "context"],
  },
  kind("nroff", Stage.Markup, "hides nroff's requests and escapes", () => () => new NroffFilter()),
  kind("org", Stage.Markup, "hides Org's source blocks, keywords and link targets", (settings) => {
    const checkedKeywords = inLowerCase(settings, "org-check-keywords");
    const skippedBlocks = inLowerCase(settings, "org-skip-blocks");
    return () => new OrgFilter({ checkedKeywords, skippedBlocks });
  }),
  kind("po", Stage.Markup, "hides all of a gettext catalog but one side's messages", (settings) => {
    const rules = new PoRules(settings.text("po-check") === "sources", settings.list("po-accelerators"));
    return () => new PoFilter(rules);
  }),
  kind("rst", Stage.Markup, "hides reStructuredText's literals, roles and directives", (settings) => {
    const rules = new RstRules(settings);
    return () => new RstFilter(rules);
  }),
  markup("sgml", "hides the tags of SGML and XML, and decodes their entities"),
  kind("tex", Stage.Markup, "hides TeX's commands, math and verbatim text", (settings) => {
    const rules = new TexRules(settings);
    return () => new TexFilter(rules);
  }),
  kind("texinfo", Stage.Markup, "hides Texinfo's commands and examples", (settings) => {
    const ignored = new Set(settings.list("texinfo-ignore"));
    const ignoredEnvironments = new Set(settings.list("texinfo-ignore-env"));
    return () => new TexinfoFilter({ ignored, ignoredEnvironments });
  }),
  kind("typst", Stage.Markup, "hides Typst's code, math and raw text", () => () => new TypstFilter()),
  kind(
    "switch",
    Stage.Prose,
    "obeys comments such as spellwright:off and aspell:off",
    () => () => new SwitchFilter(),
  ),
  kind(
    "url",
    Stage.Prose,
    "hides web and mail addresses",
    ({ platform }) =>
      () =>
        urlFilter(platform),
  ),
];
