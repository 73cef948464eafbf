/**
 * Hides web and mail addresses and host names. Nearly every text goes through this filter, so it looks closely only
 * around the few marks that an address must have, and makes no string.
 */
import { kernelOf } from "../document/kernel.ts";
import type { Platform } from "../platform.ts";
import { type FilterText, isFilling } from "./filter-text.ts";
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
      : isFilling(unit)
        ? IN_ADDRESS
        : 0;
}

const [DOT, SLASH, COLON, AT, UNDERSCORE] = Array.from("./:@_", (mark) => mark.charCodeAt(0));
const [OPENING, CLOSING] = [0x28, 0x29];

/** Up to three characters of ASCII, as one number. */
const [WWW, ...DOMAINS] = ["www", "com", "org", "net", "edu", "gov", "io"].map((name) =>
  Array.from(name).reduce((packed, letter) => (packed << 8) | letter.charCodeAt(0), 0),
);

/**
 * It is one if it has "://", "a@b", "www.a" or "a.com", or two dots between letters or digits, or one and a slash.
 * It is read as names, which have letters, digits and underscores, and the marks between them.
 */
function isAddress(units: Uint16Array, start: number, end: number): boolean {
  let innerDots = 0;
  let hasSlash = false;
  let last = 0;
  let beforeLast = 0;
  /** The name so far, or -1 if it is too long to be packed. */
  let name = 0;
  /** The name before the dot that began this one. */
  let beforeDot = 0;
  for (let at = start; at <= end; at++) {
    const unit = at < end ? units[at] : 0;
    if (isFilling(unit)) continue;
    const isAlphanumeric = kindOf(unit) === ALPHANUMERIC;
    if (isAlphanumeric || unit === UNDERSCORE) {
      if (beforeDot === WWW) return true;
      if (name === 0 && isAlphanumeric && kindOf(beforeLast) === ALPHANUMERIC) {
        if (last === AT || (last === DOT && ++innerDots > 1)) return true;
      }
      name = name >>> 16 === 0 && unit < 0x80 ? (name << 8) | unit : -1;
    } else {
      if (beforeDot !== 0 && DOMAINS.includes(name)) return true;
      if (unit === SLASH && last === SLASH && beforeLast === COLON) return true;
      hasSlash ||= unit === SLASH;
      beforeDot = unit === DOT ? name : 0;
      name = 0;
    }
    beforeLast = last;
    last = unit;
  }
  return innerDots > 0 && hasSlash;
}

/** Hides the address that has the character at `at`, if there is one. Returns where its run of characters ends. */
function hideAround(text: FilterText, at: number): number {
  const { units } = text;
  let start = at;
  let end = at + 1;
  while (start > 0 && kindOf(units[start - 1]) !== 0) start--;
  // A pair of brackets may be part of a path, as on Wikipedia.
  for (let open = 0; ; end++) {
    if (units[end] === OPENING && kindOf(units[end - 1]) !== 0) open++;
    else if (units[end] === CLOSING && open > 0) open--;
    else if (kindOf(units[end]) === 0) break;
  }
  if (isAddress(units, start, end)) text.blank(start, end);
  return end;
}

/** Whether it has a dot or an at sign between letters or digits there, or "://" after one. */
function isMark(units: Uint16Array, at: number): boolean {
  const unit = units[at];
  const isInner =
    unit === COLON
      ? units[at + 1] === SLASH && units[at + 2] === SLASH
      : (unit === DOT || unit === AT) && kindOf(units[at + 1]) === ALPHANUMERIC;
  return isInner && at > 0 && kindOf(units[at - 1]) === ALPHANUMERIC;
}

export function urlFilter(platform: Platform): Filter {
  return {
    process(text) {
      const { units, length } = text;
      const kernel = kernelOf(platform, length);
      let end = 0;
      const visit = (at: number): void => {
        if (at >= end && isMark(units, at)) end = hideAround(text, at);
      };
      if (kernel) kernel.forEachAddressMark(text, visit);
      else for (let at = 1; at < length; at++) if (units[at] <= AT && units[at] >= DOT) visit(at);
    },
  };
}
