/** The filters that are built in. */
import type { Settings } from "../config/settings.ts";
import { ContextFilter, ContextRules } from "./code/context.ts";
import { DebctrlFilter } from "./debctrl.ts";
import { EmailFilter } from "./email.ts";
import { type Filter, type FilterKind, Stage } from "./filter.ts";
import { MarkdownFilter, MarkdownRules } from "./markdown/markdown.ts";
import { MarkupFilter, MarkupRules } from "./markup/markup.ts";
import { NroffFilter } from "./nroff.ts";
import { SwitchFilter } from "./switch.ts";
import { TexRules } from "./tex/rules.ts";
import { TexFilter } from "./tex/tex.ts";
import { TexinfoFilter } from "./texinfo.ts";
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
    );
    return () => new MarkupFilter(rules);
  });
}

export const BUILT_IN_FILTERS: readonly FilterKind[] = [
  kind("context", Stage.Code, "shows, or hides, what is between delimiters", (settings) => {
    const rules = new ContextRules(settings);
    return () => new ContextFilter(rules);
  }),
  kind(
    "debctrl",
    Stage.Markup,
    "hides all of a Debian control file but descriptions",
    () => () => new DebctrlFilter(),
  ),
  kind("email", Stage.Envelope, "hides quoted lines and headers", (settings) => {
    const [quotes, margin] = [settings.list("email-quote"), settings.number("email-margin")];
    return () => new EmailFilter(quotes, margin);
  }),
  markup("html", "hides HTML's tags and scripts, and decodes its entities"),
  {
    ...kind("markdown", Stage.Markdown, "hides Markdown's code, link targets and HTML tags", (settings) => {
      const rules = new MarkdownRules(settings);
      return () => new MarkdownFilter(rules);
    }),
    borrows: ["html", "sgml"],
  },
  kind("nroff", Stage.Markup, "hides nroff's requests and escapes", () => () => new NroffFilter()),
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
  kind("switch", Stage.Prose, "hides text from aspell:off to aspell:on", () => () => new SwitchFilter()),
  kind("url", Stage.Prose, "hides web and mail addresses", () => () => urlFilter),
];
