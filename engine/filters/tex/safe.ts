/**
 * What is safe to edit in TeX. The filter shows the arguments of any command that it does not know, and those may be
 * keys. So text is allowed only if every group and environment around it is known to hold prose.
 */
import type { FilterText } from "../filter-text.ts";
import type { SafeSpans } from "../safe-spans.ts";

/** Its groups are "begin" or "end", the environment, and the name of any other command. */
const TOKEN =
  /\\(?:(begin|end) *\{([^{}]{1,80})\}|(?:url|path|href)\{[^{}]*\}|([A-Za-z@]+)\*?|[^])|[{}[\]]|%.*/g;
// spellwright:off
const TEXT_COMMAND =
  /^(?:emph|text(?:bf|it|sl|sc|rm|sf|up|md|normal|color)|underline|enquote|[mf]box|footnote(?:text)?|marginpar|thanks|caption|item|part|chapter|(?:sub){0,2}section|(?:sub)?paragraph|(?:sub|frame)?title|multicolumn|alert)$/;
const PROSE_ENVIRONMENT =
  /^(?:document|abstract|itemize|enumerate|description|quot(?:e|ation)|verse|center|flush(?:left|right)|figure\*?|table\*?|tabular[xy*]?|longtable|minipage|multicols|titlepage|appendices|frame|block|columns?|theorem|lemma|proof|definition|corollary|proposition|remark|example)$/;
const PACKAGE = /^[ \t]*\\Provides(?:Expl)?(?:Package|Class|File)\b/m;
/** Names that need no braces, and the verbatim text that many manuals put between bars. */
const KEPT = [/\\csname[^\\]*|\\(?:input|[egx]?def\\[A-Za-z@]+)[^\n{]*|\|[^|\n]*\|/g];
// spellwright:on
const DEEPEST = 256;

interface Group {
  readonly closer: string;
  readonly isProse: boolean;
  /** The command whose argument it is. */
  readonly command: string;
}

export function vouchForTex(safe: SafeSpans, filtered: FilterText): void {
  const { text } = safe;
  if (PACKAGE.test(text)) return;
  const open: Group[] = [{ closer: "", isProse: !text.includes("\\begin{document}"), command: "" }];
  /** The command whose argument a group would be, if it opened here. */
  let [at, command] = [0, ""];
  for (const { 0: token, 1: side, 2: environment, 3: name = "", index } of text.matchAll(TOKEN)) {
    if (filtered.isCode(index)) continue;
    if (open.length > DEEPEST) return;
    const top = open[open.length - 1];
    if (top.isProse) safe.allow(at, index);
    if (/\S/.test(text.slice(at, index))) command = "";
    at = index + token.length;
    if (token[0] === "%") continue;
    const awaiting = command;
    command = side === "begin" ? side : name;
    if (side === "begin") {
      const isProse = (top.isProse || environment === "document") && PROSE_ENVIRONMENT.test(environment);
      open.push({ closer: environment, isProse, command: "" });
    } else if (token === "{" || (token === "[" && awaiting)) {
      // A title stands in the preamble, where all else is code.
      const isProse = top.isProse
        ? !awaiting || TEXT_COMMAND.test(awaiting)
        : open.length === 1 && awaiting === "title";
      open.push({ closer: token === "{" ? "}" : "]", isProse, command: awaiting });
    } else if (side || token === "}" || (token === "]" && top.closer === token)) {
      // An environment that a definition begins is not ended by anything outside that definition.
      const depth = open.findLastIndex(
        ({ closer }) => closer === "}" || closer === (side ? environment : token),
      );
      if (depth > 0 && (!side || open[depth].closer === environment)) command = open.splice(depth)[0].command;
    }
  }
  if (open[open.length - 1].isProse) safe.allow(at, text.length);
  safe.keepMatches(KEPT);
}
