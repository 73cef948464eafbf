/** All that a command's name says about the text after it, in one table, since a document has a command every few words. */

export enum Role {
  /** It only awaits the arguments of its signature. */
  Plain,
  InWord,
  OpensMath,
  ClosesMath,
  BreaksLine,
  EndsParagraph,
  Begins,
  Ends,
  Verbatim,
  Code,
  /** Its first argument is an address or a file's name, in which a percent sign starts no comment. */
  Locates,
}

export interface Command {
  readonly role: Role;
  /** A letter for each argument. */
  readonly signature: string;
  /** Of the math that it opens or closes. */
  readonly closer: string;
  /** What it takes of its line. For verbatim text, that is what comes before the delimiter. */
  readonly taken: RegExp | undefined;
}

const ENVIRONMENT = / *\{[^{}\\]*\}/y;
const STAR_AND_OPTION = /\*?(?:\[[^[\]]*\])?/y;
const BRACED = /\{[^{}]*\}/y;

const BUILT_IN: Readonly<Record<string, Partial<Command>>> = {
  "-": { role: Role.InWord },
  "/": { role: Role.InWord },
  "(": { role: Role.OpensMath, closer: "\\)" },
  "[": { role: Role.OpensMath, closer: "\\]" },
  ")": { role: Role.ClosesMath, closer: "\\)" },
  "]": { role: Role.ClosesMath, closer: "\\]" },
  "\\": { role: Role.BreaksLine, taken: STAR_AND_OPTION },
  par: { role: Role.EndsParagraph },
  begin: { role: Role.Begins, taken: ENVIRONMENT },
  end: { role: Role.Ends, taken: ENVIRONMENT },
  verb: { role: Role.Verbatim, taken: /\*?/y },
  Verb: { role: Role.Verbatim, taken: STAR_AND_OPTION },
  lstinline: { role: Role.Verbatim, taken: /(?:\[[^[\]]*\])?/y },
  mintinline: { role: Role.Verbatim, taken: /(?:\[[^[\]]*\])?(?:\{[^{}]*\})?/y },
  texttt: { role: Role.Code, taken: BRACED },
  input: { role: Role.Locates, taken: / +[^\s{}\\%]+/y },
  url: { role: Role.Locates, taken: BRACED },
  href: { role: Role.Locates, taken: BRACED },
  nolinkurl: { role: Role.Locates, taken: BRACED },
  path: { role: Role.Locates, taken: BRACED },
};

export function commandsOf(signatures: ReadonlyMap<string, string>): Map<string, Command> {
  const builtIn = new Map(Object.entries(BUILT_IN));
  const commandOf = (name: string): Command => {
    const { role = Role.Plain, closer = "", taken } = builtIn.get(name) ?? {};
    return { role, signature: signatures.get(name) ?? "", closer, taken };
  };
  return new Map([...builtIn.keys(), ...signatures.keys()].map((name) => [name, commandOf(name)]));
}
