/** Reads a `ValueSet`, whose layout is in runtime/value-set.ts. */
import { RIGHT_WORDS, RIGHT_WORDS_SIZE } from "./layout";
import { unitAt } from "./letters";

const FIRST_EDGE = RIGHT_WORDS + 4;
const EDGES = RIGHT_WORDS + 8;
const ENDS: u32 = 0x100;
const BASE_SHIFT = 9;

export function isRightWord(start: i32, end: i32): bool {
  let edge = load<u32>(FIRST_EDGE);
  for (let at = start; at < end; at++) {
    const unit = <u32>unitAt(at);
    edge = load<u32>((4 * ((edge >>> BASE_SHIFT) + unit)) % RIGHT_WORDS_SIZE, EDGES);
    if (<u8>edge != unit) return false;
  }
  return (edge & ENDS) != 0;
}
