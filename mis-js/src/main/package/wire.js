// Loads the engine and calls it. Arguments and results are numbers; Wire.java is the other end.
import packed from "./wasm.js";

/** A module that declares one empty struct. */
const WITH_GC = [0, 97, 115, 109, 1, 0, 0, 0, 1, 3, 1, 95, 0];

let loading;
let engine;
let input = [];
let position = 0;
let output = [];
let reason = "";

export function load() {
  loading ??= instantiate();
  return loading;
}

async function instantiate() {
  if (!globalThis.WebAssembly?.validate(new Uint8Array(WITH_GC))) {
    throw new Error(
      "geomis needs WebAssembly with garbage collection: Node 22, Chrome 119, Firefox 120, Safari 18.2 or later",
    );
  }
  const module = await WebAssembly.compile(await unpack());
  const imports = {
    ...hostOf(module),
    wire: {
      read: () => input[position++],
      write: (number) => {
        output.push(number);
      },
      refuse: (character) => {
        reason += String.fromCharCode(character);
      },
    },
  };
  // The class library also imports what its stack traces and its threads need. The engine uses neither.
  for (const { module: group, name } of WebAssembly.Module.imports(module)) {
    imports[group] ??= {};
    imports[group][name] ??= () => "";
  }
  engine = (await WebAssembly.instantiate(module, imports)).exports;
}

/** `Response` would be shorter, but Node takes as long to load that as the engine. */
async function unpack() {
  const letters = atob(packed);
  const zipped = new Uint8Array(letters.length);
  for (let i = 0; i < zipped.length; i++) {
    zipped[i] = letters.charCodeAt(i);
  }
  const { readable, writable } = new DecompressionStream("gzip");
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  writer.write(zipped);
  writer.close();
  // Gzip ends with the length of its content.
  const bytes = new Uint8Array(new DataView(zipped.buffer).getUint32(zipped.length - 4, true));
  for (let at = 0; at < bytes.length; ) {
    const { value } = await reader.read();
    bytes.set(value, at);
    at += value.length;
  }
  return bytes;
}

/** Returns what TeaVM's class library needs. TeaVM's own loader evaluates code, which many pages forbid. */
function hostOf(module) {
  const [needs] = WebAssembly.Module.customSections(module, "teavm.memoryRequirements");
  const { min, dataSize } = JSON.parse(new TextDecoder().decode(needs));
  const constant = (value) => new WebAssembly.Global({ value: "i32" }, value);
  return {
    env: { memory: new WebAssembly.Memory({ initial: min, maximum: min }) },
    teavmMath: Object.create(Math),
    teavmMemory: {
      heapOffset: constant(8 * Math.ceil(dataSize / 8)),
      maxSize: constant(min << 16),
    },
  };
}

/** Returns a new set of the engine, which is opaque. */
export function create(numbersOfAShape, options) {
  return run("create", numbersOfAShape, options);
}

/** Returns the numbers that a method of a set writes. `describe` names the id of a key, for a message. */
export function call(method, set, numbers, describe) {
  run(method, set, numbers, describe);
  return output;
}

function run(method, subject, numbers, describe) {
  input = numbers;
  position = 0;
  output = [];
  reason = "";
  const result = engine[method](subject);
  if (reason) {
    throw new RangeError(reason.replace(/\{(\d+)}/g, (_, key) => describe(Number(key))));
  }
  return result;
}
