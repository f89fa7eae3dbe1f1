// Two ways to place labels. `place` takes all the labels and obstacles, and returns the position of each shown label by its id.
import { boxes } from "geomis/index.js";

/** A frame changes little, so a little search is enough. */
const EFFORT = 0.1;
/** The weight of the position that a label has. If all weighed the same, it would jump back to its first whenever that came free. */
const STAYING = 1.2;

export class Geomis {
  #set;
  #ids = [];
  #choices = new Map();

  /** A set's options are fixed, so a new one takes over. */
  async setInertia(inertia) {
    const set = await boxes({ inertia, effort: EFFORT });
    if (this.#set) {
      this.#follow(set, set.restore(this.#set.snapshot()));
    }
    this.#set = set;
  }

  place(labels, obstacles) {
    const weighed = labels.map(({ id, shape, priority }) => {
      const now = this.#choices.get(id);
      return { id, shape, priority, weight: shape.length > 1 ? shape.map((_, i) => (i === now ? STAYING : 1)) : 1 };
    });
    const items = [...weighed, ...obstacles.map(({ id, box }) => ({ id, shape: box, obstacle: true }))];
    const ids = new Set(items.map((item) => item.id));
    this.#follow(this.#set, this.#set.removeAll([...this.#ids].filter((id) => !ids.has(id))));
    this.#follow(this.#set, this.#set.putAll(items));
    this.#ids = ids;
    return new Map(this.#choices);
  }

  #follow(set, { added, removed, moved }) {
    for (const id of removed) {
      this.#choices.delete(id);
    }
    for (const id of [...added, ...moved]) {
      this.#choices.set(id, set.choice(id));
    }
  }
}

/** What map libraries do: in a fixed order, each label takes its first position that is free. */
export class FirstCome {
  place(labels, obstacles) {
    const entry = ([minX, minY, maxX, maxY]) => ({ minX, minY, maxX, maxY });
    const tree = new RBush().load(obstacles.map(({ box }) => entry(box)));
    const choices = new Map();
    for (const { id, shape } of labels.toSorted((a, b) => b.priority - a.priority)) {
      const choice = shape.findIndex((box) => !tree.collides(entry(box)));
      if (choice >= 0) {
        tree.insert(entry(shape[choice]));
        choices.set(id, choice);
      }
    }
    return choices;
  }
}
