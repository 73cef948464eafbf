/** open.js [DIC]: prints the seconds that `Speller.open` takes in a new process, once the package is loaded. */
const { Speller } = await import(new URL("../../dist/index.js", import.meta.url).href);
const started = performance.now();
Speller.open({ master: process.argv[2] }).unwrap();
console.log((performance.now() - started) / 1000);
