/** The host process's main loop. The C library starts it with a socket and shared memory, and nothing else. */
import { writeSync } from "node:fs";
import { createRequire } from "node:module";
import { isMainThread } from "node:worker_threads";
import type { Snapshots } from "../snapshots.ts";
import { Dispatcher, type Served } from "./dispatcher.ts";
import { type Addon, Mailbox } from "./mailbox.ts";

/** Weak references, finalizers and threads need the event loop to turn, even while calls come without a pause. */
const CALLS_PER_TURN = 256;

/** As in native/mailbox.h. */
const NEWS_SOCKET = 5;

function announce(ticket: number): void {
  try {
    writeSync(NEWS_SOCKET, Float64Array.of(ticket));
  } catch {
    // The client has gone, which the mailbox is about to find.
  }
}

/**
 * What a call has set off through promises, such as the closing of an async iterator, is done before the next call,
 * however soon that comes. A tick that a job asks for waits for all jobs, and costs far less than a turn of the loop.
 */
function afterPromiseJobs(work: () => void): void {
  void Promise.resolve().then(() => process.nextTick(work));
}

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

/** It does nothing in a thread that the host has started on its own script. */
export function serve(served: Served, addonPath: string, snapshots?: Snapshots): void {
  if (!isMainThread) return;
  const { attach } = createRequire(addonPath)(addonPath) as { attach(segment: number): Addon };
  const addon = attach(Number(process.argv[2] ?? -1));
  const mailbox = new Mailbox(addon);
  const client = {
    request: mailbox.request,
    reply: mailbox.reply,
    exchange: () => void (mailbox.send() || mailbox.receive()),
    become: addon.become,
    setUmask: (mask: number) => void process.umask(mask),
    enter,
    announce,
  };
  const dispatcher = new Dispatcher(served, client, snapshots);
  /** Whether the event loop had anything to do at its last turn. An asynchronous engine may begin something in any call. */
  let isAwaited = false;
  const work = (calls = 0): void => {
    for (;;) {
      dispatcher.answer();
      const hasRequest = mailbox.send(dispatcher.isBusy);
      if (!hasRequest || isAwaited || dispatcher.isBusy || ++calls >= CALLS_PER_TURN)
        return void setImmediate(turn, hasRequest);
      if (served.hasTasks) return afterPromiseJobs(() => work(calls));
    }
  };
  const receiveLater = served.hasTasks ? mailbox.receiver(work) : undefined;
  const turn = (hasRequest: boolean): void => {
    isAwaited =
      served.hasTasks &&
      (dispatcher.isBusy || process.getActiveResourcesInfo().some((kind) => kind !== "Immediate"));
    if (!hasRequest && isAwaited) return receiveLater?.();
    if (!hasRequest) mailbox.receive();
    work();
  };
  turn(false);
}
