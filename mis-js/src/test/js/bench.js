// Times the package. Usage: node bench.js [BOXES.csv], with the columns xmin, ymin, xmax and ymax; else 3,000 random labels.
// PutsOnTheJvm then runs the same loop on the same boxes.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { boxes } from "geomis";
import RBush from "rbush";

let state = 1;
function random() {
  state = (state * 48271) % 2147483647;
  return state / 2147483647;
}

function read(file) {
  const [header, ...rows] = readFileSync(file, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((row) => ["xmin", "ymin", "xmax", "ymax"].map((name) => Number(row[header.indexOf(name)])));
}

function label() {
  const [x, y] = [1200 * random(), 800 * random()];
  return [x, y, x + 30 + 60 * random(), y + 14];
}

const shapes = (process.argv[2] ? read(process.argv[2]) : Array.from({ length: 3000 }, label))
  .map((shape) => [random(), shape])
  .sort((a, b) => a[0] - b[0])
  .map(([, shape]) => shape);
writeFileSync("bench.txt", shapes.map((shape) => shape.join(" ")).join("\n"));

const loading = performance.now();
const first = await boxes({ effort: Number(process.env.EFFORT ?? 0.01) });
const start = performance.now();
const { added } = first.putAll(shapes.map((shape, id) => ({ id, shape })));
console.log(`loading: ${(start - loading).toFixed(0)} ms`);
console.log(`first batch of ${shapes.length}: ${(performance.now() - start).toFixed(0)} ms, ${added.length} selected`);

const contenders = {
  async geomis() {
    const set = await boxes();
    for (let id = 0; id < shapes.length; id++) {
      set.put(id, shapes[id]);
    }
    return set.selected().length;
  },
  rbush() {
    const tree = new RBush();
    for (const [minX, minY, maxX, maxY] of shapes) {
      const entry = { minX, minY, maxX, maxY };
      if (!tree.collides(entry)) {
        tree.insert(entry);
      }
    }
    return tree.all().length;
  },
};
for (const [name, pass] of Object.entries(contenders)) {
  const times = [];
  let selected;
  while (times.length < 400) {
    const before = performance.now();
    selected = await pass();
    times.push(performance.now() - before);
  }
  const median = times.slice(300).sort((a, b) => a - b)[50];
  console.log(`${name}: ${((1000 * median) / shapes.length).toFixed(2)} µs a put, ${selected} selected`);
}
const home = process.env.MIS_JS;
const classes = `${home}/target/test-classes:${home}/../mis-cli/target/mis.jar`;
execFileSync("java", ["-cp", classes, "org.geomis.js.PutsOnTheJvm", "bench.txt"], { stdio: "inherit" });
