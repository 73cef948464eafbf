/** The engine's side of the playground. All use of Spellwright is in this file, off the page's thread. */
import {
  Config,
  DocumentCursor,
  listModes,
  type Misspelling,
  type SpellAction,
  Speller,
  SpellSession,
  type SpellSessionDoneEvent,
  type SpellSessionMisspellingEvent,
} from "spellwright";
import "spellwright/context";
import { withStoredFiles } from "spellwright/storage";

/** What the worker says unasked. */
export type Notice =
  | {
      kind: "question";
      word: string;
      line: number;
      before: string;
      written: string;
      after: string;
      suggestions: string[];
    }
  | { kind: "progress"; percent: number }
  | { kind: "personal"; words: string[] }
  | { kind: "problem"; message: string };
export type Request = { id: number; name: keyof Commands; values: unknown[] };
export type Reply = { kind: "reply"; id: number; value?: unknown; error?: string };
export type Commands = typeof commands;

const SUGGESTIONS = 6;
const CONTEXT = 44;

let speller: Speller;
let cursor: DocumentCursor;
let review: { session: SpellSession; controller: AbortController; resume?: () => void } | undefined;

const tell = (message: Notice | Reply): void => postMessage(message);
const messageOf = (thrown: unknown): string => (thrown instanceof Error ? thrown.message : String(thrown));

function open(mode: string): void {
  speller = Speller.open({ lang: "en", mode }).unwrap();
  cursor = DocumentCursor.create(speller);
}

/** Where nothing can be stored, checking goes on with the words in memory. */
async function storing(work: Parameters<typeof withStoredFiles>[0]): Promise<void> {
  try {
    await withStoredFiles(work);
  } catch (thrown) {
    tell({
      kind: "problem",
      message: `Your words will last only as long as this page. ${messageOf(thrown)}`,
    });
  }
}

async function save(): Promise<void> {
  await storing(() => speller.saveAllWordLists().unwrap());
  tell({ kind: "personal", words: speller.personalWordList() });
}

function questionOf(
  { word, offset, length, line, suggestions }: SpellSessionMisspellingEvent,
  text: string,
): Notice {
  const end = offset + length;
  const [before, after] = [text.slice(Math.max(0, offset - CONTEXT), offset), text.slice(end, end + CONTEXT)];
  return {
    kind: "question",
    word,
    line,
    // The context is cut between words.
    before: offset > CONTEXT ? before.replace(/^\S*/, "…") : before,
    written: text.slice(offset, end),
    after: end + CONTEXT < text.length ? after.replace(/\S*$/, "…") : after,
    suggestions: [...suggestions],
  };
}

const commands = {
  /** Returns each mode's name and description. */
  async start(mode: string): Promise<{ key: string; value: string }[]> {
    await storing(() => open(mode));
    if (!speller) open(mode);
    tell({ kind: "personal", words: speller.personalWordList() });
    return listModes(Config.create()).unwrap();
  },

  check(text: string, mode: string): Misspelling[] {
    const config = speller.config();
    if (config.retrieve("mode").unwrap() !== mode) config.replace("mode", mode).unwrap();
    cursor.update(text);
    return cursor.misspellings();
  },

  suggest(text: string, { offset }: Misspelling): string[] {
    cursor.update(text);
    cursor.moveTo(offset).unwrap();
    cursor.next();
    return cursor.suggestions().slice(0, SUGGESTIONS);
  },

  /** Returns the replacement as it must be written at that place of the text. */
  replace(text: string, { word, offset }: Misspelling, replacement: string): string {
    cursor.update(text);
    cursor.moveTo(offset).unwrap();
    cursor.next();
    speller.storeReplacement(word, replacement).ignore();
    void save();
    return cursor.replace(replacement).unwrap();
  },

  ignore: (word: string): void => speller.addToSession(word).unwrap(),

  async add(word: string): Promise<void> {
    speller.addToPersonal(word).unwrap();
    await save();
  },

  /** As with Aspell, a word is taken out by editing the personal file, which a new speller then reads. */
  async remove(word: string): Promise<void> {
    const old = speller;
    await withStoredFiles((files) => {
      old.saveAllWordLists().unwrap();
      for (const [path, bytes] of files) {
        const lines = new TextDecoder().decode(bytes).split("\n");
        files.set(path, new TextEncoder().encode(lines.filter((line) => line !== word).join("\n")));
      }
      open(old.config().retrieve("mode").unwrap());
    });
    for (const ignored of old.sessionWordList()) commands.ignore(ignored);
    await save();
  },

  /** Goes through the text with a `question` notice for each misspelling, and waits for each `answer`. */
  async review(text: string): Promise<SpellSessionDoneEvent> {
    const session = SpellSession.create(speller);
    const current: typeof review = (review = { session, controller: new AbortController() });
    session.setProgressResolution(1).unwrap();
    session.on("progress", tell);
    session.on("misspelling", (event) => {
      tell(questionOf(event, session.text()));
      return new Promise<void>((resume) => (current.resume = resume));
    });
    const done = await session.checkText(text, { signal: current.controller.signal });
    await save();
    return done.unwrap();
  },

  answer(action: SpellAction, replacement: string): void {
    review?.session.answer(action, replacement).unwrap();
    review?.resume?.();
    if (action === "add") void save();
  },

  cancel: (): void => review?.controller.abort(),
};

onmessage = async ({ data: { id, name, values } }: MessageEvent<Request>): Promise<void> => {
  try {
    tell({ kind: "reply", id, value: await Reflect.apply(commands[name], undefined, values) });
  } catch (thrown) {
    tell({ kind: "reply", id, error: messageOf(thrown) });
  }
};
