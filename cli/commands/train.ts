/** `train`: makes a language model of the prose of files, a piece at a time. */
import { closeSync, existsSync, openSync, readSync } from "node:fs";
import { type DocumentChecker, ModelTrainer, type Speller } from "../../generated/typescript/index.ts";
import { saveFile } from "../../runtime/node/user-file.ts";
import type { Encoding } from "../../runtime/text/encoding.ts";
import { cannotWrite } from "../check/saving.ts";
import { CommandError } from "../failure.ts";
import { BinaryInput, Input } from "../input.ts";
import { guessedEncoding, type Invocation } from "../invocation.ts";
import { allItemsOf, ProjectSpellers } from "../lint/context.ts";
import { reportedName } from "../lint/inspector.ts";
import { STANDARD_INPUT, type Target, TargetFinder } from "../lint/targets.ts";
import { counted, printable, writeToStandardError } from "../output.ts";
import { binaryFile, cannotRead, checkerFor } from "../text-file.ts";

const USAGE = "train --output FILE [PATH...]";
const MODEL_MARK = "SPELLNGM";

/** A slip in the order of the arguments must not cost the user a text. */
function expectReplaceable(path: string): void {
  if (!existsSync(path)) return;
  const start = Buffer.alloc(MODEL_MARK.length);
  let size: number;
  try {
    const descriptor = openSync(path, "r+");
    size = readSync(descriptor, start, 0, start.length, 0);
    closeSync(descriptor);
  } catch (thrown) {
    throw cannotWrite(path, thrown);
  }
  if (size > 0 && start.toString() !== MODEL_MARK)
    throw new CommandError(
      `The file "${path}" exists, and is not a language model. Remove it, or give another name.`,
    );
}

function learn(target: Target, trainer: ModelTrainer, speller: Speller, invocation: Invocation): void {
  const name = reportedName(target);
  let descriptor = 0;
  try {
    if (target.path !== STANDARD_INPUT) descriptor = openSync(target.path, "r");
  } catch (thrown) {
    throw cannotRead(name, thrown);
  }
  try {
    const warn = (encoding: Encoding): void =>
      invocation.warn(guessedEncoding(`The file "${name}"`, encoding));
    let checker: DocumentChecker | undefined;
    for (const text of new Input(invocation.decodingRules(speller), warn, descriptor).pieces())
      trainer.add((checker ??= checkerFor(speller, target.path, { text })).filtered(text));
    trainer.add("\n\n");
  } catch (thrown) {
    if (!(thrown instanceof BinaryInput)) throw thrown;
    if (target.isNamed) throw new CommandError(binaryFile(name));
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

export function train(invocation: Invocation): void {
  const { args, line, config } = invocation;
  const path = line.options.get("output");
  if (!path) throw new CommandError(`Usage: spellwright [options] ${USAGE}`);
  expectReplaceable(path);
  // The model that is configured may be the one that is about to be made.
  config.replace("language-model", "none").unwrap();
  const speller = invocation.openSpeller();
  const finder = new TargetFinder(
    new ProjectSpellers(invocation).projects,
    allItemsOf("exclude", invocation, config),
    (message) => {
      throw new CommandError(message);
    },
  );
  const trainer = ModelTrainer.create();
  for (const target of finder.find(args.length > 0 ? args : [STANDARD_INPUT]))
    learn(target, trainer, speller, invocation);
  if (trainer.wordCount() === 0) throw new CommandError("The text has no word to make a model from.");
  const model = trainer.model().unwrap();
  try {
    saveFile(path, model);
  } catch (thrown) {
    throw cannotWrite(path, thrown);
  }
  writeToStandardError(
    `Made ${printable(path)} from ${counted(trainer.wordCount(), "word")}. To use it, set language-model.\n`,
  );
}
