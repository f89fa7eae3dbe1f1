// What the page knows. PageData.java writes it, and describes the fields.
//
// Everything is a function of one whole number, the step: the position among a stream's events, or the zoom level. A mark
// exists from `from` until just before `to`, and is selected from `shown` on.

export async function loadScene(element) {
  const letters = atob(element.textContent);
  const bytes = new Uint8Array(letters.length);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = letters.charCodeAt(i);
  }
  const text = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Scene(await new Response(text).json());
}

export const exists = (mark, step) => mark.from <= step && step < mark.to;
export const isShown = (mark, step) => mark.shown <= step;
export const partsOf = (mark) => mark.parts ?? [mark];
const isFirstPart = (mark) => !mark.parts || mark.parts[0] === mark;
export const number = (value) => value.toLocaleString("en");

/** Letters that have no accent to take off. */
const PLAIN = { ł: "l", ø: "o", đ: "d", ħ: "h", ı: "i", ß: "ss", æ: "ae", œ: "oe" };

function fold(text) {
  const bare = text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return bare.replace(/[łøđħıßæœ]/g, (letter) => PLAIN[letter]);
}

class Scene {
  constructor(data) {
    Object.assign(this, data);
    this.marks = data.marks.map(toMark);
    data.marks.forEach(({ whole }, i) => {
      if (whole !== undefined) {
        const [first, part] = [this.marks[whole], this.marks[i]];
        first.parts ??= [first];
        first.colour = part.colour = whole;
        first.parts.push(part);
        Object.assign(part, { parts: first.parts, hiddenBy: first.hiddenBy });
      }
    });
    this.tally();
  }

  tally() {
    const length = this.last - this.first + 2;
    const present = new Int32Array(length);
    const selected = new Int32Array(length);
    const count = (counts, from, to) => {
      if (from < to && from <= this.last) {
        counts[Math.max(from, this.first) - this.first]++;
        counts[Math.min(to, this.last + 1) - this.first]--;
      }
    };
    for (const mark of this.marks) {
      if (!mark.obstacle && isFirstPart(mark)) {
        count(present, mark.from, mark.to);
        count(selected, Math.max(mark.from, mark.shown), mark.to);
      }
    }
    this.present = d3.cumsum(present);
    this.selected = d3.cumsum(selected).subarray(0, length - 1);
  }

  summary(step) {
    const at = step - this.first;
    const counts = `${number(this.selected[at])} of ${number(this.present[at])} ${this.noun} selected`;
    if (this.dropped) {
      return `${counts}; the page keeps the last ${number(this.last)} of ${number(this.last + this.dropped)} events`;
    }
    return this.levels ? `${counts} at zoom ${step / this.levels}` : counts;
  }

  /** Returns what hides a mark at a step. */
  blockers(mark, step) {
    const found = [];
    for (let i = 0; i < mark.hiddenBy.length; i += 3) {
      if (mark.hiddenBy[i + 1] <= step && step < mark.hiddenBy[i + 2]) {
        found.push(this.marks[mark.hiddenBy[i]]);
      }
    }
    return found;
  }

  /** Returns the mark that stands for the same object at a step, if the object is there. */
  follow(mark, step) {
    return exists(mark, step)
      ? mark
      : this.marks.find((other) => other.id === mark.id && !other.obstacle && exists(other, step));
  }

  /** Finds marks by name or id, whatever the case and accents: whole matches, then beginnings, then the rest. */
  find(text, step, most) {
    const wanted = fold(text.trim());
    if (!wanted) {
      return [];
    }
    this.keys ??= this.marks.map((mark) => fold(mark.name));
    this.ids ??= this.marks.map((mark) => fold(mark.id));
    const found = new Map();
    this.marks.forEach((mark, i) => {
      const key = this.keys[i];
      const named = this.ids[i] === wanted;
      const matches = isFirstPart(mark) && (named || key.includes(wanted));
      if (matches && !(this.events && found.has(mark.id) && !exists(mark, step))) {
        const rank = named || key === wanted ? 0 : key.startsWith(wanted) ? 1 : 2;
        found.set(this.events && !mark.obstacle ? mark.id : mark, { mark, rank });
      }
    });
    return [...found.values()]
      .sort((a, b) => a.rank - b.rank || d3.ascending(a.mark.shown, b.mark.shown))
      .slice(0, most)
      .map((match) => match.mark);
  }
}

/** Gives every mark the same fields in the same order, which keeps loops over them fast. */
function toMark(data) {
  const [x0, y0, x1, y1] = data.at;
  return {
    id: data.id,
    name: data.name ?? (data.obstacle ? `Obstacle ${data.id}` : data.id),
    group: data.group ?? 0,
    colour: data.group ?? 0,
    lane: data.lane ?? 0,
    obstacle: data.obstacle ?? false,
    from: data.from ?? -Infinity,
    to: data.to ?? Infinity,
    shown: data.shown ?? Infinity,
    hiddenBy: data.hiddenBy ?? [],
    partial: data.partial ?? false,
    x0,
    y0,
    x1,
    y1,
    boxes: data.boxes ?? null,
    marker: data.marker ?? 0,
    centre: data.centre ?? null,
    round: data.round ?? false,
    paths: data.paths ?? null,
    around: data.around ?? null,
    parts: null,
  };
}
