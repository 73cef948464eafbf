/** TeX has a special character every few letters, and over so few a loop is done before a pattern has been called. */

const SPECIAL = 1;
const IN_NAME = 2;
const AFTER_NAME = 4;

const KINDS = new Uint8Array(0x80);
for (const [kind, characters] of [
  [SPECIAL, "\\{}$%]"],
  [IN_NAME, "@ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"],
  [AFTER_NAME, "\\{}[]()$^_,"],
] as const)
  for (const character of characters) KINDS[character.charCodeAt(0)] |= kind;

function kindAt(text: string, at: number): number {
  const unit = text.charCodeAt(at);
  return unit < 0x80 ? KINDS[unit] : 0;
}

/** The next backslash, brace, dollar, percent sign or closing bracket, or else the end. */
export function nextSpecial(text: string, at: number): number {
  while (at < text.length && !(kindAt(text, at) & SPECIAL)) at++;
  return at;
}

/** The name of the command whose backslash is at `start` is either letters, or any one character. */
export function endOfCommand(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && kindAt(text, at) & IN_NAME) at++;
  return at === start + 1 && at < text.length ? at + 1 : at;
}

/** False for what most often follows a command. */
export function mayBeginDimension(text: string, at: number): boolean {
  return at < text.length && !(kindAt(text, at) & AFTER_NAME);
}
