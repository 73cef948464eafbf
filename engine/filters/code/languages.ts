/** The languages that `context-language` can name. */
import {
  BRACED,
  CHARACTER,
  comment,
  ESCAPED,
  hereDocument,
  type Language,
  long,
  PRINTF,
  raw,
  SHEBANG,
  short,
  shortRaw,
  VARIABLE,
} from "./language.ts";
import { MORE_LANGUAGES } from "./more-languages.ts";
import { C_FAMILY, CSS, GO, RUST } from "./syntaxes/braces.ts";
import { JAVASCRIPT } from "./syntaxes/javascript.ts";
import { PYTHON, RUBY, SHELL } from "./syntaxes/scripts.ts";
import { TOML, YAML } from "./syntaxes/settings.ts";

const REGEX =
  /\/(?<=(?:^|[=(,:;!&|?{[>~]|\b(?:return|if|unless|split|grep|when|and|or))\s{0,40}\/)(?![*/])(?:\\.|\[(?:\\.|[^\]\\]){0,80}\]|[^/\\[]){1,400}\//;

const BRACKETS: Readonly<Partial<Record<string, string>>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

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

export const LANGUAGES: Readonly<Record<string, Language>> = {
  none: {},
  c: {
    syntax: C_FAMILY,
    strings: { '"': short('"'), '"""': long('"""') },
    code: [CHARACTER, /^\s*#\s*(?:include|import)\s*(?:"[^"]*"|<[^>]*>)/],
    openers: [/R"[^\s()\\"]{0,16}\(/, /@\$?"/],
    open: (opener) => raw(opener[0] === "@" ? '"' : `)${opener.slice(2, -1)}"`),
    placeholders: [PRINTF, /\{[\w.:]*\}/],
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
      return long(BRACKETS[opener.slice(-1)] ?? opener.slice(-1));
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
  yaml: {
    syntax: YAML,
    code: [/#(?<=\S#)/, /"(?<!\w")(?:\\.|[^"\\]){0,400}"/, /'(?<!\w')[^']*'/],
  },
  toml: {
    syntax: TOML,
    strings: { '"': short('"'), "'": shortRaw("'"), '"""': long('"""'), "'''": raw("'''") },
  },
  css: { syntax: CSS, strings: { '"': short('"'), "'": short("'") }, code: [/url\([^()]*\)/] },
  sql: { strings: { "'": raw("'"), '"': short('"') }, rawApostrophe: "''" },
  lisp: {
    strings: { '"': long('"') },
    code: [ESCAPED],
    openers: [/#\|/],
    open: () => comment("|#"),
    placeholders: [PRINTF, /`[^\s`']+'/],
    docString: /(?<=^ {2})"/y,
  },
  ...MORE_LANGUAGES,
};
