const BATCH = 8192;
const FEW = 48;
const LONG = 256;

export const NATIVE_IS_LITTLE = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** The string of the given UTF-16 code units, unpaired surrogates included. */
export function fromCodeUnits(units: Uint16Array): string {
  // An argument takes eight bytes, which the collector must clear away.
  if (units.length > FEW && NATIVE_IS_LITTLE && typeof Buffer === "function")
    return Buffer.from(units.buffer, units.byteOffset, units.byteLength).toString("utf16le");
  let text = "";
  for (let start = 0; start < units.length; start += BATCH) {
    const batch = units.length <= BATCH ? units : units.subarray(start, start + BATCH);
    text += Reflect.apply(String.fromCharCode, undefined, batch) as string;
  }
  return text;
}

/** A list of arguments for each length, which is filled again and again. */
const lists: number[][] = [];

/** As `fromCodeUnits`, for a range. For one word it is several times as fast, since it makes no view. */
export function sliceCodeUnits(units: Uint16Array, start: number, end: number): string {
  const length = end - start;
  if (length > FEW || length <= 0 || end > units.length) return fromCodeUnits(units.subarray(start, end));
  while (lists.length <= length) lists.push(Array.from(lists, () => 0));
  const list = lists[length];
  for (let at = 0; at < length; at++) list[at] = units[start + at];
  return String.fromCharCode(...list);
}

/** V8 copies any slice that is shorter. */
const SHORTEST_SLICE = 13;

/** `text` as a string of its own, to be kept. A slice would keep the whole of its document alive. */
export function unshared(text: string): string {
  return text.length < SHORTEST_SLICE ? text : [text[0], text.slice(1)].join("");
}

export function toCodeUnits(text: string): Uint16Array {
  return copyCodeUnits(text, new Uint16Array(text.length));
}

/** Writes `text` at the start of `units`. For a long text Node's own copy is twenty times as fast as a loop. */
export function copyCodeUnits(text: string, units: Uint16Array): Uint16Array {
  if (text.length > LONG && NATIVE_IS_LITTLE && typeof Buffer === "function")
    Buffer.from(units.buffer, units.byteOffset, units.byteLength).write(text, "utf16le");
  else for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
  return units;
}

export function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

export function isLowSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}

/** The number of characters between two indexes of `text`: a surrogate pair counts once. */
export function countCodePoints(text: string, start = 0, end = text.length): number {
  let count = end - start;
  for (let i = start + 1; i < end; i++) {
    if (isLowSurrogate(text.charCodeAt(i)) && isHighSurrogate(text.charCodeAt(i - 1))) count--;
  }
  return count;
}
