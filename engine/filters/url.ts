/**
 * Hides web and mail addresses and host names. Nearly every text goes through this filter, so it does not
 * read each character: it jumps between the few that an address must have.
 */
import { fromCodeUnits } from "../../runtime/text/code-units.ts";
import { type FilterText, PADDING } from "./filter-text.ts";
import type { Filter } from "./filter.ts";

const IN_ADDRESS = 1;
const ALPHANUMERIC = 2;

const ASCII = new Uint8Array(0x80).map((_, unit) => {
  const character = String.fromCharCode(unit);
  return /[A-Za-z0-9]/.test(character)
    ? ALPHANUMERIC
    : unit > 0x20 && !'"<>{}[]()`|'.includes(character)
      ? IN_ADDRESS
      : 0;
});

/** Beyond ASCII, letters may be in an address, and spaces, dashes, quotes and ideographs end one. */
function kindOf(unit: number): number {
  return unit < 0x80
    ? ASCII[unit]
    : unit >= 0xc0 && unit < 0x2000
      ? ALPHANUMERIC
      : unit === PADDING || unit === 0x2060
        ? IN_ADDRESS
        : 0;
}

const DOMAINS = ["com", "org", "net", "edu", "gov", "io"];
const DOMAIN_INITIALS = DOMAINS.map((domain) => domain.charCodeAt(0));
const SURE_SIGN = new RegExp(
  String.raw`://|[^\W_]@[^\W_]|(?:^|\W)www\.\w|\w\.(?:${DOMAINS.join("|")})(?!\w)`,
);
const INNER_DOT = /[^\W_]\.(?=[^\W_])/g;

function isAddress(run: string): boolean {
  if (SURE_SIGN.test(run)) return true;
  const dots = run.match(INNER_DOT)?.length ?? 0;
  return dots > 1 || (dots === 1 && run.includes("/"));
}

/** Most runs with a dot are a number or a file's name, and have no other mark of an address. They need no string. */
function mayBeAddress(units: Uint16Array, start: number, end: number): boolean {
  for (let at = start, dots = 0; at < end; at++) {
    const unit = units[at];
    if (unit === 0x2f || unit === 0x40 || unit >= 0x80) return true;
    if (unit === 0x2e && (++dots > 1 || units[at - 1] === 0x77 || DOMAIN_INITIALS.includes(units[at + 1])))
      return true;
  }
  return false;
}

/** Hides the address that has the character at `at`, if there is one. Returns where its run of characters ends. */
function hideAround(text: FilterText, at: number): number {
  const { units } = text;
  let start = at;
  let end = at + 1;
  while (start > 0 && kindOf(units[start - 1]) !== 0) start--;
  // A pair of brackets may be part of a path, as on Wikipedia.
  for (let open = 0; ; end++) {
    if (units[end] === 0x28 && kindOf(units[end - 1]) !== 0) open++;
    else if (units[end] === 0x29 && open > 0) open--;
    else if (kindOf(units[end]) === 0) break;
  }
  if (!mayBeAddress(units, start, end)) return end;
  const run = fromCodeUnits(units.subarray(start, end));
  if (isAddress(run.replace(/[\u00c0-\u1fff]/g, "a").replace(/[\u2060\uffff]/g, ""))) text.blank(start, end);
  return end;
}

export const urlFilter: Filter = {
  process(text) {
    const { original, units } = text;
    for (const mark of [".", "@", "://"]) {
      for (let at = original.indexOf(mark); at >= 0; at = original.indexOf(mark, at + 1)) {
        const isInner = mark.length > 1 || kindOf(units[at + 1]) === ALPHANUMERIC;
        if (isInner && at > 0 && kindOf(units[at - 1]) === ALPHANUMERIC && units[at] === mark.charCodeAt(0))
          at = hideAround(text, at) - 1;
      }
    }
  },
};
