/** `check FILE`: corrects one file, a word at a time, on the whole screen. */
import { statSync } from "node:fs";
import { isatty } from "node:tty";
import { Linter, Review, Speller } from "../../generated/typescript/index.ts";
import { canEncode } from "../../runtime/text/encoding.ts";
import { Dialog, type Ending } from "../check/dialog.ts";
import { KEYMAPS } from "../check/keymaps.ts";
import { type Decision, type Document, Proofreading } from "../check/proofreading.ts";
import { correctedBytes, expectWritable, rescue, save } from "../check/saving.ts";
import { CommandError, userMessage } from "../failure.ts";
import { guessedEncoding, type Invocation } from "../invocation.ts";
import { tell, writeToStandardError } from "../output.ts";
import { Interrupted, Terminal } from "../terminal/terminal.ts";
import { binaryFile, cannotRead, checkerFor, cursorFor, readTextFile, type TextFile } from "../text-file.ts";

/** Aspell's exit status for the wrong number of files. */
const MISUSED = 255;
/** Characters on each side of a word that its suggestions may depend on. */
const CONTEXT = 96;

function open(invocation: Invocation, speller: Speller, path: string): TextFile {
  try {
    if (!statSync(path).isFile()) throw new Error("It is not an ordinary file.");
  } catch (thrown) {
    throw cannotRead(path, thrown);
  }
  const file = readTextFile(path, path, invocation.decodingRules(speller));
  if (!file) throw new CommandError(binaryFile(path));
  if (file.isGuess) invocation.warn(guessedEncoding(`The file "${path}"`, file.encoding));
  return file;
}

function documentOf(path: string, file: TextFile, speller: Speller): Document {
  const { text, encoding } = file;
  // A format with escapes can then write a letter that the file's encoding lacks.
  speller.config().replace("encoding", encoding.name).unwrap();
  const checker = checkerFor(speller, path, file);
  const plainConfig = speller.config().clone();
  plainConfig.apply({ mode: "url" }).unwrap();
  const plain = Speller.fromConfig(plainConfig).unwrap();
  const cursor = cursorFor(speller, path, text);
  const review = Review.create(Linter.create(speller), cursor).unwrap();
  return {
    text,
    around({ offset, length }) {
      const start = Math.max(0, offset - CONTEXT);
      return [cursor.prose(start, offset - start), cursor.prose(offset + length, CONTEXT)];
    },
    misspellings: checker.check(text).filter(({ word }) => !review.ignores(word)),
    checkPlain: (replacement) => plain.checkText(replacement),
    encode: (replacement, offset) => checker.encodeAt(replacement, offset),
  };
}

/** A replacement that was thrown away with the rest says little of what the user means, but an added word stands. */
function teach(speller: Speller, decisions: readonly Decision[], ending: Ending | Interrupted): void {
  for (const decision of decisions) {
    if (decision.action === "add") speller.addToPersonal(decision.word).unwrap();
    // With the personal lists off there is nowhere to keep it, and the correction is made all the same.
    else if ("replacement" in decision && ending !== "abort")
      speller.storeReplacement(decision.word, decision.replacement).ignore();
  }
  speller.saveAllWordLists().unwrap();
}

/** Gives the exit status. */
function keepEdits(
  { args: [path], config }: Invocation,
  file: TextFile,
  { edits }: Proofreading,
  interruption?: Interrupted,
): number {
  const corrected = correctedBytes(
    file,
    edits.map(({ misspelling, text }) => ({ ...misspelling, text })),
  );
  if (Buffer.compare(corrected, file.bytes) === 0) return interruption?.status ?? 0;
  try {
    if (interruption) throw new CommandError(`${interruption.message} The file "${path}" is unchanged.`);
    save(path, file.bytes, corrected, config.retrieveBool("backup").unwrap());
    return 0;
  } catch (thrown) {
    const whereabouts = rescue(path, corrected, edits);
    tell("Error", userMessage(thrown));
    writeToStandardError(`${whereabouts.join("\n")}\n`);
    return interruption?.status ?? 1;
  }
}

export async function check(invocation: Invocation): Promise<number> {
  const { args, config } = invocation;
  if (args.length === 0) throw new CommandError("You must specify a file name.", MISUSED);
  if (args.length > 1) throw new CommandError("Only one file name may be specified.", MISUSED);
  const [path] = args;
  const speller = invocation.openSpeller();
  const file = open(invocation, speller, path);
  if (!isatty(0) || !isatty(1))
    throw new CommandError('"check" needs a terminal. For a report, use "lint" or "list".');
  const document = documentOf(path, file, speller);
  const proofreading = new Proofreading(document, speller);
  if (proofreading.word === undefined) return 0;
  expectWritable(path, invocation.config.retrieveBool("backup").unwrap());

  const terminal = new Terminal(invocation.localeEncoding);
  let ending: Ending | Interrupted;
  try {
    ending = await new Dialog(terminal, proofreading, {
      name: path,
      speller,
      keymap: KEYMAPS[config.retrieve("keymapping").unwrap()],
      objectionTo: (replacement) =>
        canEncode(file.encoding, document.encode(replacement, proofreading.progress.offset))
          ? undefined
          : `The file is in ${file.encoding.name}, which can not hold "${replacement}".`,
    }).run();
  } catch (thrown) {
    if (!(thrown instanceof Interrupted)) throw thrown;
    ending = thrown;
  } finally {
    terminal.close();
  }
  const status =
    ending === "abort"
      ? 0
      : keepEdits(invocation, file, proofreading, ending === "save" ? undefined : ending);
  teach(speller, proofreading.decisions, ending);
  return status;
}
