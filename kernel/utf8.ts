/** Between UTF-8 and the window's UTF-16. */
import { CODES, STOP, TEXT, WRONG_WORDS } from "./layout";
import { unitAt } from "./letters";

/** The character of the `size` bytes at `at`, or -1 if they are not its shortest form. */
function characterAt(at: i32, size: i32): i32 {
  let point = (<i32>load<u8>(at, CODES)) & (0x7f >> size);
  for (let next = at + 1; next < at + size; next++) {
    const bits = <i32>load<u8>(next, CODES) - 0x80;
    if (<u32>bits >= 0x40) return -1;
    point = (point << 6) | bits;
  }
  const least = size == 2 ? 0x80 : size == 3 ? 0x800 : 0x10000;
  return point < least || point > 0x10ffff || (point & ~0x7ff) == 0xd800 ? -1 : point;
}

/** Decodes the first `size` bytes of CODES into TEXT. It gives the number of units, or -1 if they are not UTF-8. */
export function decode(size: i32): i32 {
  v128.store(size, i8x16.splat(0), CODES);
  let count = 0;
  let at = 0;
  while (at < size) {
    const bytes = v128.load(at, CODES);
    v128.store(2 * count, i16x8.extend_low_i8x16_u(bytes), TEXT);
    v128.store(2 * count, i16x8.extend_high_i8x16_u(bytes), TEXT + 16);
    const others = i8x16.bitmask(bytes);
    // A branch that is predicted lets the next load begin at once.
    if (others == 0) {
      at += 16;
      count += 16;
      continue;
    }
    at += ctz(others);
    count += ctz(others);
    for (let lead: i32; (lead = load<u8>(at, CODES)) >= 0x80;) {
      const length = clz(~(lead << 24));
      let point = length >= 2 && length <= 4 ? inline.always(characterAt(at, length)) : -1;
      if (point < 0) return -1;
      if (length == 4) {
        store<u16>(2 * count++, 0xd7c0 + (point >> 10), TEXT);
        point = 0xdc00 | (point & 0x3ff);
      }
      store<u16>(2 * count++, point, TEXT);
      at += length;
    }
  }
  return count - (at - size);
}

/** Adds a word of the window, of at most 16 units and no surrogate, to WRONG_WORDS. */
export function collect(start: i32, end: i32): void {
  let at = load<i32>(STOP, 8);
  const bytes = i8x16.narrow_i16x8_u(
    i16x8.min_u(v128.load(2 * start, TEXT), i16x8.splat(0x80)),
    i16x8.min_u(v128.load(2 * start, TEXT + 16), i16x8.splat(0x80)),
  );
  v128.store(at, bytes, WRONG_WORDS);
  const plain = min(ctz(i8x16.bitmask(bytes)), end - start);
  at += plain;
  for (let next = start + plain; next < end; next++) {
    const unit = unitAt(next);
    if (unit >= 0x800) store<u8>(at++, 0xe0 | (unit >> 12), WRONG_WORDS);
    if (unit >= 0x80) store<u8>(at++, (unit >= 0x800 ? 0x80 : 0xc0) | ((unit >> 6) & 0x3f), WRONG_WORDS);
    store<u8>(at++, unit >= 0x80 ? 0x80 | (unit & 0x3f) : unit, WRONG_WORDS);
  }
  store<u8>(at, 0x0a, WRONG_WORDS);
  store<i32>(STOP, at + 1, 8);
}
