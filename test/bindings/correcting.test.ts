import { describe } from "vitest";
import * as typed from "../../entry/index.ts";
import * as promises from "../../entry/promises.ts";
import { hasToolchain, PREFIX } from "../support/bindings.ts";
import { answersAlike, throughCompiled } from "../support/scenarios.ts";
import { CORRECTING_SCENARIOS } from "./correcting-scenarios.ts";
import { correctingDriver } from "./drivers/correcting.ts";

describe.each([
  ["the typed API", typed as unknown as typeof promises],
  ["its Promise form", promises],
])("%s", (_name, api) =>
  answersAlike(async (commands) => {
    const [answer, answers] = [await correctingDriver(api), [] as string[]];
    for (const command of commands) answers.push(await answer(command));
    return answers;
  }, CORRECTING_SCENARIOS),
);

describe.skipIf(!hasToolchain)("Python", () =>
  throughCompiled("correcting.py", PREFIX, CORRECTING_SCENARIOS),
);
