/**
 * A section in fewer bytes, in ways that take hardly longer to undo than reading the whole would. A dictionary is
 * mostly small numbers in wide slots, numbers that rise by small steps, and numbers of which few differ.
 *
 * A coded section is a table of 32-bit numbers, perhaps empty, and then a narrow code for each of its own numbers.
 */

export interface Coding {
  /** In bytes: a number of the section, and a code. */
  readonly width: 2 | 4;
  readonly codeWidth: 1 | 2;
  /** With no table, each code is its number. */
  readonly tableLength: number;
  /** Whether the table gives what each number adds to the one before. */
  readonly isSteps: boolean;
}

/** One loop serves every table, since V8 takes longer to optimize a loop than to run it. */
function lookUp(codes: Int32Array, table: Int32Array, kept: number): void {
  for (let at = 0, number = 0; at < codes.length; at++)
    codes[at] = number = ((number & kept) + table[codes[at]]) | 0;
}

export function codesOf(
  { buffer, byteOffset, length }: Uint8Array,
  coding: Coding,
): Uint8Array | Uint16Array {
  const [start, size] = [byteOffset + 4 * coding.tableLength, length - 4 * coding.tableLength];
  return coding.codeWidth === 1
    ? new Uint8Array(buffer, start, size)
    : new Uint16Array(buffer, start, size >> 1);
}

export function decoded(stored: Uint8Array, coding: Coding): Uint8Array {
  const codes = codesOf(stored, coding);
  if (coding.width === 2) return new Uint8Array(new Uint16Array(codes).buffer);
  const numbers = new Int32Array(codes);
  const table = new Int32Array(stored.buffer, stored.byteOffset, coding.tableLength);
  if (table.length > 0) lookUp(numbers, table, coding.isSteps ? -1 : 0);
  return new Uint8Array(numbers.buffer);
}
