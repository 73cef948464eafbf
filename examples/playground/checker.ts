/** The page's side of the worker: its commands as promises, and its notices as listeners. */
import type { Commands, Notice, Reply, Request } from "./worker.ts";

const STOPPED = "The checker has stopped. Reload the page.";

const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
const waiting = new Map<number, (reply: Reply) => void>();
let lastId = 0;
let hasStopped = false;

worker.addEventListener("message", ({ data }: MessageEvent<Notice | Reply>) => {
  if (data.kind === "reply") waiting.get(data.id)?.(data);
});

worker.addEventListener("error", () => {
  hasStopped = true;
  for (const [id, settle] of waiting) settle({ kind: "reply", id, error: STOPPED });
});

export function ask<Name extends keyof Commands>(
  name: Name,
  ...values: Parameters<Commands[Name]>
): Promise<Awaited<ReturnType<Commands[Name]>>> {
  if (hasStopped) return Promise.reject(new Error(STOPPED));
  const id = ++lastId;
  worker.postMessage({ id, name, values } satisfies Request);
  return new Promise((resolve, reject) => {
    waiting.set(id, ({ value, error }) => {
      waiting.delete(id);
      if (error === undefined) resolve(value as Awaited<ReturnType<Commands[Name]>>);
      else reject(new Error(error));
    });
  });
}

export function onNotice<Kind extends Notice["kind"]>(
  kind: Kind,
  listener: (notice: Extract<Notice, { kind: Kind }>) => void,
): void {
  worker.addEventListener("message", ({ data }: MessageEvent<Extract<Notice, { kind: Kind }>>) => {
    if (data.kind === kind) listener(data);
  });
}
