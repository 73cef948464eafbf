/** The Ispell pipe, through which editors talk to a spell checker: a line in, and its answer out before the next is waited for. */
import { fstatSync } from "node:fs";
import { OutputClosed, userMessage } from "../failure.ts";
import { guessedEncoding, type Invocation } from "../invocation.ts";
import { tell } from "../output.ts";
import { Conversation, secondsSince } from "../pipe/conversation.ts";
import { requests, unsupportedEncoding } from "../pipe/requests.ts";
import { versionLine } from "../version-line.ts";

/** Emacs reads both of our streams from one pipe, and would take a warning for an answer. */
function clientReadsWarnings(): boolean {
  const [output, errors] = [fstatSync(1), fstatSync(2)];
  return (output.isFIFO() || output.isSocket()) && output.dev === errors.dev && output.ino === errors.ino;
}

export function pipe(invocation: Invocation): void {
  const { output, config } = invocation;
  // A client takes anything that comes before the version line for a failure to start.
  const held: string[] = [];
  invocation.onWarning = (message) => held.push(message);
  invocation.configure();
  invocation.expectArguments(0, 0, "pipe");
  if (output.encoding.width > 1) throw unsupportedEncoding(output.encoding);

  const timed = config.retrieveBool("time").unwrap();
  const started = timed ? performance.now() : 0;
  const speller = invocation.openSpeller();
  const conversation = new Conversation(speller, output, (message) => invocation.warn(message));
  if (timed) output.line(`Time to load word list: ${secondsSince(started)}`);
  output.line(versionLine());
  output.flush();
  /** A complaint keeps its place among the answers. */
  const complain = (kind: "Warning" | "Error", message: string): void => {
    output.flush();
    tell(kind, message);
  };
  invocation.onWarning = (message) => clientReadsWarnings() || complain("Warning", message);
  held.forEach(invocation.onWarning);

  for (const { text, encoding, isGuess } of requests(invocation.decodingRules(speller), () =>
    output.flush(),
  )) {
    // A client looks for the word that we give back, so it gets it in the bytes that it sent.
    if (encoding && encoding !== output.encoding) {
      output.flush();
      output.encoding = encoding;
    }
    if (isGuess) invocation.warn(guessedEncoding("The input", output.encoding));
    try {
      conversation.answer(text);
    } catch (thrown) {
      if (thrown instanceof OutputClosed) throw thrown;
      complain("Error", userMessage(thrown));
    }
  }
}
