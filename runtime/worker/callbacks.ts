/**
 * The objects of interfaces, across threads. Each stays in the thread that made it, and the other has a stand-in.
 *
 * The engine calls a callback without waiting, and the callback may use what the engine lends it. So a stand-in's call
 * blocks its thread until the answer comes, and meanwhile answers what the other thread asks. Both sides are alike.
 */
import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { messageOf } from "../error.ts";
import { type Line, type Outcome, outcomeOf, replacing, type Shared } from "./messages.ts";

/** What stands for an implementation, or for something that a callback threw, in a message. */
interface Lent {
  readonly "the lent": number;
  readonly owner: Side;
  readonly form: "object" | "function" | "error";
  readonly members: readonly (readonly [name: string, isMethod: boolean])[];
  readonly message?: string;
}

type Message =
  /** With no `args` it gets a field, and with no `name` it calls a function. */
  | { readonly question: number; readonly of: number; readonly name?: string; readonly args?: unknown }
  | { readonly answer: number; readonly outcome: Outcome }
  /** A stand-in has gone, which had been sent so many times. */
  | { readonly release: number; readonly count: number };

type Members = Record<string, (...args: unknown[]) => unknown>;

/** How one side writes and reads the objects of classes. Each gives nothing for anything else. */
export interface Classes {
  refer(object: object): unknown;
  adopt(object: object): unknown;
}

export enum Side {
  Client,
  Worker,
}

/** After a counter for each side, which rises with each message to it, comes this mark of the worker's end. */
const ENDED = 2;

/** The two ends, by their sides. */
export function newLine(): [Line, Line] {
  const { port1, port2 } = new MessageChannel();
  const bells = new Int32Array(new SharedArrayBuffer(12));
  return [
    { port: port1, bells },
    { port: port2, bells },
  ];
}

export class Callbacks {
  private readonly port: MessagePort;
  private readonly bells: Int32Array;
  /** Our own, with how often each has been sent and not released. */
  private readonly lent = new Map<number, { readonly object: object; count: number }>();
  private readonly numbers = new WeakMap<object, number>();
  private readonly standIns = new Map<
    number,
    { readonly object: WeakRef<object>; readonly sent: { count: number } }
  >();
  private readonly origins = new WeakMap<object, Lent>();
  private readonly collected = new FinalizationRegistry<{ release: number; sent: { count: number } }>(
    ({ release, sent }) => {
      if (this.standIns.get(release)?.sent === sent) this.standIns.delete(release);
      this.send({ release, count: sent.count });
    },
  );
  private readonly answers = new Map<number, Outcome>();
  private last = 0;

  constructor(
    line: Line,
    private readonly side: Side,
    private readonly library: Shared,
    private readonly classes: Classes,
  ) {
    [this.port, this.bells] = [line.port as MessagePort, line.bells];
    this.port.on("message", (message: Message) => this.receive(message)).unref();
  }

  /** From now on nobody waits for the worker. */
  end(): void {
    Atomics.store(this.bells, ENDED, 1);
    this.ring(Side.Client);
  }

  /** A copy of `value` that can be sent. */
  pack(value: unknown): unknown {
    return replacing(
      value,
      (object) => this.classes.refer(object) ?? this.origins.get(object) ?? this.lendIfCallable(object),
    );
  }

  unpack(value: unknown): unknown {
    return replacing(value, (object) =>
      "the lent" in object ? this.borrow(object as Lent) : this.classes.adopt(object),
    );
  }

  /** An exception that has come from the other side goes back as itself. */
  failureOf(thrown: unknown): Outcome {
    const origin = this.origins.get(thrown as object);
    return origin ? { lentThrown: origin } : outcomeOf(thrown);
  }

  /** Gives the value, which may still be packed, or throws. */
  settle(outcome: Outcome): unknown {
    if ("value" in outcome) return outcome.value;
    if ("failure" in outcome) throw this.library.error(outcome.failure);
    throw "thrown" in outcome ? outcome.thrown : this.unpack(outcome.lentThrown);
  }

  private lendIfCallable(object: object): Lent | undefined {
    if (typeof object === "function") return this.lend(object, { form: "function", members: [] });
    if (object instanceof Promise) throw new TypeError("A callback answers at once, and not with a promise.");
    if (Array.isArray(object)) return undefined;
    const members = this.library.members
      .filter((name) => name in object && (object as Members)[name] !== ({} as Members)[name])
      .map((name) => [name, typeof (object as Members)[name] === "function"] as const);
    return members.some(([, isMethod]) => isMethod)
      ? this.lend(object, { form: "object", members })
      : undefined;
  }

  private lend(object: object, shape: Omit<Lent, "the lent" | "owner">): Lent {
    const number = this.numbers.get(object) ?? ++this.last;
    const entry = this.lent.get(number) ?? { object, count: 0 };
    this.numbers.set(object, number);
    this.lent.set(number, entry);
    entry.count++;
    return { "the lent": number, owner: this.side, ...shape };
  }

  private borrow(lent: Lent): object | undefined {
    const number = lent["the lent"];
    if (lent.owner === this.side) return this.lent.get(number)?.object;
    const known = this.standIns.get(number);
    let object = known?.object.deref();
    if (known && object) known.sent.count++;
    else {
      const sent = { count: 1 };
      object = this.standIn(lent);
      this.standIns.set(number, { object: new WeakRef(object), sent });
      this.origins.set(object, lent);
      this.collected.register(object, { release: number, sent });
    }
    return object;
  }

  private standIn({ "the lent": of, form, members, message }: Lent): object {
    if (form === "error") return new Error(message);
    if (form === "function") return (...args: unknown[]) => this.ask(of, undefined, args);
    const object = {};
    for (const [name, isMethod] of members) {
      // A method that is taken off its object must keep that from being released.
      const value = Object.assign((...args: unknown[]) => this.ask(of, name, args), { object });
      const member = isMethod ? { value } : { get: () => this.ask(of, name) };
      Object.defineProperty(object, name, { ...member, enumerable: true });
    }
    return object;
  }

  private ask(of: number, name: string | undefined, args?: unknown[]): unknown {
    const { bells, side, answers } = this;
    const question = ++this.last;
    this.send({ question, of, name, args: this.pack(args) });
    for (;;) {
      const outcome = answers.get(question);
      if (outcome && answers.delete(question)) return this.unpack(this.settle(outcome));
      const rung = Atomics.load(bells, side);
      const next = receiveMessageOnPort(this.port);
      if (next) this.receive(next.message as Message);
      else if (Atomics.load(bells, ENDED)) throw this.library.unavailable("The worker has ended.");
      else Atomics.wait(bells, side, rung);
    }
  }

  private receive(message: Message): void {
    if ("answer" in message) return void this.answers.set(message.answer, message.outcome);
    if ("release" in message) {
      const entry = this.lent.get(message.release);
      if (entry && (entry.count -= message.count) <= 0) this.lent.delete(message.release);
      return;
    }
    const { question, of, name, args } = message;
    try {
      const holder = this.lent.get(of)?.object as Members & Members[string];
      const given = this.unpack(args) as unknown[] | undefined;
      const value =
        name === undefined ? holder(...(given ?? [])) : given ? holder[name](...given) : holder[name];
      this.send({ answer: question, outcome: { value: this.pack(value) } });
    } catch (thrown) {
      const outcome = this.failureOf(thrown);
      const isLent = "thrown" in outcome && Object(thrown) === thrown;
      const shape = { form: "error", members: [], message: messageOf(thrown) } as const;
      this.send({
        answer: question,
        outcome: isLent ? { lentThrown: this.lend(thrown as object, shape) } : outcome,
      });
    }
  }

  private send(message: Message): void {
    this.port.postMessage(message);
    this.ring(this.side === Side.Client ? Side.Worker : Side.Client);
  }

  private ring(side: Side): void {
    Atomics.add(this.bells, side, 1);
    Atomics.notify(this.bells, side);
  }
}
