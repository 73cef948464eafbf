/** The host's operations that take snapshots of objects, and make objects of them. */
import { deserialize, serialize } from "node:v8";
import { Batching } from "../batches.ts";
import { type ClassInfo, Entry } from "../flat/entry.ts";
import type { Snapshots } from "../snapshots.ts";
import { BUNDLE, type HostCall, NO_OBJECT } from "./call.ts";
import { WireError } from "./wire.ts";

const PART: ClassInfo<Uint8Array> = { name: "part of a snapshot" };

interface Saved {
  readonly classes: readonly { readonly name: string; readonly borrowed: boolean }[];
  readonly state: unknown;
}

export class SnapshotOperations {
  /** Those of the latest snapshot, until the client has fetched what it lacks. */
  private parts: [key: string, bytes: Uint8Array][] = [];

  constructor(
    private readonly engine: Snapshots | undefined,
    private readonly classes: readonly ClassInfo<unknown>[],
  ) {}

  save(call: HostCall): void {
    const { reply } = call;
    const entries = call.entries();
    const busy = entries.findIndex(
      ({ info, target }) =>
        info === BUNDLE ||
        info.isInterface ||
        target instanceof Batching ||
        (this.engine?.isBusy(target as object) ?? true),
    );
    reply.unsigned(busy < 0 ? NO_OBJECT : busy);
    if (busy >= 0) return;
    const parts: typeof this.parts = (this.parts = []);
    const share = (key: string, bytes: Uint8Array): number => {
      const known = parts.findIndex(([other]) => other === key);
      return known < 0 ? parts.push([key, bytes]) - 1 : known;
    };
    const state = this.engine?.save(
      entries.map(({ target }) => target as object),
      share,
    );
    reply.unsigned(parts.length);
    for (const [key] of parts) reply.string(key);
    reply.bytes(
      serialize({
        classes: entries.map(({ info, borrowed }) => ({ name: info.name, borrowed })),
        state,
      } satisfies Saved),
    );
  }

  fetch({ request, reply }: HostCall): void {
    const [key, bytes] = request.choice(this.parts);
    reply.string(key);
    reply.bytes(bytes);
  }

  part(call: HostCall): void {
    call.request.string();
    call.made(PART, call.request.bytes());
  }

  /** The request's objects are those to be made, and then the parts. */
  restore(call: HostCall): void {
    const { classes, state } = read(call.request.bytes());
    const shared = call.entries(classes.length).map(({ target }) => target as Uint8Array);
    this.engine?.restore(state, shared).forEach((target, index) => {
      const info = this.classes.find(({ name }) => name === classes[index].name);
      if (info) call.replace(index, new Entry(info, target, classes[index].borrowed));
    });
  }
}

function read(bytes: Uint8Array): Saved {
  try {
    return deserialize(bytes) as Saved;
  } catch {
    throw new WireError("The saved object is damaged, or was saved by a later Node.js.");
  }
}
