/** Breaks the long lines of C and C++ where a person would: at the outermost comma or operator that fits. */

const WIDTH = 110;
const CONTINUATION = "    ";

/** Strings are matched only so that what is in them is passed over. */
const TOKENS = /"(?:\\.|[^"\\])*"|[({[]|[)}\]]|(?<=,| =) | (?=[?:] |&& )/g;

/** Where to break `line`, which is too long. After an opening bracket is the last resort. */
function breakPoint(line: string): number | undefined {
  let best: { at: number; cost: number } | undefined;
  let depth = 0;
  const start = line.search(/\S/);
  for (const { 0: token, index } of line.matchAll(TOKENS)) {
    if (index >= WIDTH - 2 && best) break;
    if (/^[({[]/.test(token)) depth++;
    else if (/^[)}\]]/.test(token)) depth--;
    if (index < start) continue;
    if (token !== " " && (token !== "(" || line[index + 1] === ")")) continue;
    const cost = depth + (token === "(" ? 1.5 : depth > 0 && line[index - 1] === "=" ? 0.5 : 0);
    if (!best || cost <= best.cost) best = { at: index + 1, cost };
  }
  return best?.at;
}

function fold(line: string, indent: string): string[] {
  const at = line.length > WIDTH ? breakPoint(line) : undefined;
  if (at === undefined) return [line];
  return [line.slice(0, at).trimEnd(), ...fold(indent + line.slice(at), indent)];
}

export function folded(text: string): string {
  return text
    .split("\n")
    .map((line, index, lines) => {
      if (/^\s*(?:\/?\*|\/\/|#)/.test(line)) return line;
      const isMacroBody = /^#define .*\\$/.test(lines[index - 1] ?? "");
      return fold(line, " ".repeat(line.search(/\S|$/)) + CONTINUATION).join(isMacroBody ? " \\\n" : "\n");
    })
    .join("\n");
}
