// The figures of docs/performance.md: npm run bench, or npm run bench -- ROW [ROW …]
import { cpus, loadavg, totalmem } from "node:os";
import { closeAll } from "./support.js";

const ROWS = ["slider", "chapters", "chain", "sweep", "size", "keystroke", "scale", "long", "ode", "command"];

// `chapters:forging` keeps to the chapters whose path has that text.
const asked = (process.argv.length > 2 ? process.argv.slice(2) : ROWS).map((text) => text.split(":"));
const unknown = asked.find(([name]) => !ROWS.includes(name));
if (unknown) {
  console.error(`There is no row ${unknown[0]}: choose among ${ROWS.join(", ")}`);
  process.exit(2);
}

const machine = `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`${machine}, Node ${process.versions.node}`);
for (const [name, filter] of asked) {
  console.log(`\n${name} (load average ${loadavg()[0].toFixed(1)})`);
  try {
    await (await import(`./rows/${name}.js`)).measure(filter);
  } finally {
    await closeAll();
  }
}
