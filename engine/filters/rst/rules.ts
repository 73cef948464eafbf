import type { ListKey } from "../../../generated/typescript/keys.ts";
import type { Settings } from "../../config/settings.ts";
import { readsAsProse } from "../prose.ts";

/** What becomes of some text. Of `entries`, such as `Title <path>`, only the titles are shown. */
export type Treatment = "prose" | "code" | "hidden" | "entries";

const PROSE_ARGUMENT =
  /^(?:admonition|attention|caution|danger|error|hint|important|note|tip|warning|seealso|todo|topic|sidebar|rubric|centered|contents|(?:csv-|list-|flat-)?table|replace|header|footer|title|tab|(?:group-)?tab(?:-item)?|dropdown|(?:grid-item-)?card|version(?:added|changed|removed)|deprecated(?:-removed)?)$/;
/** Those that describe a part of a program. So do all that have a domain, as `c:macro` has. */
const SIGNATURE_ARGUMENT =
  /:|^auto|(?:function|method|class|module|attribute|option|decorator|member)$|^(?:data|exception|property|envvar|describe|object|program|opcode|confval|type|command|variable)$/;
const PATH_ARGUMENT = /^(?:image|figure|container|only|ifconfig|unicode|role|default-.*|tabularcolumns)$/;
const ENTRIES = /^(?:toctree)$/;
/** Their content is skipped, and is not a quotation of code. */
const NOT_CODE = /^(?:math|index|raw|include|highlight|bibliography)$/;

/** Whether a directive's content is known to be prose. That of an unknown one is checked, but may be anything. */
export function holdsProse(directive: string): boolean {
  return (
    (PROSE_ARGUMENT.test(directive) && directive !== "csv-table") ||
    SIGNATURE_ARGUMENT.test(directive) ||
    /^(?:figure|container|only|epigraph|highlights|pull-quote|compound|hlist)$/.test(directive)
  );
}

/** The options of the rst filter. */
export class RstRules {
  private readonly skipped: ReadonlySet<string>;
  readonly checkedOptions: ReadonlySet<string>;
  readonly checkedRoles: ReadonlySet<string>;

  constructor(settings: Settings) {
    const names = (key: ListKey): Set<string> =>
      new Set(settings.list(key).map((name) => name.toLowerCase()));
    this.skipped = names("rst-skip-directives");
    this.checkedOptions = names("rst-check-options");
    this.checkedRoles = names("rst-check-roles");
  }

  contentOf(directive: string): Treatment {
    if (!this.skipped.has(directive)) return "prose";
    return ENTRIES.test(directive) ? "entries" : NOT_CODE.test(directive) ? "hidden" : "code";
  }

  argumentOf(directive: string, argument: string): Treatment {
    const content = this.contentOf(directive);
    if (content !== "prose") return content === "code" && !argument ? "code" : "hidden";
    if (PROSE_ARGUMENT.test(directive)) return "prose";
    if (SIGNATURE_ARGUMENT.test(directive)) return "code";
    if (PATH_ARGUMENT.test(directive)) return "hidden";
    return !argument || readsAsProse(argument) || /^[A-Z][a-z]+(?:[,. ]|$)/.test(argument)
      ? "prose"
      : "hidden";
  }
}
