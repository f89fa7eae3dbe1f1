import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { test } from "node:test";
import { boxes, discs, intervals } from "geomis";
import { replay } from "./replay.js";

const A = [0, 0, 40, 12];
const run = (script) => execFileSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" });

test("it gives the JVM's answers", async () => {
  const { count, differences } = await replay(
    JSON.parse(readFileSync(`${process.env.MIS_JS}/target/transcripts.json`)),
  );
  assert.deepEqual(differences, []);
  assert.ok(count > 25_000);
});

test("the manual's examples print what they say", () => {
  const examples = [...readFileSync("node_modules/geomis/README.md", "utf8").matchAll(/```js\n(.*?)```/gs)]
    .map((match) => match[1])
    .filter((script) => script.includes("console.log"));
  assert.ok(examples.length >= 2);
  for (const script of examples) {
    const said = [...script.matchAll(/console\.log.*\/\/ (.*)/g)].map((match) => match[1]);
    assert.deepEqual(run(script).trim().split("\n"), said);
  }
});

test("the package is small, and has its notices", () => {
  assert.ok(statSync(process.env.PACKED).size <= 350_000);
  assert.match(readFileSync("node_modules/geomis/NOTICE", "utf8"), /TeaVM.*Guava.*HPPC.*END OF TERMS.*QOS\.ch/s);
});

test("it says what is missing where there is no garbage collection", () => {
  for (const lack of ["WebAssembly.validate = () => false", "delete globalThis.WebAssembly"]) {
    const script = `import { boxes } from "geomis"; ${lack}; await boxes().catch((error) => console.log(error.message));`;
    assert.match(run(script), /needs WebAssembly with garbage collection/);
  }
});

test("ids keep their type, and sets do not share them", async () => {
  const [one, other] = await Promise.all([intervals(), discs()]);
  const ids = [1, "1", "", 0, "__proto__", "{0}", 0.5, 1e300];
  assert.deepEqual(one.putAll(ids.map((id, i) => ({ id, shape: [i, i + 1] }))).added, ids);
  assert.deepEqual(other.put(1, new Float32Array([0, 0, 1])).added, [1]);
  assert.deepEqual(one.removeAll([1, 1, "unknown"]).removed, [1]);
  assert.deepEqual([one.has(1), one.has("1"), other.isSelected(1), one.size], [false, true, true, 7]);
});

test("a snapshot of version 1 restores whole", async () => {
  const stored = JSON.parse(readFileSync("snapshot-1.json"));
  const set = await boxes();
  assert.deepEqual(set.restore(stored), { added: [], removed: [], moved: [] });
  assert.deepEqual(set.snapshot(), stored);
  assert.deepEqual(set.blockers("7"), ["lake"]);
});

test("an iterable may call the set that it is given to", async () => {
  const set = await boxes();
  set.put("old", A);
  function* items() {
    yield { id: "a", shape: [50, 0, 60, 1] };
    set.remove("old");
    yield { id: "b", shape: A };
  }
  assert.deepEqual(set.putAll(items()).added.sort(), ["a", "b"]);
});

const good = { id: "new", shape: [100, 0, 140, 12] };
for (const [call, kind, message] of [
  [(set) => set.put({}, A), TypeError, /an id must be a string or a finite number, not an object/],
  [(set) => set.put(NaN, A), TypeError, /not NaN/],
  [(set) => set.put(Infinity, A), TypeError, /not Infinity/],
  [
    (set) => set.put("a", [0, 0, 1]),
    TypeError,
    /cannot put "a": a shape must be \[xMin, yMin, xMax, yMax\], not \[0, 0, 1\]/,
  ],
  [(set) => set.put("a", []), TypeError, /a shape must be/],
  [(set) => set.put("a", [0, "0", 1, 1]), TypeError, /yMin must be a finite number, not "0"/],
  [(set) => set.put("a", [0, 0, NaN, 1]), RangeError, /xMax must be a finite number/],
  [(set) => set.put("Bern", [5, 0, 1, 1]), RangeError, /cannot put "Bern": the maximum 1.0 is below the minimum 5.0/],
  [(set) => set.put("a", A, { weight: -1 }), RangeError, /cannot put "a": the weight must be finite and not negative/],
  [(set) => set.put("a", A, { weight: [1, 2] }), RangeError, /the weights number 2, and the shapes 1/],
  [(set) => set.put("a", A, { priority: Infinity }), RangeError, /the priority must be a finite number/],
  [(set) => set.put("a", A, { wieght: 2 }), TypeError, /there is no option "wieght"/],
  [(set) => set.put("a", A, 2), TypeError, /the options must be an object/],
  [(set) => set.put("a", [A, A], { obstacle: true }), TypeError, /an obstacle has one shape/],
  [(set) => set.put("a", Array(257).fill(A)), RangeError, /"a" has 257 alternatives/],
  [(set) => set.putAll([good, { id: "Bern", shape: [0, 2, 1, 1] }]), RangeError, /cannot put "Bern"/],
  [(set) => set.putAll([good, ["a", A]]), TypeError, /item 1 must be an object/],
  [(set) => set.removeAll("Bern"), TypeError, /the ids must be an array/],
  [(set) => set.removeAll(["Bern", null]), TypeError, /an id must be/],
  [(set) => set.restore({ version: 2 }), TypeError, /no snapshot of version 1/],
  [(set) => set.restore(set.snapshot()), RangeError, /only an empty set/],
]) {
  test(`${call} is refused, and changes nothing`, async () => {
    const set = await boxes();
    set.put("Bern", A);
    const before = set.snapshot();
    assert.throws(() => call(set), { constructor: kind, message });
    assert.deepEqual([set.snapshot(), set.size, set.has("new"), set.has("a")], [before, 1, false, false]);
    assert.deepEqual(set.put("new", good.shape).added, ["new"]);
  });
}

test("a broken snapshot is refused", async () => {
  const set = await boxes();
  assert.throws(() => set.restore({ version: 1, items: [good, good], selected: [] }), /the id "new" repeats/);
  assert.throws(() => set.restore({ version: 1, items: [good], selected: [["x", 0]] }), /"x" is not among the items/);
  assert.equal(set.size, 0);
});

test("bad options are refused", async () => {
  await assert.rejects(boxes({ lanes: 2 }), { constructor: TypeError, message: /no option "lanes"/ });
  await assert.rejects(boxes({ inertia: "1" }), TypeError);
  for (const options of [
    { inertia: -1 },
    { effort: NaN },
    { maxChanges: NaN },
    { lanes: 0 },
    { lanes: 1.5 },
    { touching: true },
  ]) {
    await assert.rejects(intervals(options), RangeError);
  }
  const rooms = await intervals({ lanes: 2 });
  assert.throws(
    () =>
      rooms.put("a", [
        [0, 1],
        [2, 3],
      ]),
    /cannot put "a": in a set with lanes/,
  );
  assert.throws(() => rooms.put("a", [2, 1]), RangeError);
});
