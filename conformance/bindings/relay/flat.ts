import "./engine.ts";
import * as c from "./generated/flat/index.ts";
import { errors } from "./generated/typescript/errors.ts";

const hub = c.new_relay_hub();
const mine = new Error("mine");
const listener = c.new_relay_listener({
  name: () => "ear",
  hear(text) {
    if (text === "refuse") throw errors.refused({ why: "no" });
    if (text === "throw") throw mine;
    c.relay_hub_note(hub, `(${c.relay_hub_log(hub)})`);
    return `heard-${text}`;
  },
  trade: (tokens) => c.relay_retain(tokens[1]),
});
function thrownBy(work: () => unknown): unknown {
  try {
    return work();
  } catch (thrown) {
    return thrown;
  }
}
const wasRefused = (): boolean => c.relay_error_is_a(c.relay_last_error(), c.relay_failure_refused) === 1;

c.relay_hub_watch(hub, listener);
c.relay_hub_send(hub, "a");
console.log(c.relay_hub_log(hub));
console.log(!c.relay_hub_send(hub, "refuse") && wasRefused(), c.relay_hub_error_message(hub));
console.log(thrownBy(() => c.relay_hub_send(hub, "throw")) === mine);
console.log(c.relay_describe(listener));
console.log(c.relay_listener_hear(c.relay_parrot(), "ab"), c.relay_describe(c.relay_parrot()));
console.log(c.relay_hub_unwatch(hub, listener) === 1, c.relay_hub_unwatch(hub, listener) === 1);
c.relay_token_mark(c.relay_hub_mint(hub, ["p", "q"])?.q ?? c.NULL, "!");
console.log(c.relay_hub_labels(hub));
console.log(
  String(c.relay_parse("-9223372036854775808")),
  c.relay_parse("1".repeat(20)) === -1n && wasRefused(),
);
const bug = thrownBy(c.relay_overflow) as { code: string };
console.log(bug.code, String(bug).includes("4294967301"));

const [token, before] = [c.new_relay_token("t"), c.relay_disposed()];
const again = c.relay_same(token);
c.delete_relay_token(token);
console.log(c.relay_token_label(again), c.relay_disposed() - before);
c.delete_relay_token(again);
console.log(c.relay_disposed() - before);
