// index.d.ts describes what this exports.
import { checkDetails, checkId, checkOptions, listOf, readItem, shown, writeItem } from "./items.js";
import { call, create, load } from "./wire.js";

const OPTIONS = ["touching", "inertia", "effort", "maxChanges", "seed"];
const TOUCHING = ["allowed", "conflict"];
const SNAPSHOT_VERSION = 1;
const MOST = 2 ** 31 - 1;

export const boxes = (options) => open(["xMin", "yMin", "xMax", "yMax"], OPTIONS, options);
export const discs = (options) => open(["x", "y", "radius"], OPTIONS, options);
export const intervals = (options) => open(["start", "end"], [...OPTIONS, "lanes"], options);

async function open(sides, names, options = {}) {
  const { touching = "allowed" } = checkOptions(options, names);
  if (!TOUCHING.includes(touching)) {
    throw new RangeError(`touching must be "allowed" or "conflict", not ${shown(touching)}`);
  }
  const number = (name, usual, most) => {
    const value = options[name];
    if (value === undefined) {
      return usual;
    }
    if (typeof value !== "number") {
      throw new TypeError(`${name} must be a number, not ${shown(value)}`);
    }
    if (most && !(Number.isInteger(value) && Math.abs(value) <= most)) {
      throw new RangeError(`${name} must be a whole number of at most ${most}, not ${value}`);
    }
    return value;
  };
  const settings = [
    TOUCHING.indexOf(touching),
    number("inertia", 0),
    number("seed", 1, Number.MAX_SAFE_INTEGER),
    number("effort", 1),
    number("maxChanges", NaN, MOST),
    number("lanes", NaN, MOST),
  ];
  await load();
  return new IndependentSet(sides, create(sides.length, settings));
}

/** The engine knows an id by a small number, its key. */
class IndependentSet {
  #sides;
  #set;
  #keys = new Map();
  #ids = [];
  #freeKeys = [];
  #describe = (key) => shown(this.#ids[key]);

  constructor(sides, set) {
    this.#sides = sides;
    this.#set = set;
  }

  get size() {
    return this.#keys.size;
  }

  put(id, shape, details = {}) {
    const numbers = [0];
    writeItem(numbers, this.#sides, checkId(id), shape, checkDetails(details));
    return this.#update("put", numbers, [id], [0]);
  }

  putAll(items) {
    return this.#update("putAll", ...this.#written(items));
  }

  remove(id) {
    const known = this.has(id);
    const change = this.#change(this.#call("remove", [this.#key(id)]));
    if (known) {
      this.#forget(id);
    }
    return change;
  }

  removeAll(ids) {
    const known = [...new Set(listOf(ids, "ids"))].filter((id) => this.has(id));
    const change = this.#change(this.#call("removeAll", [known.length, ...known.map((id) => this.#key(id))]));
    for (const id of known) {
      this.#forget(id);
    }
    return change;
  }

  clear() {
    const change = this.#change(this.#call("clear"));
    this.#keys.clear();
    this.#ids = [];
    this.#freeKeys = [];
    return change;
  }

  has(id) {
    return this.#key(id) >= 0;
  }

  isSelected(id) {
    return this.choice(id) !== undefined;
  }

  choice(id) {
    const [choice] = this.#call("choice", [this.#key(id)]);
    return choice < 0 ? undefined : choice;
  }

  selected() {
    return this.#idsAt(this.#call("selected"), 0);
  }

  blockers(id) {
    return this.#idsAt(this.#call("blockers", [this.#key(id)]), 0);
  }

  snapshot() {
    const numbers = this.#call("snapshot");
    let at = 0;
    const next = () => numbers[at++];
    const items = Array.from({ length: next() }, () => readItem(this.#ids[next()], this.#sides, next));
    const selected = Array.from({ length: next() }, () => [this.#ids[next()], next()]);
    return { version: SNAPSHOT_VERSION, items, selected };
  }

  restore(snapshot) {
    if (snapshot?.version !== SNAPSHOT_VERSION) {
      throw new TypeError(
        `this is no snapshot of version ${SNAPSHOT_VERSION}: its version is ${shown(snapshot?.version)}`,
      );
    }
    const [numbers, ids, places] = this.#written(snapshot.items);
    const selected = listOf(snapshot.selected, "selected");
    numbers.push(selected.length);
    for (const pair of selected) {
      if (!Array.isArray(pair) || !Number.isInteger(pair[1]) || Math.abs(pair[1]) > MOST) {
        throw new TypeError(`each of the selected must be [id, choice], not ${shown(pair)}`);
      }
      ids.push(checkId(pair[0]));
      places.push(numbers.push(0, pair[1]) - 2);
    }
    if (this.size) {
      throw new RangeError("only an empty set can be restored; clear() it first");
    }
    return this.#update("restore", numbers, ids, places);
  }

  /** Returns the numbers of some items, their ids, and where the keys of those go. */
  #written(items) {
    const list = listOf(items, "items");
    const [numbers, ids, places] = [[list.length], [], []];
    for (const item of list) {
      if (typeof item !== "object" || item === null || Array.isArray(item)) {
        throw new TypeError(`item ${ids.length} must be an object with an id and a shape, not ${shown(item)}`);
      }
      ids.push(checkId(item.id, "an item's id"));
      places.push(numbers.push(0) - 1);
      writeItem(numbers, this.#sides, ids.at(-1), item.shape, item);
    }
    return [numbers, ids, places];
  }

  /** Gives new ids their keys only now, when no more of the user's code can run, and takes them back on a refusal. */
  #update(method, numbers, ids, places) {
    const fresh = [];
    for (let i = 0; i < ids.length; i++) {
      let key = this.#keys.get(ids[i]);
      if (key === undefined) {
        key = this.#freeKeys.pop() ?? this.#ids.length;
        this.#keys.set(ids[i], key);
        this.#ids[key] = ids[i];
        fresh.push(ids[i]);
      }
      numbers[places[i]] = key;
    }
    try {
      return this.#change(this.#call(method, numbers));
    } catch (refusal) {
      for (const id of fresh) {
        this.#forget(id);
      }
      throw refusal;
    }
  }

  #key(id) {
    return this.#keys.get(checkId(id)) ?? -1;
  }

  #forget(id) {
    const key = this.#keys.get(id);
    this.#keys.delete(id);
    this.#ids[key] = undefined;
    this.#freeKeys.push(key);
  }

  #call(method, numbers = []) {
    return call(method, this.#set, numbers, this.#describe);
  }

  #change(numbers) {
    const added = this.#idsAt(numbers, 0);
    const removed = this.#idsAt(numbers, added.length + 1);
    return { added, removed, moved: this.#idsAt(numbers, added.length + removed.length + 2) };
  }

  #idsAt(numbers, start) {
    const ids = [];
    for (let i = 1; i <= numbers[start]; i++) {
      ids.push(this.#ids[numbers[start + i]]);
    }
    return ids;
  }
}
