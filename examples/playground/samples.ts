/** A text to start from, for the modes that have one. */
export const SAMPLES: Partial<Record<string, string>> = {
  url: `Dear Ada,

Thank you for the notes on the engine. I beleive they are the clearest acount of it that anyone has written, and I have allready sent a copy to https://example.org/analitical.

One seperate question: is it realy neccessary to punch the cards twice?

Yours, Charles
`,
  markdown: `# Geting started

Run \`npm instal\` first: code is not checked, but this sentense is.

See [the manuel](https://example.org/manuel) for more.
`,
  html: `<h1 class="hedline">Fish &amp; chps</h1>
<p>Tags are passed over, but thier text is checked.</p>
<img src="pic.png" alt="A plate of deliscious fish">
<script>const notChekced = true;</script>
`,
  tex: `\\section{Introducion}\\label{sec:intro}

We folow \\cite{knuthtex} in writing $\\alpha_{xyzzy}$ for the
\\emph{coeficient} of the first term.
`,
  email: `On Monday, Ada wrote:
> Quoted lines are somone else's bussiness.

But my own reply gets the full treatement.
`,
};
