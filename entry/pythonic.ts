import "./node-engine.ts";

export * from "../generated/pythonic/index.ts";
