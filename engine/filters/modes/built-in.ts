/** The modes that are built in. Each says what a mode file would. */
import type { Magic, Mode, ModeSetting } from "./mode.ts";
import { mode, PLAIN_MODES } from "./plain.ts";

function files(extensions: string, pattern?: RegExp, length = 256): Magic {
  return { extensions: extensions.split(" "), content: pattern && { start: 0, length, pattern } };
}

/** A script of any name whose first line runs one of these programs. */
function scripts(programs: string): Magic {
  return files("*", new RegExp(`^#!.*\\b(?:${programs})[\\d.]*(?:\\s|$)`));
}

function code(
  name: string,
  description: string,
  language: string,
  delimiters: string[],
  ...magic: Magic[]
): Mode {
  return mode(name, description, "url context", magic, [
    ["clear-context-delimiters", ""],
    ...delimiters.map((pair): ModeSetting => ["add-context-delimiters", pair]),
    ["context-visible-first", "false"],
    ["context-language", language],
  ]);
}

function skipping(filter: string, tags: string): ModeSetting[] {
  return tags.split(" ").map((tag) => [`add-${filter}-skip`, tag]);
}

const CODE_ELEMENTS = "pre code kbd samp tt";

const BLOCK = "/* */";
const SLASHES = "// \\0";
const HASH = "# \\0";
const DASHES = "-- \\0";
const DOUBLE = '" "';
const SINGLE = "' '";
const TRIPLE = '""" """';
const BACKTICK = "` `";

let modes: readonly Mode[] | undefined;

export function builtInModes(): readonly Mode[] {
  return (modes ??= [
    ...PLAIN_MODES,
    mode("email", "mail, without what it quotes", "url email", [files("eml mbox")]),
    mode("debctrl", "the descriptions of Debian control files", "url debctrl", [
      files("/control /control.in", /^(?:Source|Package):/m, 1024),
    ]),
    mode(
      "markdown",
      "Markdown, with front matter and HTML",
      "url markdown",
      [files("md markdown mdown mkd mkdn mdwn rmd qmd")],
      skipping("html", CODE_ELEMENTS),
    ),
    mode("mdx", "MDX: Markdown with JSX", "url mdx", [files("mdx")], skipping("html", CODE_ELEMENTS)),
    mode("ipynb", "Jupyter notebooks", "url ipynb", [files("ipynb")], skipping("html", CODE_ELEMENTS)),
    mode("org", "Emacs's Org", "url org", [files("org")]),
    mode("typst", "Typst", "url typst", [files("typ")]),
    mode("bibtex", "the titles and notes of BibTeX and BibLaTeX", "url bibtex", [files("bib bibtex")]),
    mode("po", "the translations of a gettext catalog", "url po", [files("po")]),
    mode("pot", "the sources of a gettext catalog", "url po", [files("pot")], [["po-check", "sources"]]),
    mode("diff", "the description and the new lines of a patch", "url diff", [files("diff patch")]),
    mode("html", "HTML", "url html", [
      files(
        "html htm xhtml shtml vue svelte hbs handlebars html.erb html.j2 html.jinja html.twig ejs njk liquid gohtml",
      ),
      files("*", /^\s*<(?:!doctype html|html)\b/i),
    ]),
    mode("sgml", "SGML", "url sgml", [files("sgml sgm")]),
    mode(
      "xml",
      "XML, such as DocBook and SVG",
      "url sgml",
      [
        files("xml svg xsl xslt xsd dbk docbook rss atom dita plist csproj vcxproj props targets resx xaml"),
        files("*", /^<\?xml\s/),
      ],
      skipping("sgml", "script style programlisting screen"),
    ),
    mode("tex", "TeX and LaTeX", "url tex switch", [
      files("tex ltx latex sty cls"),
      files("*", /^[ \t]*\\document(?:class|style)[[{]/m, 1024),
    ]),
    mode("latex", "the same as tex", "url tex switch"),
    mode("texinfo", "Texinfo", "url texinfo", [files("texi texinfo txi"), files("*", /^\\input texinfo/)]),
    mode("nroff", "nroff, such as manual pages", "url nroff", [
      files("man mdoc roff nroff tmac"),
      // Many a file that ends in a digit is a release's notes or an old log.
      files(
        "0 1 2 3 4 5 6 7 8 9 n ms me 1p 3p 3pm 1ssl 3ssl 1.in 3.in 5.in 8.in",
        /^[.'](?:\\"|[A-Za-z]{2}\b)/m,
        1024,
      ),
      files("*", /^(?:[.']\\"|\.TH |\.Dd )/),
    ]),
    code(
      "ccpp",
      "comments and strings of C, C++, Java and C#",
      "c",
      [BLOCK, SLASHES, DOUBLE, TRIPLE],
      files("c h cc hh cpp hpp cxx hxx c++ h++ mm java cs kt kts scala swift proto cu ino inl glsl zig sol"),
    ),
    code("go", "comments and strings of Go", "go", [BLOCK, SLASHES, DOUBLE, BACKTICK], files("go")),
    code("rust", "comments and strings of Rust", "rust", [BLOCK, SLASHES, DOUBLE], files("rs")),
    code(
      "javascript",
      "comments and strings of JavaScript and TypeScript",
      "javascript",
      [BLOCK, SLASHES, DOUBLE, SINGLE, BACKTICK],
      files("js mjs cjs jsx ts mts cts tsx"),
      scripts("node|deno|bun"),
    ),
    code(
      "python",
      "comments and strings of Python",
      "python",
      [HASH, DOUBLE, SINGLE, TRIPLE, "''' '''"],
      files("py pyi pyw pyx pxd bzl bazel"),
      scripts("python"),
    ),
    code(
      "ruby",
      "comments and strings of Ruby",
      "ruby",
      [HASH, DOUBLE, SINGLE],
      files("rb rake gemspec /gemfile /rakefile"),
      scripts("ruby"),
    ),
    code(
      "perl",
      "comments, strings and POD of Perl",
      "perl",
      [HASH, DOUBLE, SINGLE],
      files("pl pm pod"),
      scripts("perl"),
    ),
    code(
      "shell",
      "comments and strings of shell scripts",
      "shell",
      [HASH, DOUBLE, SINGLE],
      files("sh bash zsh ksh bats"),
      scripts("sh|bash|dash|zsh|ksh"),
    ),
    code("yaml", "comments of YAML", "yaml", [HASH], files("yaml yml")),
    code("toml", "comments of TOML", "toml", [HASH], files("toml")),
    code("css", "comments of style sheets", "css", [BLOCK, SLASHES], files("css scss less")),
    code("sql", "comments and strings of SQL", "sql", [BLOCK, DASHES, SINGLE], files("sql")),
    code(
      "lisp",
      "comments and strings of Lisp",
      "lisp",
      ["; \\0", DOUBLE],
      files("el lisp scm clj cljs cljc rkt"),
    ),
    code(
      "json",
      "the string values of JSON",
      "json",
      [BLOCK, SLASHES, DOUBLE],
      files("json jsonc json5 jsonl webmanifest arb"),
    ),
    code(
      "ini",
      "comments and values of INI and properties files",
      "ini",
      [HASH, "; \\0", DOUBLE],
      files("ini properties editorconfig"),
    ),
    code(
      "php",
      "comments, strings and HTML of PHP",
      "php",
      [BLOCK, SLASHES, HASH, DOUBLE, SINGLE],
      files("php phtml"),
      scripts("php"),
    ),
    code(
      "lua",
      "comments and strings of Lua",
      "lua",
      [DASHES, DOUBLE, SINGLE],
      files("lua luau"),
      scripts("lua|luajit"),
    ),
    code(
      "haskell",
      "comments and strings of Haskell and Elm",
      "haskell",
      ["{- -}", DASHES, DOUBLE],
      files("hs hsc elm purs"),
    ),
    code("r", "comments and strings of R", "r", [HASH, DOUBLE, SINGLE], files("r"), scripts("Rscript")),
    code(
      "dart",
      "comments and strings of Dart and Groovy",
      "dart",
      [BLOCK, SLASHES, DOUBLE, SINGLE, TRIPLE, "''' '''"],
      files("dart groovy gradle /jenkinsfile"),
    ),
    code("elixir", "comments and strings of Elixir", "elixir", [HASH, DOUBLE, TRIPLE], files("ex exs")),
    code("julia", "comments and strings of Julia", "julia", ["#= =#", HASH, DOUBLE, TRIPLE], files("jl")),
    code(
      "assembly",
      "comments of assembly language",
      "assembly",
      [BLOCK, SLASHES, HASH, "; \\0"],
      files("s asm nasm"),
    ),
    code(
      "powershell",
      "comments and strings of PowerShell",
      "powershell",
      ["<# #>", HASH, DOUBLE, SINGLE],
      files("ps1 psm1 psd1"),
      scripts("pwsh"),
    ),
    code(
      "terraform",
      "comments and strings of Terraform and HCL",
      "hcl",
      [BLOCK, SLASHES, HASH, DOUBLE],
      files("tf tfvars hcl"),
    ),
    code(
      "gomod",
      "comments of Go's module files",
      "plain",
      [SLASHES],
      files("/go.mod /go.sum /go.work /go.work.sum"),
    ),
    code(
      "comment",
      "comments from # to the end of the line",
      "plain",
      [HASH],
      files("conf cfg mk cmake /makefile /dockerfile /cmakelists.txt gitignore"),
      files("am ac /gnumakefile /makefile.in /containerfile dockerfile dockerignore npmignore gitattributes"),
      files("/codeowners /requirements.txt /cargo.lock /yarn.lock /poetry.lock graphql gql nix"),
    ),
    // These come last, since they claim some text files, and CMakeLists.txt may quote either.
    mode("rst", "reStructuredText, with Sphinx's markup", "url rst", [
      files("rst rest rst.txt"),
      files("txt", /^\.\. (?:[a-z][\w:-]{1,40}::(?:\s|$)|_[\w -]{1,80}:\s)/m, 4096),
    ]),
    mode("asciidoc", "AsciiDoc", "url asciidoc", [
      files("adoc asciidoc"),
      files(
        "txt",
        /^(?:(?:include|ifn?def|image)::[^\s[]{1,200}\[.{0,80}\]|\[(?:verse|source, ?\w+)\])\s/m,
        4096,
      ),
    ]),
  ]);
}
