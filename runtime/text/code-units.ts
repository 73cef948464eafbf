const BATCH = 8192;

/** The string of the given UTF-16 code units, unpaired surrogates included. */
export function fromCodeUnits(units: Uint16Array): string {
  let text = "";
  for (let start = 0; start < units.length; start += BATCH) {
    const batch = units.length <= BATCH ? units : units.subarray(start, start + BATCH);
    text += Reflect.apply(String.fromCharCode, undefined, batch) as string;
  }
  return text;
}

export function toCodeUnits(text: string): Uint16Array {
  const units = new Uint16Array(text.length);
  for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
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
