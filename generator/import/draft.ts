/** A spec that is being drafted from a library's types, as the plain data of its YAML. */
import { stringify } from "yaml";

export type Entry = Record<string, unknown>;
type Section = "constants" | "enums" | "structs" | "interfaces" | "classes" | "functions";

/** Why something cannot be carried over. */
export class Unsupported extends Error {}

/** A JavaScript name as the spec's words. */
export function wordsFor(identifier: string): string {
  const words = identifier
    .replace(
      /([a-z0-9])([A-Z])|([A-Z])(?=[A-Z][a-z])/g,
      (_whole, lower?: string, upper?: string, capital?: string) =>
        capital ? `${capital} ` : `${lower} ${upper}`,
    )
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return /^\d|^$/.test(words?.[0] ?? "") ? ["the", ...(words ?? [])].join(" ") : (words ?? []).join(" ");
}

export class Draft {
  readonly sections: Record<Section, Record<string, Entry>> = {
    constants: {},
    enums: {},
    structs: {},
    interfaces: {},
    classes: {},
    functions: {},
  };
  /** The library's own name for each class, call and field, by its title in the spec. */
  readonly origins = new Map<string, string>();
  /** What was left out or loosened, and why. */
  readonly omissions = new Set<string>();

  constructor(readonly name: string) {}

  get text(): string {
    const sections = Object.entries(this.sections).filter(([, entries]) => Object.keys(entries).length > 0);
    const errors = { failed: { parameters: ["reason"], message: "{reason}" } };
    return stringify(
      { library: { name: this.name }, errors, ...Object.fromEntries(sections) },
      { lineWidth: 0, aliasDuplicateObjects: false },
    );
  }

  omit(what: string, why: string): void {
    this.omissions.add(`${what}: ${why}`);
  }

  /** Gives what `work` does, or else notes why it cannot be had. */
  attempt<T>(what: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (thrown) {
      if (!(thrown instanceof Unsupported)) throw thrown;
      this.omit(what, thrown.message);
      return undefined;
    }
  }

  /** Takes out the declaration, or the member of one, that a line of `text` is in. False if the line is in none. */
  removeAt(text: string, line: number, why: string): boolean {
    const path: string[] = [];
    for (const each of text.split("\n").slice(0, line)) {
      const [, indent, key] = /^( *)"?([^:"]+)"?:/.exec(each) ?? [];
      if (key) path.splice(indent.length / 2, Infinity, key);
    }
    const [section, name, group, member] = path;
    if (!Object.hasOwn(this.sections, section) || !name) return false;
    const entries = this.sections[section as Section];
    const members =
      member && (section === "classes" || section === "structs")
        ? (entries[name]?.[group] as Entry | undefined)
        : undefined;
    Reflect.deleteProperty(members ?? entries, members ? member : name);
    this.omit(members ? `${name}.${member}` : name, why);
    return true;
  }
}
