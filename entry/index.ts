import "./node-engine.ts";

export * from "../generated/typescript/index.ts";
