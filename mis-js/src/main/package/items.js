// Checks the types of what users give, and turns items into numbers and back, as WiredSet.java has them. The engine checks values.

const OBSTACLE = Infinity;
const DETAILS = ["weight", "priority", "obstacle"];

/** Shows a value in a message. */
export function shown(value) {
  if (isList(value)) {
    return `[${Array.from(value.slice(0, 6), (each) => (isList(each) ? "[…]" : shown(each))).join(", ")}${value.length > 6 ? ", …" : ""}]`;
  }
  if (typeof value === "string") {
    return JSON.stringify(value);
  }
  return Object(value) === value ? "an object" : `${String(value)}${typeof value === "bigint" ? "n" : ""}`;
}

const isList = (value) => Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

export function checkId(id, what = "an id") {
  if (typeof id !== "string" && !Number.isFinite(id)) {
    throw new TypeError(`${what} must be a string or a finite number, not ${shown(id)}`);
  }
  return id;
}

/** A misspelt option would silently do nothing. */
export function checkOptions(options, names) {
  if (typeof options !== "object" || options === null || isList(options)) {
    throw new TypeError(`the options must be an object, not ${shown(options)}`);
  }
  for (const name in options) {
    if (!names.includes(name)) {
      throw new TypeError(`there is no option ${shown(name)}; there are ${names.join(", ")}`);
    }
  }
  return options;
}

export const checkDetails = (details) => checkOptions(details, DETAILS);

export function listOf(values, what) {
  if (typeof values !== "object" || !values?.[Symbol.iterator]) {
    throw new TypeError(`the ${what} must be an array or another iterable, not ${shown(values)}`);
  }
  return [...values];
}

/** Adds an item to `numbers`, but for its key. `sides` names the numbers of a shape. */
export function writeItem(numbers, sides, id, shape, { weight, priority, obstacle = false }) {
  const refusal = (Kind, cause) => new Kind(`cannot put ${shown(id)}: ${cause}`);
  const finite = (value, what) => {
    if (!Number.isFinite(value)) {
      throw refusal(
        typeof value === "number" ? RangeError : TypeError,
        `${what} must be a finite number, not ${shown(value)}`,
      );
    }
    return value;
  };
  const shapes = Array.isArray(shape) && isList(shape[0]) ? shape : [shape];
  if (typeof obstacle !== "boolean") {
    throw refusal(TypeError, `obstacle must be true or false, not ${shown(obstacle)}`);
  }
  if (obstacle && (shapes.length > 1 || weight !== undefined || priority !== undefined)) {
    throw refusal(TypeError, "an obstacle has one shape, and no weight or priority");
  }
  numbers.push(obstacle ? OBSTACLE : priority === undefined ? 0 : finite(priority, "the priority"), shapes.length);
  for (const each of shapes) {
    if (!isList(each) || each.length !== sides.length) {
      throw refusal(TypeError, `a shape must be [${sides.join(", ")}], not ${shown(each)}`);
    }
    for (let i = 0; i < sides.length; i++) {
      numbers.push(finite(each[i], sides[i]));
    }
  }
  const weights = weight === undefined ? [] : isList(weight) ? weight : [weight];
  if (isList(weight) && weights.length !== shapes.length) {
    throw refusal(RangeError, `the weights number ${weights.length}, and the shapes ${shapes.length}`);
  }
  numbers.push(weights.length);
  for (const each of weights) {
    numbers.push(finite(each, "the weight"));
  }
}

/** Returns an item as `putAll` takes it, without what is the default. `next` gives the next number. */
export function readItem(id, sides, next) {
  const priority = next();
  const shapes = Array.from({ length: next() }, () => sides.map(next));
  const weights = Array.from({ length: next() }, next);
  const item = { id, shape: shapes.length > 1 ? shapes : shapes[0] };
  if (priority === OBSTACLE) {
    return { ...item, obstacle: true };
  }
  if (weights.some((weight) => weight !== 1)) {
    item.weight = weights.every((weight) => weight === weights[0]) ? weights[0] : weights;
  }
  return priority ? { ...item, priority } : item;
}
