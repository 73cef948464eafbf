import type * as contract from "../../generated/typescript/contract.ts";
import type { StringPair } from "../../generated/typescript/types.ts";

export class StringMap implements contract.StringMap {
  private values = new Map<string, string>();

  static restore(this: void, values: Map<string, string>): StringMap {
    const map = new StringMap();
    map.values = values;
    return map;
  }

  save(): Map<string, string> {
    return this.values;
  }

  empty(): boolean {
    return this.values.size === 0;
  }

  size(): number {
    return this.values.size;
  }

  elements(): StringPair[] {
    return Array.from(this.values, ([key, value]) => ({ key, value }));
  }

  add(key: string): boolean {
    return this.insert(key, "");
  }

  insert(key: string, value: string): boolean {
    return !this.values.has(key) && this.replace(key, value);
  }

  replace(key: string, value: string): boolean {
    this.values.set(key, value);
    return true;
  }

  lookup(key: string): string | undefined {
    return this.values.get(key);
  }

  remove(key: string): boolean {
    return this.values.delete(key);
  }

  contains(key: string): boolean {
    return this.values.has(key);
  }

  clear(): void {
    this.values.clear();
  }

  clone(): StringMap {
    const copy = new StringMap();
    copy.assign(this);
    return copy;
  }

  assign(other: contract.StringMap): void {
    this.values = new Map(other.elements().map(({ key, value }) => [key, value]));
  }
}
