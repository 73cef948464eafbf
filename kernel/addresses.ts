/** Finds the few places that engine/filters/url.ts has to look at. */
import { RUNS, TEXT } from "./layout";
import { unitAt } from "./letters";

const DOT = 0x2e;
/** A bit for each letter that "com", "org", "net", "edu", "gov" and "io" begin with. */
const DOMAIN_INITIALS = (1 << 3) | (1 << 15) | (1 << 14) | (1 << 5) | (1 << 7) | (1 << 9);

/** Sixteen units as bytes. What is beyond Latin-1 becomes its last letter. */
function bytesAt(at: i32): v128 {
  const last = i16x8.splat(0xff);
  return i8x16.narrow_i16x8_u(
    i16x8.min_u(v128.load(2 * at, TEXT), last),
    i16x8.min_u(v128.load(2 * at, TEXT + 16), last),
  );
}

function are(bytes: v128, character: i8): v128 {
  return i8x16.eq(bytes, i8x16.splat(character));
}

/** Whether the text from `at` to the next space in one direction may have another mark, or a slash. */
function mayHaveMore(at: i32, step: i32, length: i32): bool {
  for (let unit: i32; at > 0 && at <= length; at += step) {
    if ((unit = unitAt(at)) <= 0x20) return false;
    if (unit == 0x2f || unit == 0x40 || unit >= 0x80 || (unit == DOT && unitAt(at + 1) >= 0x30)) return true;
  }
  return true;
}

/** Most dots between letters or digits are those of a number or of a file's name. */
function mayBeOfAddress(mark: i32, length: i32): bool {
  const before = unitAt(mark - 1);
  if (before < 0x30) return false;
  if (
    unitAt(mark) != DOT ||
    before == 0x77 ||
    ((DOMAIN_INITIALS >> unitAt(mark + 1)) & (unitAt(mark + 1) >> 6) & 1) != 0
  )
    return true;
  return mayHaveMore(mark + 1, 1, length) || mayHaveMore(mark - 1, -1, length);
}

/**
 * Lists in RUNS each of the first `length` units of TEXT that is a colon before a slash, or is a dot or an at sign between
 * two that may be letters or digits, unless it is plainly of no address. It gives their number. The units on each side of those are in the window too.
 */
export function findAddressMarks(length: i32): i32 {
  let count = 0;
  for (let at = 1; at <= length; at += 16) {
    const here = inline.always(bytesAt(at));
    const after = inline.always(bytesAt(at + 1));
    const isInner = v128.and(
      v128.or(are(here, <i8>DOT), are(here, 0x40)),
      i8x16.ge_u(after, i8x16.splat(0x30)),
    );
    let marks = i8x16.bitmask(v128.or(isInner, v128.and(are(here, 0x3a), are(after, 0x2f))));
    for (; marks != 0; marks &= marks - 1) {
      const mark = at + ctz(marks);
      if (mark <= length && mayBeOfAddress(mark, length)) store<u16>(2 * count++, mark, RUNS);
    }
  }
  return count;
}
