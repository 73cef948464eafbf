/** The host process's main loop. The C library starts it with a socket and shared memory, and nothing else. */
import { createRequire } from "node:module";
import { Dispatcher, type Served } from "./dispatcher.ts";

/** native/addon.cc. A wait gives the size of a request, or one of the two codes below. */
interface Addon {
  readonly requests: ArrayBuffer;
  readonly replies: ArrayBuffer;
  /** Sends a reply of that size, then watches briefly for the next request. */
  exchange(replySize: number): number;
  /** Sleeps until there is a request. */
  wait(): number;
}

const IDLE = -1;
const CLIENT_GONE = -2;

function enter(folder: string, variables: readonly string[]): void {
  for (const name of Object.keys(process.env)) Reflect.deleteProperty(process.env, name);
  for (const variable of variables) {
    const equals = variable.indexOf("=", 1);
    if (equals > 0) process.env[variable.slice(0, equals)] = variable.slice(equals + 1);
  }
  try {
    process.chdir(folder);
  } catch {
    // The client's folder has been removed. Only relative paths suffer, as they do in the client.
  }
}

export function serve(served: Served, addonPath: string): void {
  const addon = createRequire(addonPath)(addonPath) as Addon;
  const dispatcher = new Dispatcher(served, {
    requests: new Uint8Array(addon.requests),
    replies: new Uint8Array(addon.replies),
    enter,
    exchange(size) {
      const soon = addon.exchange(size);
      const next = soon === IDLE ? addon.wait() : soon;
      return next === CLIENT_GONE ? process.exit(0) : next;
    },
  });
  const work = (): void => {
    let size = addon.wait();
    while (size >= 0) size = addon.exchange(dispatcher.answer(size));
    // A turn of the event loop before each sleep lets weak references and finalizers do their work.
    if (size === IDLE) setImmediate(work);
    else if (size === CLIENT_GONE) process.exit(0);
  };
  work();
}
