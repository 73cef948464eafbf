import "./node-engine.ts";

export * from "../generated/flat/index.ts";
