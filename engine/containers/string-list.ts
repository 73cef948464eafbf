import type * as contract from "../../generated/typescript/contract.ts";

export class StringList implements contract.StringList {
  private items = new Set<string>();

  static restore(this: void, items: Set<string>): StringList {
    const list = new StringList();
    list.items = items;
    return list;
  }

  save(): Set<string> {
    return this.items;
  }

  empty(): boolean {
    return this.items.size === 0;
  }

  size(): number {
    return this.items.size;
  }

  elements(): string[] {
    return [...this.items];
  }

  add(item: string): boolean {
    return this.size() < this.items.add(item).size;
  }

  remove(item: string): boolean {
    return this.items.delete(item);
  }

  contains(item: string): boolean {
    return this.items.has(item);
  }

  clear(): void {
    this.items.clear();
  }

  clone(): StringList {
    const copy = new StringList();
    copy.assign(this);
    return copy;
  }

  assign(other: contract.StringList): void {
    this.items = new Set(other.elements());
  }
}
