import { errors } from "../../../generated/typescript/errors.ts";
import type { Settings } from "../../config/settings.ts";
import { type Command, commandsOf } from "./commands.ts";

/** The arguments that come after `\begin{NAME}`, for the environments that have more than an option. */
const ENVIRONMENT_SIGNATURES: Readonly<Record<string, string>> = {
  tabular: "op",
  "tabular*": "pop",
  tabularx: "pop",
  tabulary: "pop",
  longtable: "op",
  array: "op",
  minipage: "ooop",
  subfigure: "op",
  wrapfigure: "opop",
  multicols: "pO",
  thebibliography: "p",
  list: "Pp",
};

function unstarred(name: string): string {
  return name.endsWith("*") ? name.slice(0, -1) : name;
}

function parseCommand(item: string): [name: string, signature: string] {
  // The "s" is that of "begin so", which stands for the environment's name.
  const parts = /^\\?(\S+)(?:\s+([pPoOTs]+))?$/.exec(item.trim());
  if (!parts)
    throw errors.badValue({
      key: "tex-command",
      value: item,
      accepted: "a command and then letters from p, P, o, O and T",
    });
  return [unstarred(parts[1]), (parts.at(2) ?? "").replaceAll("s", "p")];
}

/** The options of the tex filter. */
export class TexRules {
  readonly checksComments: boolean;
  readonly commands: ReadonlyMap<string, Command>;
  private readonly ignored: ReadonlySet<string>;
  private readonly verbatim: ReadonlySet<string>;

  constructor(settings: Settings) {
    this.checksComments = settings.flag("tex-check-comments");
    this.commands = commandsOf(new Map(settings.list("tex-command").map(parseCommand)));
    this.ignored = new Set(settings.list("tex-ignore-env").map(unstarred));
    this.verbatim = new Set(settings.list("tex-verbatim-env").map(unstarred));
  }

  ignores(environment: string): boolean {
    return this.ignored.has(unstarred(environment));
  }

  isVerbatim(environment: string): boolean {
    return this.verbatim.has(unstarred(environment));
  }

  signatureOfEnvironment(environment: string): string {
    return Object.hasOwn(ENVIRONMENT_SIGNATURES, environment)
      ? ENVIRONMENT_SIGNATURES[environment]
      : (this.commands.get("begin")?.signature ?? "").slice(1);
  }
}
