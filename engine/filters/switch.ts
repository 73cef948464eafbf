/**
 * Hides everything from `aspell:off` to `aspell:on`. It looks for them in the original, since they usually
 * stand in a comment that another filter has hidden by now.
 */
import type { FilterText } from "./filter-text.ts";
import type { Filter } from "./filter.ts";

const MARK = /aspell:o(?:ff|n)\b/g;

export class SwitchFilter implements Filter {
  state = { isOff: false };

  process(text: FilterText): void {
    const { original } = text;
    let from = 0;
    for (const { 0: mark, index } of original.includes("aspell:o") ? original.matchAll(MARK) : []) {
      text.blank(this.state.isOff ? from : index, (from = index + mark.length));
      this.state.isOff = mark === "aspell:off";
    }
    if (this.state.isOff) text.blank(from, original.length);
  }
}
