import "./engine.ts";
import { format, formatFiles, resolveConfig } from "./generated/typescript/index.ts";

const results = await Promise.all([
  format("f( 1 )", { parser: "babel", semi: false }),
  format("a{b:c}", { filepath: "x.css" }),
]);
process.stdout.write(results.map((result) => result.unwrap()).join(""));

const syntax = (await format("\nf(", { parser: "babel" })).error?.as("syntax");
console.log("line", syntax?.line);

const paths = process.argv.slice(2);
console.log(JSON.stringify(await resolveConfig(paths[0])));
for await (const path of formatFiles(paths)) console.log(path);
