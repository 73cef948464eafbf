import { main } from "./cli-core.ts";

void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
