/** A text that is the same only for equal values. The random library's engine has a copy of this file. */
export function show(value: unknown): string {
  if (value === undefined) return "none";
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "number") return Object.is(value, -0) ? "-0" : String(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (value instanceof Uint8Array) return `<${value.join(" ")}>`;
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  if ("label" in value && typeof value.label === "function") return show(value.label());
  const entries = Object.entries(value).map(([key, item]) => `${show(key)}: ${show(item)}`);
  return `{${entries.sort().join(", ")}}`;
}

/** A list that is returned is its caller's to change, so it cannot be one that was only lent. */
export function copied<T>(value: T): T extends readonly (infer Item)[] ? Item[] : T {
  return (Array.isArray(value) ? [...value] : value) as never;
}
