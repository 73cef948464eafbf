/** The compiled languages. */
import {
  BRACED,
  CHARACTER,
  DOLLAR,
  type Language,
  long,
  PRINTF,
  raw,
  SHEBANG,
  short,
  shortRaw,
} from "../language.ts";
import { C_FAMILY, GO, RUST } from "../syntaxes/braces.ts";

export const COMPILED: Readonly<Record<string, Language>> = {
  c: {
    syntax: C_FAMILY,
    strings: { '"': short('"'), '"""': long('"""') },
    code: [CHARACTER, /^\s*#\s*(?:include|import)\s*(?:"[^"]*"|<[^>]*>)/],
    openers: [/R"[^\s()\\"]{0,16}\(/, /@\$?"/],
    open: (opener) => raw(opener[0] === "@" ? '"' : `)${opener.slice(2, -1)}"`),
    placeholders: [PRINTF, /\{[\w.:]*\}/],
    rawQuote: '""',
  },
  go: {
    syntax: GO,
    strings: { '"': short('"'), "`": raw("`") },
    code: [CHARACTER, /"(?<=^(?:import|\t)(?: ?[\w.]+ | )?")[\w./-]+"$/, /`\w+:"[^`]*`/, /\/\/go:.*/],
    placeholders: [PRINTF],
    quoted: [/\[\*?[\w/]*(?:\.|[a-z][A-Z])[\w.]*\]/],
    examples: "indented",
  },
  rust: {
    syntax: RUST,
    strings: { '"': long('"') },
    code: [CHARACTER],
    openers: [/\bb?r#{0,255}"/],
    open: (opener) => raw(`"${opener.replace(/[^#]/g, "")}`),
    placeholders: [BRACED],
    examples: "indented",
  },
  haskell: {
    strings: { '"': short('"') },
    code: [SHEBANG, CHARACTER, /\{-#.{0,400}?(?:#-\}|$)/, /--(?<!---)-{0,8}[!#$%&*+./<=>?@~]/],
    quoted: [/@(?<!\w@)[^@\s][^@]{0,200}@|'(?<!\w')[\w.]{1,80}'(?!\w)|(?<=(?:--|^) {0,8})>+ .*/],
  },
  dart: {
    strings: { '"': short('"'), "'": short("'"), '"""': long('"""'), "'''": long("'''") },
    code: [SHEBANG, /^(?:import|export|part) ['"][^'" ]*['"]/],
    openers: [/\br(?:'(?!'')|"(?!""))/],
    open: (opener) => shortRaw(opener[1]),
    placeholders: [DOLLAR],
    quoted: [/\[[A-Za-z_][\w.]*\](?![(:])/],
  },
  assembly: {
    strings: { '"': short('"') },
    // "#" also begins a number or a directive, and ";" also parts two instructions.
    code: [CHARACTER, /#include.*|#(?=[\w(-])|;(?<=\S;)/],
    placeholders: [PRINTF],
  },
};
