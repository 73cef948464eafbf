/** The values of a parsed configuration, which may be of any shape. Where a list is wanted, one item will do. */
export type Fields = Readonly<Record<string, unknown>>;

export function fieldsOf(value: unknown): Fields {
  return typeof value === "object" && value !== null ? (value as Fields) : {};
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value === undefined ? [] : [value];
}

export function stringsOf(value: unknown): string[] {
  return listOf(value).filter((each) => typeof each === "string");
}

/** Names of languages and of file types may also be listed in one string. */
export function namesOf(value: unknown): string[] {
  return stringsOf(value).flatMap((each) => each.toLowerCase().match(/[^\s,|;]+/g) ?? []);
}
