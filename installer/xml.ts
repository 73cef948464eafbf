/** Writing Maven's and MSBuild's files. */

export function xmlText(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The lines of an element, with a text or with the lines of others. One with nothing in it is left out. */
export function element(name: string, within: string | undefined | readonly string[][]): string[] {
  if (typeof within !== "object") return within ? [`<${name}>${xmlText(within)}</${name}>`] : [];
  const lines = within.flat().map((line) => `  ${line}`);
  return lines.length > 0 ? [`<${name}>`, ...lines, `</${name}>`] : [];
}
