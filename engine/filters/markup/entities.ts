/** Character references: `&eacute;`, `&#233;` and `&#xE9;`. */
import { encodingNamed } from "../../files.ts";
import { characterOf } from "../characters.ts";
import type { Line } from "../line-filter.ts";
import { entityNames } from "./entity-names.ts";

const REFERENCE =
  /&(?:#(\d{1,8})|#[xX]([\da-fA-F]{1,8})|([A-Za-z][\w.-]{0,62}(?=;)|[A-Za-z][A-Za-z\d]{1,5}(?![\w=])));?/y;

function numbered(point: number): string | undefined {
  // Browsers take these controls for what Windows has in their place.
  return point >= 0x80 && point < 0xa0
    ? encodingNamed("cp1252").decode(Uint8Array.of(point))
    : characterOf(point);
}

/** Decodes the reference at `at`, or hides it if it is unknown. Gives what it reads as, and its end. */
export function decodeReference(line: Line, at: number): [decoded: string, end: number] {
  const found = line.match(REFERENCE, at);
  if (!found) return ["", at + 1];
  const [written, decimal, hexadecimal, name] = found;
  const end = at + written.length;
  const named = name && Object.hasOwn(entityNames(), name) ? entityNames()[name] : "";
  // Only the names of Latin-1 may do without their semicolon.
  if (name && !written.endsWith(";") && !/^[&<>"\xa0-\xff]$/.test(named)) return ["", at + 1];
  const decoded = name ? named : (numbered(decimal ? Number(decimal) : parseInt(hexadecimal, 16)) ?? "");
  if (decoded >= " ") line.decode(at, end, decoded);
  else line.blank(at, end);
  return [decoded, end];
}

export function numericReference(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

/** Its shortest name, which is the one that people write, or else its number. */
export function namedReference(character: string): string {
  const names = Object.entries(entityNames()).flatMap(([name, each]) => (each === character ? name : []));
  const name = names.sort((a, b) => a.length - b.length).at(0);
  return name ? `&${name};` : numericReference(character);
}
