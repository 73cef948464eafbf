import { unshared } from "../../runtime/text/code-units.ts";

/** A map from words that starts again when it is full. */
export class Memo<T> {
  private readonly values = new Map<string, T>();

  constructor(private readonly most = 1 << 16) {}

  get(key: string, make: (key: string) => T): T {
    let value = this.values.get(key);
    if (value === undefined) {
      if (this.values.size >= this.most) this.values.clear();
      const own = unshared(key);
      this.values.set(own, (value = make(own)));
    }
    return value;
  }
}
