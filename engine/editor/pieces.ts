/** A piece is long enough that its upkeep costs little, and short enough to check in well under a millisecond. */
const PIECE_SIZE = 2048;

/** Cuts a text into pieces of whole lines, as filters need them. An empty text is one empty piece. */
export function* piecesOf(text: string): Generator<string> {
  const lineEnd = /\r\n?|\n/g;
  let start = 0;
  // The last piece takes up to twice the size, or each edit of a full piece would leave a splinter.
  while (text.length - start >= 2 * PIECE_SIZE) {
    lineEnd.lastIndex = start + PIECE_SIZE;
    if (!lineEnd.test(text) || lineEnd.lastIndex === text.length) break;
    yield text.slice(start, (start = lineEnd.lastIndex));
  }
  yield text.slice(start);
}
