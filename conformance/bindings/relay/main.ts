import "./engine.ts";
import {
  describe,
  disposed,
  errors,
  Hub,
  type Listener,
  overflow,
  parrot,
  parse,
  RelayError,
  same,
} from "./generated/typescript/index.ts";
import { Token } from "./generated/typescript/index.ts";

const hub = Hub.create();
const mine = new Error("mine");
const listener: Listener = {
  name: "ear",
  hear(text) {
    if (text === "refuse") throw errors.refused({ why: "no" });
    if (text === "throw") throw mine;
    hub.note(`(${hub.log()})`);
    return `heard-${text}`;
  },
  trade: (tokens) => tokens[1],
};
function thrownBy(work: () => unknown): unknown {
  try {
    return work();
  } catch (thrown) {
    return thrown;
  }
}

hub.watch(listener);
hub.send("a").unwrap();
console.log(hub.log());
const { error } = hub.send("refuse");
console.log(error?.isA("refused"), error?.message);
console.log(thrownBy(() => hub.send("throw")) === mine);
console.log(describe(listener));
console.log(parrot().hear("ab"), describe(parrot()));
console.log(hub.unwatch(listener), hub.unwatch(listener));
hub.mint(["p", "q"]).q.mark("!");
console.log(hub.labels());
console.log(String(parse("-9223372036854775808").unwrap()), parse("1".repeat(20)).error?.isA("refused"));
const bug = thrownBy(overflow);
console.log(bug instanceof RelayError && bug.code, String(bug).includes("4294967301"));

const [token, before] = [Token.create("t"), disposed()];
const again = same(token);
console.log(again === token && again.label(), disposed() - before);
token[Symbol.dispose]();
console.log(disposed() - before);
