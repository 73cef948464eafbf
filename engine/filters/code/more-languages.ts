/** The languages of data and settings, and the programming languages that are less often met. */
import {
  BRACED,
  CHARACTER,
  comment,
  type Context,
  ESCAPED,
  hereDocument,
  type Language,
  long,
  PRINTF,
  raw,
  SHEBANG,
  short,
  shortRaw,
} from "./language.ts";
import { JSON_WITH_COMMENTS } from "./syntaxes/braces.ts";
import { LUA, PHP } from "./syntaxes/scripts.ts";

const DOLLAR = /\$\w+(?:->\w+)?|\$\{[^{}]*\}|\$\([^()]*\)/;
const PAGE: Context = { kind: "page", closer: "<?", spansLines: true };

export const MORE_LANGUAGES: Readonly<Record<string, Language>> = {
  plain: { code: [SHEBANG] },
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
  php: {
    syntax: PHP,
    strings: { '"': long('"'), "'": raw("'") },
    code: [/#\[/, /\[(?:'[\w.-]*'|"[\w.-]*")\]|'[\w.-]{1,80}' *=>/],
    openers: [/\?>/, /<<< ?(?:\w+|"\w+"|'\w+')/],
    open: (opener) => (opener === "?>" ? PAGE : hereDocument(opener)),
    placeholders: [PRINTF, DOLLAR, /\\['\\]/],
    markup: [/@(?:param|var|return|throws|property[\w-]*) +\S+(?: +[&.]*\$\w+)?/],
    start: PAGE,
    rawApostrophe: "\\'",
  },
  lua: {
    syntax: LUA,
    strings: { '"': short('"'), "'": short("'") },
    code: [SHEBANG, /\brequire[ (]{0,2}["'][\w./-]*["']/],
    openers: [/(?:--)?\[={0,16}\[/],
    open: (opener) => (opener[0] === "-" ? comment : raw)(`]${opener.replace(/[^=]/g, "")}]`),
    placeholders: [PRINTF],
  },
  haskell: {
    strings: { '"': short('"') },
    code: [SHEBANG, CHARACTER, /\{-#.{0,400}?(?:#-\}|$)/, /--(?<!---)-{0,8}[!#$%&*+./<=>?@~]/],
    quoted: [/@(?<!\w@)[^@\s][^@]{0,200}@|'(?<!\w')[\w.]{1,80}'(?!\w)|(?<=(?:--|^) {0,8})>+ .*/],
  },
  r: {
    strings: { '"': long('"'), "'": long("'") },
    code: [SHEBANG, /`[^`]*`/],
    placeholders: [PRINTF],
    quoted: [/\\(?:code|link|eqn|pkg)\{[^{}]*\}|\[[\w.:]+\(\)\]/],
    markup: [/@(?:export|import\w*|rdname|name|aliases|inherit\w*|method|useDynLib)\b.*/],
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
  powershell: {
    strings: { '"': raw('"'), "'": raw("'") },
    code: [SHEBANG, /`.|^#[Rr]equires .*/],
    openers: [/@["']$/],
    open: (opener) => raw(`${opener[1]}@`),
    placeholders: [/`.|\$\w+:\w+/, DOLLAR],
    markup: [/^\s*\.[A-Z]{4,}(?: \w+)?$/],
    rawApostrophe: "''",
    rawQuote: '""',
  },
  hcl: {
    strings: { '"': short('"') },
    code: [/^\s*\w+(?: +"[\w-]+"){1,3} *\{/, /"[\w./:-]{0,200}"/],
    openers: [/<<-?[A-Z]\w*/],
    open: hereDocument,
    placeholders: [/[$%]\{[^{}]*\}/, PRINTF],
  },
  elixir: {
    strings: { '"': long('"'), '"""': long('"""') },
    code: [SHEBANG, /\?(?<!\w\?)\\?["#]/, /~r\/(?:\\.|[^/\\]){0,400}\//],
    placeholders: [/#\{[^{}]*\}/],
    docString: /(?<=@(?:module|type)?doc (?:~[sS])?)"/y,
    examples: "indented",
  },
  julia: {
    strings: { '"': long('"'), '"""': long('"""') },
    code: [SHEBANG, CHARACTER, ESCAPED],
    placeholders: [DOLLAR],
    docString: /(?<=^)"/y,
    examples: "indented",
  },
};
