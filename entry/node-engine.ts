/** Joins the generated surfaces to the engine, under Node. Every entry point for Node imports this first. */
import { createEngine } from "../engine/engine.ts";
import { bindEngine } from "../generated/typescript/binding.ts";
import { reportUnhandledErrors } from "../runtime/unhandled.ts";
import { nodePlatform } from "./node-platform.ts";

bindEngine(createEngine(nodePlatform));
process.on("exit", reportUnhandledErrors);
