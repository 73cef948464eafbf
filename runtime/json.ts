/** Any value that JSON can hold. */
export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

/** As `JSON.stringify` has it, but what has no text at all is refused. */
export function jsonText(value: Json, name: string): string {
  const text = JSON.stringify(value) as string | undefined;
  if (text === undefined) throw new TypeError(`"${name}" must be a JSON value, not ${typeof value}.`);
  return text;
}
