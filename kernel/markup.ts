/**
 * Does to tidy markup what engine/filters/markup/markup.ts would, and stops at anything else. A tidy tag is as programs
 * write them: on one line, with one space before each attribute, and its value in double quotes.
 */
import { RUNS, STOP, TEXT } from "./layout";
import { unitAt } from "./letters";
import { meaningOf } from "./markup-names";

/** `Meaning`, in engine/filters/markup/tidy.ts. That of a reference is its character. */
const UNTIDY_ELEMENT = 1;
const CODE_ELEMENT = 2;
const PARAGRAPH = 4;
const CHECKED_ATTRIBUTE = 8;

const UNTIDY = -1;
const MOST_ATTRIBUTES = 8;
const SPACE = 0x20;
const QUOTE = 0x22;
const AMPERSAND = 0x26;
const HYPHEN = 0x2d;
const SLASH = 0x2f;
const OPENING = 0x3c;
const CLOSING = 0x3e;
const BRACE = 0x7b;
const BYTE_ORDER_MARK = 0xfeff;
const PADDING = 0xffff;

/** The last eight characters of the name that was last read, in lower case. */
let name: u64 = 0;
let tagName: u64 = 0;

function isLetter(unit: i32): bool {
  return <u32>((unit | 0x20) - 0x61) < 26;
}

function endOfName(start: i32): i32 {
  let packed: u64 = 0;
  let at = start;
  for (let unit: i32; isLetter((unit = unitAt(at))) || <u32>(unit - 0x30) <= 10 || unit == HYPHEN; at++)
    packed = (packed << 8) | (unit | 0x20);
  name = packed;
  return isLetter(unitAt(start)) ? at : UNTIDY;
}

/** The next place that has one of three characters, or a control up to `lastControl`. The text ends in a zero. */
function find(at: i32, first: i16, second: i16, third: i16, lastControl: i16): i32 {
  let found = 0;
  for (at -= 8; found == 0;) {
    at += 8;
    const units = v128.load(2 * at, TEXT);
    found = i16x8.bitmask(
      v128.or(
        v128.or(i16x8.eq(units, i16x8.splat(first)), i16x8.eq(units, i16x8.splat(second))),
        v128.or(i16x8.eq(units, i16x8.splat(third)), i16x8.le_u(units, i16x8.splat(lastControl))),
      ),
    );
  }
  return at + ctz(found);
}

function endOfTag(start: i32): i32 {
  let at = endOfName(unitAt(start + 1) == SLASH ? start + 2 : start + 1);
  if (at == UNTIDY) return UNTIDY;
  tagName = name;
  for (let left = MOST_ATTRIBUTES; left > 0 && unitAt(at) == SPACE && unitAt(at + 1) != SLASH; left--) {
    at = endOfName(at + 1);
    if (at == UNTIDY || unitAt(at) != 0x3d || unitAt(at + 1) != QUOTE || meaningOf(name) & CHECKED_ATTRIBUTE)
      return UNTIDY;
    at = inline.always(find(at + 2, <i16>QUOTE, <i16>QUOTE, <i16>QUOTE, 0x1f));
    if (unitAt(at++) != QUOTE) return UNTIDY;
  }
  if (unitAt(at) == SPACE && unitAt(at + 1) == SLASH) at++;
  if (unitAt(at) == SLASH) at++;
  return unitAt(at) == CLOSING ? at + 1 : UNTIDY;
}

function fill(start: i32, end: i32, unit: i32): void {
  for (; start + 8 <= end; start += 8) v128.store(2 * start, i16x8.splat(<i16>unit), TEXT);
  for (; start < end; start++) store<u16>(2 * start, unit, TEXT);
}

/** Hides a comment, but for its line ends and any mark that begins a line, and gives its end. */
function hideComment(start: i32): i32 {
  if (unitAt(start + 2) != HYPHEN || unitAt(start + 3) != HYPHEN) return UNTIDY;
  let last = start + 3;
  do last = find(last + 1, <i16>CLOSING, <i16>CLOSING, <i16>CLOSING, 0);
  while (unitAt(last) != 0 && (unitAt(last - 1) != HYPHEN || unitAt(last - 2) != HYPHEN));
  if (unitAt(last) == 0) return UNTIDY;
  for (let at = start; at <= last; at++) {
    if (unitAt(at) != 0x0a && unitAt(at) != 0x0d) store<u16>(2 * at, SPACE, TEXT);
    else if (unitAt(at + 1) == BYTE_ORDER_MARK) at++;
  }
  return last + 1;
}

/** Decodes a reference that the engine has named, and gives its end. */
function decodeReference(start: i32): i32 {
  let packed: u64 = 0;
  for (let at = start; at < start + 8 && <u32>(unitAt(at) - 0x21) < 0x5e; at++) {
    packed = (packed << 8) | unitAt(at);
    if (unitAt(at) != 0x3b) continue;
    if (meaningOf(packed) == 0) break;
    fill(start, at + 1, PADDING);
    store<u16>(2 * start, meaningOf(packed), TEXT);
    return at + 1;
  }
  return UNTIDY;
}

/**
 * Goes on from `at`, in plain text, and gives the place from which the engine must. That is never within an element of
 * code: what was changed past it does not count. RUNS gets the ranges of code, and STOP their size and the furthest change.
 */
export function hideTidyMarkup(at: i32, hasTemplates: bool): i32 {
  let code: u64 = 0;
  let codeStart = 0;
  let size = 0;
  let sizeBefore = 0;
  for (;;) {
    const start = at;
    at = inline.always(
      find(at, <i16>OPENING, <i16>AMPERSAND, <i16>(hasTemplates && code == 0 ? BRACE : OPENING), 0),
    );
    const unit = unitAt(at);
    const isTag = unit == OPENING && unitAt(at + 1) != 0x21;
    let end = UNTIDY;
    if (unit == AMPERSAND) end = decodeReference(at);
    else if (unit == OPENING) end = isTag ? endOfTag(at) : code == 0 ? hideComment(at) : UNTIDY;
    if (end == UNTIDY) break;
    const textEnd = unit == AMPERSAND ? end : at;
    if (code != 0 && start < textEnd) store<u32>((size += 4) - 4, start | (textEnd << 16), RUNS);
    if (isTag) {
      const meaning = meaningOf(tagName);
      if (meaning & (code != 0 ? UNTIDY_ELEMENT | PARAGRAPH : UNTIDY_ELEMENT)) break;
      if (meaning & CODE_ELEMENT && unitAt(end - 2) != SLASH) {
        if (unitAt(at + 1) == SLASH) code = code == tagName ? 0 : code;
        else if (code == 0) {
          code = tagName;
          codeStart = at;
          sizeBefore = size;
        }
      }
      fill(at, end, SPACE);
    }
    at = end;
  }
  store<i32>(STOP, code != 0 ? sizeBefore : size);
  store<i32>(STOP, at, 4);
  return code != 0 ? codeStart : at;
}
