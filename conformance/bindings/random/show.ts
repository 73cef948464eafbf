/** What a later release may add to a struct or a call: its type, its default, and that as the engine must get it. */
export const ADDITIONS: Record<string, readonly [type: string, usual: unknown, given: unknown]> = {
  laterint: ["int", -7, -7],
  latertext: ["string", "é", "é"],
  laterflag: ["bool", true, true],
  laterbig: ["int64", 7, 7n],
  laterlist: ["list of double", [], []],
  latermaybe: ["optional bytes", "none", undefined],
  laterjson: ["optional json", "none", undefined],
};

function isUsual(key: string, value: unknown): boolean {
  const addition = ADDITIONS[key.replace(/N\d+$/, "")];
  return addition !== undefined && show(addition[2]) === show(value);
}

/** The engine's `show`, whose later parameters must all have their defaults. */
export function shown(value: unknown, ...later: unknown[]): string {
  const unusual = later.filter((each) => !Object.keys(ADDITIONS).some((key) => isUsual(key, each)));
  return [value, ...unusual].map(show).join(" and ");
}

/** A text that is the same only for equal values, but for later fields that have their defaults. The random library's engine has a copy of this file. */
export function show(value: unknown): string {
  if (value === undefined) return "none";
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "number") return Object.is(value, -0) ? "-0" : String(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (value instanceof Uint8Array) return `<${value.join(" ")}>`;
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  if ("label" in value && typeof value.label === "function") return show(value.label());
  const entries = Object.entries(value)
    .filter(([key, item]) => !isUsual(key, item))
    .map(([key, item]) => `${show(key)}: ${show(item)}`);
  return `{${entries.sort().join(", ")}}`;
}

/** A list that is returned is its caller's to change, so it cannot be one that was only lent. */
export function copied<T>(value: T): T extends readonly (infer Item)[] ? Item[] : T {
  return (Array.isArray(value) ? [...value] : value) as never;
}
