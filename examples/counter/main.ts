import "./engine.ts";
import { Counter, join } from "./generated/typescript/index.ts";

const counter = Counter.create(3);
counter.watch({ moved: ({ count }) => console.log(count) });
counter.step("up", 3).unwrap();
console.log(counter.step().error?.message);
console.log(counter.read().full ? "full" : "not full");
console.log(join(["one", "two"]));
