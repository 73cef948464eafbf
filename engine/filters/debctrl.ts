/** Hides all of a Debian control file but its descriptions. */
import { type Line, LineFilter } from "./line-filter.ts";

const DESCRIPTION = /description(?:-(?!md5)\w+)?:/iy;

export class DebctrlFilter extends LineFilter {
  state = { isInDescription: false };

  protected read(line: Line): void {
    if (line.text.startsWith("#")) return line.blank();
    const isContinued = line.skipSpaces(0) > 0;
    const nameEnd = isContinued ? 0 : line.endOf(DESCRIPTION, 0);
    if (!isContinued) this.state.isInDescription = nameEnd > 0;
    if (!this.state.isInDescription) return line.blank();
    line.blank(0, nameEnd);
    for (const { 0: variable, index } of line.text.matchAll(/\$\{[\w:-]+\}/g))
      line.blank(index, index + variable.length);
  }
}
