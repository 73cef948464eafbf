import { DocumentChecker } from "../../generated/typescript/index.ts";
import { UTF8 } from "../../runtime/text/encoding.ts";
import type { Invocation } from "../invocation.ts";

/** On less input V8 optimizes next to nothing, and loading the tuning would only take time. */
const WORTH_TUNING = 50_000;

export async function list(invocation: Invocation): Promise<never> {
  invocation.expectArguments(0, 0, "list < FILE");
  const { output } = invocation;
  const speller = invocation.openSpeller();
  const checker = DocumentChecker.create(speller).unwrap();
  const input = invocation.input(speller);
  let size = 0;
  for (const piece of output.encoding === UTF8 ? input.piecesOrUtf8() : input.pieces()) {
    if (size < WORTH_TUNING && (size += piece.length) >= WORTH_TUNING)
      (await import("../tuning.ts")).tuneForAShortRun("stream");
    if (typeof piece !== "string") output.bytes(checker.listUtf8(piece));
    else {
      output.write(checker.list(piece));
      output.flush();
    }
  }
  // Left to itself, Node would wait for V8's compiler and take the heap apart: an eighth of the time for a page.
  process.exit();
}
