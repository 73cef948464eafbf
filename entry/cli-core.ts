/** What every run of the command needs. Its other chunks are loaded on top of this one. */
import "./node-engine.ts";

export { main } from "../cli/main.ts";
