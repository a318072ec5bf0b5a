// Saves the optimised machine code of a WebAssembly file, for src/solvers/machine-code.ts. The build gives the flags.
const { readFileSync, renameSync, writeFileSync } = require('node:fs');
const { runInThisContext } = require('node:vm');

const [wasm, code] = process.argv.slice(2);
const serialize = runInThisContext('(module) => %SerializeWasmModule(module)');
// V8 does not notice a file that was cut short.
writeFileSync(`${code}.new`, Buffer.from(serialize(new WebAssembly.Module(readFileSync(wasm)))));
renameSync(`${code}.new`, code);
