/** The languages of data, settings and styles. */
import {
  BRACED,
  DOLLAR,
  hereDocument,
  type Language,
  long,
  PRINTF,
  raw,
  SHEBANG,
  short,
  shortRaw,
} from "../language.ts";
import { CSS, JSON_WITH_COMMENTS } from "../syntaxes/braces.ts";
import { TOML, YAML } from "../syntaxes/settings.ts";

export const SETTINGS: Readonly<Record<string, Language>> = {
  plain: { code: [SHEBANG] },
  yaml: {
    syntax: YAML,
    code: [/#(?<=\S#)/, /"(?<!\w")(?:\\.|[^"\\]){0,400}"/, /'(?<!\w')[^']*'/],
  },
  toml: {
    syntax: TOML,
    strings: { '"': short('"'), "'": shortRaw("'"), '"""': long('"""'), "'''": raw("'''") },
  },
  json: {
    syntax: JSON_WITH_COMMENTS,
    strings: { '"': short('"') },
    code: [/"(?:\\.|[^"\\]){0,400}"\s*:/],
    placeholders: [PRINTF, /\{\{[^{}]*\}\}|\$?\{[\w.:]*\}|&\w{2,8};|<\/[\w-]+>|<[\w-]+ [\w-]+=[^<>]*>/],
  },
  ini: {
    code: [/[#;](?<=\S.)/, /^\s*\[[^\]]*\]/],
    openers: [/^[ \t]*[^\s#;!=[][^=]{0,200}=/],
    open: () => short(""),
    placeholders: [PRINTF, BRACED, DOLLAR],
  },
  hcl: {
    strings: { '"': short('"') },
    code: [/^\s*\w+(?: +"[\w-]+"){1,3} *\{/, /"[\w./:-]{0,200}"/],
    openers: [/<<-?[A-Z]\w*/],
    open: hereDocument,
    placeholders: [/[$%]\{[^{}]*\}/, PRINTF],
  },
  css: { syntax: CSS, strings: { '"': short('"'), "'": short("'") }, code: [/url\([^()]*\)/] },
  sql: { strings: { "'": raw("'"), '"': short('"') }, rawApostrophe: "''" },
};
