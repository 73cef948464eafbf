/** The stack of what is open in a TeX document and decides whether text is checked. */

export interface Group {
  /** `}` or `]` for an argument, a delimiter of math, `\end{NAME}`, or nothing for the document itself. */
  readonly closer: string;
  readonly isHidden: boolean;
  /** For an argument: the signature of those that may follow it. */
  readonly rest: string;
  /** Braces that change nothing are only counted. */
  braces: number;
}

/** TeX itself allows 255. The bound keeps a search of the stack, and a copy of it, in constant time. */
const DEEPEST = 64;

/** TeX lets none of these go on past a paragraph. */
const SHORT = ["$", "$$", "\\)", "\\]", "]"];

export class Groups {
  stack: Group[] = [{ closer: "", isHidden: false, rest: "", braces: 0 }];

  get top(): Group {
    return this.stack[this.stack.length - 1];
  }

  open(closer: string, isHidden: boolean, rest = ""): void {
    if (this.stack.length < DEEPEST) this.stack.push({ closer, isHidden, rest, braces: 0 });
    else if (closer === "}") this.top.braces++;
  }

  /** Closes the innermost group that has this closer, and all within it. Gives the signature that follows. */
  close(closer: string): string {
    const { stack } = this;
    // A brace also ends math that was opened after its mate, as in \def\be{\begin{equation}}.
    let depth = stack.length - 1;
    while (depth >= 0 && stack[depth].closer !== closer && !(closer === "}" && stack[depth].braces > 0))
      depth--;
    if (depth < 0) return "";
    const group = stack[depth];
    const isCounted = closer === "}" && group.braces > 0;
    if (isCounted) group.braces--;
    this.keep(isCounted ? depth + 1 : depth);
    return isCounted ? "" : group.rest;
  }

  endParagraph(): void {
    const depth = this.stack.findIndex(({ closer }) => SHORT.includes(closer));
    if (depth > 0) this.keep(depth);
  }

  private keep(count: number): void {
    while (this.stack.length > count) this.stack.pop();
  }
}
