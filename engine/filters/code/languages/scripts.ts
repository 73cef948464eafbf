/** The scripting languages. */
import {
  BRACED,
  CHARACTER,
  comment,
  type Context,
  DOLLAR,
  ESCAPED,
  hereDocument,
  type Language,
  long,
  PRINTF,
  raw,
  SHEBANG,
  short,
  VARIABLE,
} from "../language.ts";
import { closerOf } from "../lexer.ts";
import { JAVASCRIPT } from "../syntaxes/javascript.ts";
import { LUA, PHP, PYTHON, RUBY, SHELL } from "../syntaxes/scripts.ts";

const REGEX =
  /\/(?<=(?:^|[=(,:;!&|?{[>~]|\b(?:return|if|unless|split|grep|when|and|or))\s{0,40}\/)(?![*/])(?:\\.|\[(?:\\.|[^\]\\]){0,80}\]|[^/\\[]){1,400}\//;

const PAGE: Context = { kind: "page", closer: "<?", spansLines: true };

const PYTHON_LANGUAGE: Language = {
  strings: { '"': short('"'), "'": short("'"), '"""': long('"""'), "'''": long("'''") },
  code: [SHEBANG],
  placeholders: [PRINTF, BRACED, /^\s*>>> .*/, /:(?:param|type|raises) [\w.]+:|:[a-z]+:(?=`)/],
  // Sphinx's roles without a title, and the types of its fields.
  quoted: [
    /:(?<!\w:)[a-z:]{1,20}:`(?![^`<]{1,200} <)[^`]{1,200}`|:(?:r|var)?type\b[^:]{0,80}:(?!.{0,80}(?: [a-z]+){4}).*/,
  ],
  // Its fields and directives, and the names of parameters as NumPy and Google list them.
  markup: [
    /:(?:param|parameter|type|arg|key|keyword|raises?|[ic]?var) [^:]{1,80}:|:(?<!\w:)[a-z:]{1,20}:`|<[\w.-]+>`|\.\. [\w:-]{1,40}::/,
    /^ +\*{0,2}[a-z_]\w*(?: : [\w.]+(?=$|[,[])| \([\w.[\], |]+\):)/,
  ],
  docString: /(?<=(?:^\s*|\): *)[rRuU]?)(?:"""|''')/y,
  examples: "rst",
};

export const SCRIPTS: Readonly<Record<string, Language>> = {
  javascript: {
    syntax: JAVASCRIPT,
    strings: { '"': short('"'), "'": short("'"), "`": long("`") },
    code: [
      SHEBANG,
      REGEX,
      /["'](?<=\b(?:from |import[ (]|require\().)[^"' ]*["']/,
      /'(?<=\w')(?=[a-z]{1,2}\b)/,
    ],
    template: "`",
    hasJsx: true,
  },
  python: { ...PYTHON_LANGUAGE, syntax: PYTHON },
  notebook: { ...PYTHON_LANGUAGE, openers: [/^\s*\/\//], open: () => comment() },
  ruby: {
    syntax: RUBY,
    strings: { '"': short('"'), "'": short("'") },
    code: [SHEBANG, REGEX, /\$["']/, /\brequire(?:_relative)? ["'][^"' ]*["']/],
    openers: [/<<[-~]?(?:[A-Z]\w*|"\w+"|'\w+')/, /^=begin\b/],
    open: (opener) => (opener === "=begin" ? comment("=end") : hereDocument(opener)),
    placeholders: [PRINTF, BRACED],
  },
  perl: {
    strings: { '"': long('"'), "'": short("'") },
    code: [
      SHEBANG,
      ESCAPED,
      REGEX,
      /\$[#"']/,
      /\b(?<![$@%&>-])(?:s|tr|y)(?:\/(?:(?:\\.|[^/\\]){0,200}\/){2}|#(?:[^#]*#){2}|!(?:[^!]*!){2}|\|(?:[^|]*\|){2}|(?:\{[^{}]*\}){2})/,
      /\b(?<![$@%&>-])(?:m|qr|qw)(?:\/(?:\\.|[^/\\]){0,200}\/|#[^#]*#|![^!]*!|\|[^|]*\||\{[^{}]*\}|\([^()]*\))/,
    ],
    openers: [/<<~?(?:[A-Z_]\w*|"\w+"|'\w+')/, /^=(?!cut)[a-z]\w*/, /\b(?<![$@%&>-])qq?[([{</|!]/],
    open(opener) {
      if (opener.startsWith("=")) return { kind: "pod", closer: "=cut", spansLines: true };
      if (opener.startsWith("<<")) return hereDocument(opener);
      return long(closerOf(opener.slice(-1)));
    },
    placeholders: [PRINTF, VARIABLE, /\{\w+\}/],
    landmark: /^(?:sub \w|=[a-z]|\}$)/,
  },
  shell: {
    syntax: SHELL,
    strings: { '"': long('"'), "'": raw("'") },
    code: [SHEBANG, ESCAPED, /#(?<=[^\s;]#)/, /\(\([^()]*\)\)/, /<<</],
    openers: [/<<-? ?(?:\\?[A-Za-z_]\w*|"\w+"|'\w+')/, /\$'/],
    open: (opener) => (opener === "$'" ? long("'") : hereDocument(opener)),
    placeholders: [PRINTF, /\$\w+/, /\$\{[^{}]*\}/, /\$\([^()]*\)/],
    rawApostrophe: "'\\''",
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
  r: {
    strings: { '"': long('"'), "'": long("'") },
    code: [SHEBANG, /`[^`]*`/],
    placeholders: [PRINTF],
    quoted: [/\\(?:code|link|eqn|pkg)\{[^{}]*\}|\[[\w.:]+\(\)\]/],
    markup: [/@(?:export|import\w*|rdname|name|aliases|inherit\w*|method|useDynLib)\b.*/],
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
  lisp: {
    strings: { '"': long('"') },
    code: [ESCAPED],
    openers: [/#\|/],
    open: () => comment("|#"),
    placeholders: [PRINTF, /`[^\s`']+'/],
    docString: /(?<=^ {2})"/y,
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
