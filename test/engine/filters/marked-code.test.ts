import { expect, test } from "vitest";
import { defaultSettings } from "../../../engine/filters/catalog.ts";
import { Planner } from "../../../engine/filters/plan.ts";
import { nodePlatform } from "../../../entry/node-platform.ts";

// In each document every "yes" is code, and no "no" is.
test.for([
  [
    "markdown",
    "---\nno: no\n---\nno `yes` [no](no) <kbd id=no>yes</kbd> <!-- no --> $no$\n\n    yes\n\n```no\nyes\n```",
  ],
  ["markdown", "<pre>\nyes\n\n<b>yes</b>\n</pre>\n\n{% highlight no %}\nyes\n{% endhighlight %}\nno"],
  ["mdx", 'import yes from "yes"\n\n<X no="no" title="no">no {yes(<p>no</p>)} `yes` {/* no */}</X>'],
  [
    "html",
    '<p id="no">no <code class="no">yes</code> no <pre>yes <b>yes</b></pre><script>yes<yes</script> no',
  ],
  ["html", '<p><code><span class="no">yes</span></code> no <tt>yes &amp; yes</p> no <!-- no -->'],
  ["xml", "<para>no <literal>yes</literal></para><programlisting><![CDATA[yes]]></programlisting> no"],
  ["tex", "no \\verb|yes| \\texttt{yes} \\ref{no} % no\n\\begin{verbatim}\nyes\n\\end{verbatim} no"],
  ["tex", "\\begin{comment}\nno\n\\end{comment}"],
  ["texinfo", "no @code{yes} @ref{no}\n@example\nyes\n@end example\n@c no"],
  ["nroff", 'no\n.EX\nyes\n.EE\n.\\" no\n.Ql yes'],
  ["rst", "no ``yes`` :func:`yes` :ref:`no`::\n\n  yes\n\n.. no\n\n.. code:: no\n\n  yes\n\n>>> yes"],
  ["asciidoc", "no `yes` <<no>>\n\n[source,no]\n----\nyes\n----\n\n////\nno\n////\n\n yes"],
  ["org", "no ~yes~ [[no]]\n#+begin_src no\nyes\n#+end_src\n: yes\n# no\n#+begin_comment\nno\n#+end_comment"],
  ["typst", "no `yes` #yes(yes: [no]) <no> // no"],
  ["po", '# no\nmsgid "yes"\nmsgstr "no"'],
  ["pot", 'msgid "no"\nmsgstr ""'],
  ["bibtex", "@a{no, title={no \\verb|yes|}}"],
  [
    "ipynb",
    '{"cells":[{"cell_type":"code","source":["\\"yes\\"\\nyes # no"]},{"source":["no\\t`yes`"]}],"no":1}',
  ],
  ["diff", "no\n@@ -1 +1 @@\n-yes\n+yes"],
  ["ccpp", 'yes("yes"); /* no `yes` {@code yes}\n```\nyes\n``` */ // no'],
  ["javascript", 'yes = `yes ${yes}` + (<yes title="no" yes="yes">no {"yes"}</yes>) // no'],
  [
    "python",
    'def yes():\n  """no ``yes``\n\n  >>> yes\n  """\n  yes = """yes"""\n  yes(\n  """yes""")  # no',
  ],
  ["perl", "yes <<A;\nyes\nA\n=pod\n\nno C<yes>\n\n yes\n\n=cut"],
  ["lisp", '(yes yes\n  "no"\n  (yes "yes")) ; no'],
  ["json", '{"yes": "yes"}'],
  ["php", '<p>no <?php yes("yes") // no\n?> no'],
  ["yaml", "yes: yes # no"],
])("%s says what is code in %j", ([mode, text]) => {
  const { code } = new Planner(defaultSettings(nodePlatform).withOptions({ mode })).usual
    .makePipeline()
    .run(text);
  const isCode = (at: number) =>
    code.some((start, index) => index % 2 === 0 && start <= at && at < code[index + 1]);
  expect(text.replace(/yes|no/g, (_, at: number) => (isCode(at) ? "yes" : "no"))).toBe(text);
  // The ranges rise, and so can be searched.
  expect(code).toEqual([...code].sort((a, b) => a - b));
});
