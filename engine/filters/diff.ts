/** A patch: shows its description and the lines that it adds. Those are code, since a fix there may break it. */
import { type Line, LineFilter } from "./line-filter.ts";

const HUNK = /^@@ -\d+(?:,(\d+))? \+\d+(?:,(\d+))? @@/;
const HEADER =
  /^(?:diff |index \w+\.\.|Index: |--- |\+\+\+ |\*\*\* |@@|(?:old|new|deleted)(?: file)? mode |(?:dis)?similarity index |(?:rename|copy) (?:from|to) |Binary files |From [\da-f]{40} |(?:From|Date|Author|Cc|To|Origin|Bug[\w-]*|Forwarded|Last-Update|MIME-Version|Content-[\w-]+|Message-I[Dd]|Change-Id|[A-Z][\w-]+-by): | \S+ +\| +(?:\d|Bin)| (?:create|delete) mode )/;

interface State {
  /** How many lines of each side the hunk still has. */
  before: number;
  after: number;
  isBinary: boolean;
}

export class DiffFilter extends LineFilter {
  state: State = { before: 0, after: 0, isBinary: false };

  protected read(line: Line): void {
    const { state } = this;
    const { text } = line;
    const mark = text.charAt(0);
    if ((state.before > 0 || state.after > 0) && " +-\\".includes(mark)) {
      if (mark !== "+" && mark !== "\\") state.before--;
      if (mark !== "-" && mark !== "\\") state.after--;
      line.markCode(1);
      return line.blank(0, mark === "+" ? 1 : text.length);
    }
    const hunk = HUNK.exec(text);
    state.before = hunk ? Number(hunk[1] || 1) : 0;
    state.after = hunk ? Number(hunk[2] || 1) : 0;
    state.isBinary = text === "GIT binary patch" || (state.isBinary && !/^(?:diff|From) /.test(text));
    if (state.isBinary || HEADER.test(text)) line.blank();
    // The older formats have no counts.
    else if (/^[<>!+] /.test(text)) line.markCode(1);
  }
}
