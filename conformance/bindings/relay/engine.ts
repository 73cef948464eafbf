import { bindEngine } from "./generated/typescript/binding.ts";
import type * as contract from "./generated/typescript/contract.ts";
import { errors } from "./generated/typescript/errors.ts";

let disposed = 0;

function token(label: string): contract.Token {
  return { label: () => label, mark: (more) => void (label += more), dispose: () => void disposed++ };
}

function hub(): contract.Hub {
  const [listeners, log, minted] = [new Set<contract.Listener>(), [] as string[], [] as contract.Token[]];
  return {
    watch: (listener) => void listeners.add(listener),
    unwatch: (listener) => listeners.delete(listener),
    send(text) {
      log.push(`>${text}`);
      for (const listener of listeners) log.push(listener.hear(text));
    },
    note: (text) => void log.push(text),
    log: () => log.join(" "),
    mint: (labels) =>
      Object.fromEntries(labels.map((label) => [label, minted[minted.push(token(label)) - 1]])),
    labels: () => minted.map((each) => each.label()).join(" "),
  };
}

function parse(text: string): bigint {
  if (/\d{20}/.test(text)) throw errors.tooLong({ why: "length" }).because("Too long.");
  return BigInt(text);
}

const PARROT: contract.Listener = {
  name: "parrot",
  hear: (text) => text + text,
  trade: () => undefined,
  finish: () => 7,
};

bindEngine({
  Token: { create: token },
  Hub: { create: hub },
  describe: (listener) =>
    `${listener.name} ${listener.trade([token("x"), token("y")])?.label() ?? "nothing"} ${listener.finish?.() ?? "unfinished"}`,
  parrot: () => PARROT,
  parse,
  oldParse: parse,
  overflow: () => 4294967301,
  crash() {
    throw new TypeError("Oops.");
  },
  disposed: () => disposed,
  same: (given) => given,
});
