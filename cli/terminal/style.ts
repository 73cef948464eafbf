const CODES = { bold: 1, dim: 2, reverse: 7, red: 31, green: 32 };

export type Style = keyof typeof CODES;
export type Paint = (style: Style, text: string) => string;

export const paint: Paint = (style, text) => text && `\x1b[${CODES[style]}m${text}\x1b[m`;
export const leavePlain: Paint = (_style, text) => text;

/** Whether the terminal, if there is one, understands escape sequences. */
export function isCapableTerminal(): boolean {
  return process.env.TERM !== "dumb";
}
