# yaml-language-server: $schema=../generated/schema/spec.schema.json
group: filters

structs:
  filter option:
    doc: An option of your own filter. It becomes the key `FILTER-NAME`, which is set like any other.
    fields:
      name: string
      type: key info type
      description: string
      defaults:
        type: optional list of string
        doc: A list's items, or any other type's one value, as a configuration file has it.

interfaces:
  filter options:
    doc: The values of a filter's own options, by name. It throws for a name or a type that was not declared.
    methods:
      flag: { doc: A `bool` option., parameters: { name: string }, returns: bool }
      number: { doc: An `int` option., parameters: { name: string }, returns: int }
      text: { doc: A `string` option., parameters: { name: string }, returns: string }
      list: { doc: A `list` option., parameters: { name: string }, returns: list of string }

  custom filter:
    doc: >
      Your own filter, at work on one document, which it gets in pieces of whole lines. It needs at least
      one of `decode`, `process` and `encode`.
    methods:
      decode:
        doc: Makes the format's escapes read as the characters that they stand for. It runs before all other filters.
        role: optional
        parameters: { text: filter text }
      process:
        doc: Hides what is not prose. It runs after the built-in filters of formats.
        role: optional
        parameters: { text: filter text }
      encode:
        doc: Writes a replacement in the format. It is the reverse of `decode`.
        role: optional
        parameters: { word: string }
        returns: string
      save:
        doc: All that it carries from one piece to the next, so that checking can resume from here.
        role: optional
        returns: string
      restore:
        doc: Goes back to what `save` gave.
        role: optional
        parameters: { state: string }

  filter definition:
    doc: A filter of your own, for `registerFilter`.
    fields:
      name: { type: string, doc: "What the `filter` key calls it: lower-case words with hyphens between them." }
      description: string
      options: optional list of filter option
    methods:
      create:
        doc: Makes the filter for one document.
        parameters: { options: filter options }
        returns: custom filter

functions:
  register filter:
    doc: Adds a filter that the `filter` key can name from now on, and its options as keys.
    posib err: true
    effect: mutates
    parameters: { definition: filter definition }

  list filters:
    doc: The name and the description of each filter that this config can name.
    posib err: true
    effect: reads
    parameters: { config: config }
    returns: list of string pair

  list modes:
    doc: The name and the description of each mode that this config can name.
    posib err: true
    effect: reads
    parameters: { config: config }
    returns: list of string pair

keys:
  filter-path: { section: text, type: list, help: folders of your own modes and filters }

  asciidoc-skip-styles:
    section: the asciidoc filter
    type: list
    default: [source, listing, literal, comment, pass, stem, latexmath, asciimath, plantuml, graphviz, ditaa, mermaid]
    help: styles of blocks that are skipped

  bibtex-check-fields:
    section: the bibtex filter
    type: list
    default:
      [title, subtitle, titleaddon, shorttitle, booktitle, booksubtitle, maintitle, eventtitle, journal,
       journaltitle, series, chapter, edition, type, howpublished, note, addendum, abstract, annote,
       annotation, keywords]
    help: fields that are checked

  email-quote: { section: the email filter, type: list, default: [">", "|"], help: characters that mark a line as quoted }
  email-margin: { section: the email filter, type: int, default: 10, help: most characters before a quote's mark }

  context-delimiters:
    section: the context filter
    type: list
    default: ['" "', /* */, '// \0']
    help: pairs of OPENER CLOSER, where \0 is the end of the line
  context-visible-first: { section: the context filter, type: bool, help: "hide what is between the delimiters, and check the rest" }
  context-language:
    section: the context filter
    type: string
    choices:
      [none, c, css, go, javascript, lisp, perl, python, ruby, rust, shell, sql, yaml, assembly, dart, elixir,
       haskell, hcl, ini, json, julia, lua, php, plain, powershell, r, toml]
    default: none
    help: whose literals and placeholders to know
  context-check-attributes:
    section: the context filter
    type: list
    default: [alt, title, label, placeholder, aria-label, caption, description, summary]
    help: attributes of JSX and of PHP's HTML that are checked

  html-check: { section: the html filter, type: list, default: [alt], help: attributes whose values are checked }
  html-skip: { section: the html filter, type: list, default: [script, style], help: elements whose content is skipped }
  html-skip-templates: { section: the html filter, type: bool, default: true, help: "skip the tags of Jinja, Liquid, Handlebars and ERB" }

  sgml-check: { section: the sgml filter, type: list, help: attributes whose values are checked }
  sgml-skip: { section: the sgml filter, type: list, help: elements whose content is skipped }

  markdown-skip-ref-labels: { section: the markdown filter, type: bool, default: true, help: skip the labels of reference links }
  markdown-multiline-tags: { section: the markdown filter, type: bool, default: true, help: let a tag in a paragraph span lines }
  markdown-check-front-matter:
    section: the markdown filter
    type: list
    default:
      [title, subtitle, description, summary, excerpt, abstract, caption, alt, tagline, linktitle,
       sidebar_label]
    help: keys of front matter whose values are checked
  markdown-raw-start-tags:
    section: the markdown filter
    type: list
    default: [script, pre, style, textarea]
    help: tags whose HTML block lasts to the end tag
  markdown-block-start-tags:
    section: the markdown filter
    type: list
    default:
      [address, article, aside, base, basefont, blockquote, body, caption, center, col, colgroup, dd,
       details, dialog, dir, div, dl, dt, fieldset, figcaption, figure, footer, form, frame, frameset, h1,
       h2, h3, h4, h5, h6, head, header, hr, html, iframe, legend, li, link, main, menu, menuitem, nav,
       noframes, ol, optgroup, option, p, param, search, section, source, summary, table, tbody, td, tfoot,
       th, thead, title, tr, track, ul]
    help: tags whose HTML block lasts to a blank line

  org-check-keywords:
    section: the org filter
    type: list
    default: [title, subtitle, caption, description, keywords]
    help: keywords whose values are checked
  org-skip-blocks:
    section: the org filter
    type: list
    default: [src, example, export, comment, html, latex]
    help: blocks that are skipped

  po-check:
    section: the po filter
    type: string
    choices: [translations, sources]
    default: translations
    help: which side of each message is checked
  po-accelerators: { section: the po filter, type: list, default: [_, "&"], help: marks of a label's key that do not split a word }

  rst-skip-directives:
    section: the rst filter
    type: list
    default:
      [code, code-block, sourcecode, parsed-literal, literalinclude, include, highlight, math, raw, doctest,
       testcode, testoutput, testsetup, testcleanup, productionlist, toctree, autosummary, index,
       bibliography, graphviz, graph, digraph, mermaid, uml, plot, ipython, jupyter-execute, code-tab, prompt]
    help: directives whose content is skipped
  rst-check-options:
    section: the rst filter
    type: list
    default: [alt, caption, synopsis, header, title, subtitle, description]
    help: options of directives whose values are checked
  rst-check-roles:
    section: the rst filter
    type: list
    default: [emphasis, strong, title-reference, title, t, dfn, term, abbr, guilabel, menuselection]
    help: roles whose text is checked

  tex-check-comments: { section: the tex filter, type: bool, help: check comments too }
  tex-command:
    section: the tex filter
    type: list
    default:
      [
        # Counters and lengths
        addtocounter pp, setcounter pp, stepcounter p, refstepcounter p, usecounter p, newcounter po,
        value p, alph p, Alph p, arabic p, fnsymbol p, roman p, Roman p, numberwithin opp, newlength p,
        addtolength pp, setlength pp, settowidth pp, settodepth pp, settoheight pp,
        # Definitions
        newcommand poOP, renewcommand poOP, providecommand poOP, DeclareRobustCommand poOP,
        newenvironment poOPP, renewenvironment poOPP, newtheorem poPo, theoremstyle p,
        NewDocumentCommand ppP, DeclareMathOperator pp, DeclareMathAlphabet ppppp, hyphenation p,
        # Structure and files
        documentclass op, documentstyle op, usepackage op, RequirePackage op, LoadClass op,
        PassOptionsToPackage pp, begin so, end p, include p, includeonly p, input p, includegraphics op,
        graphicspath p, psfig p, lstinputlisting op, inputminted opp, verbatiminput p, addcontentsline ppP,
        addtocontents pP, selectlanguage p, foreignlanguage opp,
        # Layout
        enlargethispage p, pagenumbering p, pagestyle p, thispagestyle p, geometry p, addvspace p, hspace p,
        vspace p, rule opp, multicolumn ppP, multirow popP, cline p,
        # Boxes
        framebox ooT, hbox T, vbox T, mbox T, makebox ooT, parbox ooopT, raisebox pooT, sbox pO,
        savebox pooT, usebox p, resizebox ppP, scalebox poP,
        # Fonts and colors
        newfont pp, fontencoding p, fontfamily p, fontseries p, fontshape p, fontsize pp, usefont pppp,
        color op, textcolor opP, colorbox opP, definecolor ppp,
        # References
        label p, ref p, pageref p, eqref p, autoref p, nameref p, vref p, cref p, Cref p, hyperref oP,
        # Glossaries and acronyms
        gls op, Gls op, GLS op, glspl op, Glspl op, GLSpl op, glsadd op, glslink opP, glsdisp opP, glsname op,
        Glsname op, glstext op, Glstext op, glsfirst op, Glsfirst op, glsplural op, Glsplural op, glsdesc op,
        Glsdesc op, glssymbol op, glsreset p, glsunset p, glssee Opp, glsentryname p, glsentrytext p,
        glsentrydesc p, glsentryshort p, glsentrylong p, glsentryfull p, glsxtrshort op, glsxtrlong op,
        glsxtrfull op, acrshort op, Acrshort op, ACRshort op, acrshortpl op, Acrshortpl op, acrlong op,
        Acrlong op, ACRlong op, acrlongpl op, Acrlongpl op, acrfull op, Acrfull op, ACRfull op, acrfullpl op,
        Acrfullpl op, ac op, Ac op, acp op, Acp op, acs op, Acs op, acsp op, Acsp op, acl op, Acl op, aclp op,
        Aclp op, acf op, Acf op, acfp op, Acfp op, acused p, newglossaryentry pP, longnewglossaryentry pPP,
        newacronym oppP, newabbreviation oppP, acro poP, acrodef poP, DeclareAcronym pP, printglossary o,
        # Citations
        cite Op, citep Op, citet Op, citealp Op, citealt Op, citeauthor Op, citeyear Op, parencite Op,
        textcite Op, autocite Op, footcite Op, nocite p, bibitem op, bibliography p, bibliographystyle p,
        addbibresource op,
        # Math
        ensuremath p, mathbb p, mathfrak p, text T, intertext T, shortintertext T,
        # Addresses
        address p, email p, href pP, url p, nolinkurl p, path p, texorpdfstring Pp,
        # Packages' settings
        hypersetup p, lstset p, tikzset p, usetikzlibrary p, captionsetup op, setlist op, usetheme op,
      ]
    help: "NAME and a letter an argument: p, o skip; P, O check; T checks even in math"
  tex-ignore-env:
    section: the tex filter
    type: list
    default:
      [equation, eqnarray, displaymath, math, gather, multline, align, flalign, alignat, otherlanguage,
       picture, tikzpicture, tikzcd]
    help: environments that are skipped, starred or not
  tex-verbatim-env:
    section: the tex filter
    type: list
    default: [verbatim, Verbatim, BVerbatim, alltt, lstlisting, minted, comment, filecontents]
    help: environments that are skipped without being read as TeX

  texinfo-ignore:
    section: the texinfo filter
    type: list
    default:
      [
        # Comments and settings
        c, comment, setfilename, documentencoding, documentlanguage, include, verbatiminclude, vskip, set,
        clear, value, ifset, ifclear, alias, definfoenclose, setchapternewpage, paragraphindent,
        firstparagraphindent, footnotestyle, kbdinputstyle, headings, codequotebacktick,
        codequoteundirected, image, anchor, inlineraw, hyphenation, U,
        # Code and keys
        code, kbd, key, samp, verb, var, env, file, command, option, t, math, dmn,
        # References
        url, uref, indicateurl, email, xref, ref, pxref, inforef,
        # Indexes of names
        syncodeindex, synindex, defindex, defcodeindex, printindex, findex, vindex, kindex, pindex, tindex,
        opindex,
        # Definitions' first lines
        deffn, deffnx, defun, defunx, defmac, defmacx, defspec, defspecx, defvr, defvrx, defvar, defvarx,
        defopt, defoptx, deftp, deftpx, deftypefn, deftypefnx, deftypefun, deftypefunx, deftypevr,
        deftypevrx, deftypevar, deftypevarx,
      ]
    help: commands whose arguments are skipped
  texinfo-ignore-env:
    section: the texinfo filter
    type: list
    default:
      [example, smallexample, verbatim, lisp, smalllisp, display, smalldisplay, format, smallformat,
       displaymath, ignore, macro, rmacro, tex, latex, html, xml, docbook]
    help: environments that are skipped
