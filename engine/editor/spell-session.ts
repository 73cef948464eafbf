/**
 * KSpell's checker, as something to poll. A task is a generator of events: it stands still at a
 * `misspelling` for as long as the caller takes, and reads the answer when it is polled again.
 *
 * A slice of work is measured in words and never in time, so the same calls always give the same events.
 * C depends on that when it replays them after a fork.
 */
import type * as contract from "../../generated/typescript/contract.ts";
import { errors } from "../../generated/typescript/errors.ts";
import type {
  Misspelling,
  SpellAction,
  SpellOutcome,
  SpellSessionEvent,
} from "../../generated/typescript/types.ts";
import { attempt } from "../../runtime/result.ts";
import type { Place, Restorer, Saver } from "../archive.ts";
import type { Speller } from "../speller.ts";
import { type Draft, ListDraft, TextDraft } from "./draft.ts";

const STEPS_PER_POLL = 256;

/** What it returns is its last event. */
type Task = Generator<SpellSessionEvent, SpellSessionEvent>;

type Life = "new" | "ready" | "dead";

interface SavedSession {
  readonly speller: Place;
  readonly life: Life;
  readonly resolution: number;
  readonly corrections: Map<string, string>;
  readonly ignored: Set<string>;
  readonly text: string;
}

export class SpellSession implements contract.SpellSession {
  private life: Life = "new";
  private resolution = 10;
  /** What "replace all" has settled, by misspelling. */
  private corrections = new Map<string, string>();
  /** What "ignore all" has settled, where the speller's session list would not take the word. */
  private ignored = new Set<string>();

  private task: Task | undefined;
  private draft: Draft;
  /** The misspelling that awaits an answer, and the correction that the answer gave. */
  private question: string | undefined;
  private correction: string | undefined;
  private ending: SpellOutcome | undefined;

  constructor(private readonly speller: Speller) {
    this.draft = new ListDraft(speller, []);
  }

  static restore(this: void, saved: SavedSession, restorer: Restorer): SpellSession {
    const session = new SpellSession(restorer.object(saved.speller) as Speller);
    session.life = saved.life;
    session.resolution = saved.resolution;
    session.corrections = saved.corrections;
    session.ignored = saved.ignored;
    session.draft = new ListDraft(session.speller, [saved.text]);
    return session;
  }

  /** A task is a generator, which cannot be saved. */
  get isBusy(): boolean {
    return this.task !== undefined;
  }

  save(saver: Saver): SavedSession {
    const { life, resolution, corrections, ignored } = this;
    return { speller: saver.object(this.speller), life, resolution, corrections, ignored, text: this.text() };
  }

  start(): void {
    this.begin(() => this.endingWith(() => this.getReady()));
  }

  checkText(text: string): void {
    this.begin(() => this.check((this.draft = new TextDraft(this.speller, text))));
  }

  checkList(words: readonly string[]): void {
    this.begin(() => this.check((this.draft = new ListDraft(this.speller, words))));
  }

  checkWord(word: string): void {
    if (!/^\S+$/.test(word)) throw errors.invalidWord({ word }).because("It is not one word.");
    this.checkList([word]);
  }

  shutDown(): void {
    this.begin(() => {
      this.speller.saveAllWordLists();
      this.life = "dead";
      return this.endingWith(() => ({ kind: "death" }));
    });
  }

  nextEvent(): SpellSessionEvent | undefined {
    const { task } = this;
    // A task that throws is over too.
    this.task = this.question = undefined;
    const step = task?.next();
    if (!step?.done) this.task = task;
    return step?.value;
  }

  cancel(): void {
    if (this.task) this.ending = "cancelled";
    this.question = undefined;
  }

  answer(action: SpellAction, replacement: string): void {
    const { question: word, speller } = this;
    if (word === undefined) throw errors.invalidCall().because("No misspelling awaits an answer.");
    if (action === "replace" || action === "replace-all") {
      if (replacement === "") throw errors.invalidCall().because("To replace a word, give a replacement.");
      this.correction = replacement;
      if (action === "replace-all") this.corrections.set(word, replacement);
      // A correction that cannot be remembered, such as one of two lines, is still good for the text.
      attempt(() => speller.storeReplacement(word, replacement)).ignore();
    } else if (action === "add") speller.addToPersonal(word);
    else if (action === "ignore-all" && !attempt(() => speller.addToSession(word)).ok) this.ignored.add(word);
    else if (action === "stop") this.ending = "stopped";
    else if (action === "cancel") this.ending = "cancelled";
    this.question = undefined;
  }

  setProgressResolution(percent: number): void {
    if (percent < 1 || percent > 100)
      throw errors.invalidCall().because(`The progress resolution is from 1 to 100, not ${percent}.`);
    this.resolution = percent;
  }

  text(): string {
    return this.draft.text;
  }

  encoding(): string {
    return this.speller.encoding();
  }

  fallbackEncoding(): string | undefined {
    return this.speller.state.fallbackEncoding;
  }

  private begin(makeTask: () => Task): void {
    if (this.life === "dead") throw errors.invalidCall().because("The session has been shut down.");
    if (this.task)
      throw errors.invalidCall().because("A task is under way. Let it end, or cancel it, first.");
    this.ending = undefined;
    this.task = makeTask();
  }

  private *endingWith(last: () => SpellSessionEvent): Task {
    yield { kind: "working" };
    return last();
  }

  private getReady(): SpellSessionEvent {
    void this.speller.state.suggester;
    this.life = "ready";
    return { kind: "ready" };
  }

  private *check(draft: Draft): Task {
    if (this.life === "new") yield this.getReady();
    if (!this.ending) yield* this.goThrough(draft);
    const { ending: outcome = "finished" } = this;
    if (outcome === "cancelled") draft.revert();
    const { text, position, words, index } = draft;
    return { kind: "done", outcome, text, position, words, index };
  }

  /** Whenever it has given an event, the caller may have ended the check. */
  private *goThrough(draft: Draft): Generator<SpellSessionEvent, void> {
    let [steps, told] = [0, 0];
    for (const misspelling of draft.steps()) {
      const percent = Math.floor((100 * draft.progress) / this.resolution) * this.resolution;
      if (percent > told) yield { kind: "progress", percent: (told = percent) };
      else if (++steps % STEPS_PER_POLL === 0) yield { kind: "working" };
      if (misspelling && !this.ending) yield* this.settle(misspelling, draft);
      if (this.ending) return;
    }
    if (told < 100) yield { kind: "progress", percent: 100 };
  }

  private *settle(misspelling: Misspelling, draft: Draft): Generator<SpellSessionEvent, void> {
    const { word, offset } = misspelling;
    const { index } = draft;
    if (this.ignored.has(word)) return;
    this.correction = this.corrections.get(word);
    if (this.correction === undefined) {
      const { speller } = this;
      const around = draft.around();
      let suggestions: string[] | undefined;
      this.question = word;
      yield {
        kind: "misspelling",
        ...misspelling,
        index,
        // They cost far more than all the rest, and a caller that only marks words never reads them.
        get suggestions() {
          return (suggestions ??= speller.suggestInContext(word, ...around()));
        },
      };
    }
    if (this.correction !== undefined && !this.ending)
      yield { kind: "corrected", word, offset, index, ...draft.correct(this.correction) };
  }
}
