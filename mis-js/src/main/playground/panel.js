import { Painter } from "mis/painter.js";
import { number } from "mis/scene.js";
import { FONT_SIZE, holds, PADDING } from "./sea.js";

const FLASH_MILLIS = 350;

/** One side of the page: a way to place labels, its picture and its counts. */
export class Panel {
  /** The labels of the last frame, each with its ship and its box. */
  shown = [];
  vanished = 0;
  jumped = 0;
  #flashes = [];
  #millis = 0;

  constructor(section, placer, colour) {
    Object.assign(this, { section, placer, colour, canvas: section.querySelector("canvas") });
    const scene = { padding: PADDING, fontSize: FONT_SIZE };
    this.painter = new Painter(this.canvas, scene, { rect: (mark) => mark.box, unit: () => 1 });
  }

  place(labels, obstacles, now) {
    const start = performance.now();
    const choices = this.placer.place(labels, obstacles);
    this.#millis += (performance.now() - start - this.#millis) / 10;
    const present = new Set(labels.map(({ id }) => id));
    for (const { ship, box, choice } of this.shown) {
      this.jumped += (choices.get(ship.id) ?? choice) !== choice;
      if (!choices.has(ship.id) && present.has(ship.id)) {
        this.vanished++;
        this.#flashes.push({ box, since: now });
      }
    }
    this.shown = labels
      .filter(({ id }) => choices.has(id))
      .map(({ id, shape, ship }) => ({ ship, name: ship.name, choice: choices.get(id), box: shape[choices.get(id)] }));
  }

  startCounting() {
    this.vanished = 0;
    this.jumped = 0;
    this.#flashes = [];
  }

  shipLabelledAt(x, y) {
    return this.shown.find(({ box }) => holds(box, x, y))?.ship;
  }

  draw(sea, now, withBoxes) {
    const { painter } = this;
    const { context, colours } = painter;
    const colour = colours[this.colour];
    painter.begin(sea.width, sea.height);
    painter.drawObstacles(sea.obstacles);
    const labelled = new Set(this.shown.map(({ ship }) => ship));
    this.#drawShips(
      sea.ships.filter((ship) => !labelled.has(ship)),
      colours.hidden,
      0.4,
    );
    if (withBoxes) {
      context.fillStyle = colours.panel;
      for (const { box } of this.shown) {
        context.fillRect(box[0] + 0.5, box[1] + 0.5, box[2] - box[0] - 1, box[3] - box[1] - 1);
      }
    }
    this.#flashes = this.#flashes.filter(({ since }) => now - since < FLASH_MILLIS);
    context.fillStyle = colours.removed;
    for (const { box, since } of this.#flashes) {
      context.globalAlpha = 0.4 * (1 - (now - since) / FLASH_MILLIS);
      context.fillRect(box[0], box[1], box[2] - box[0], box[3] - box[1]);
    }
    this.#drawShips(labelled, colour, 1);
    for (const mark of this.shown) {
      if (mark.ship.held) {
        painter.shape(mark, colours.accent, 0.1, 1, { width: 2 });
      }
      painter.label(mark, colours.ink);
    }
  }

  #drawShips(ships, colour, opacity) {
    const { context } = this.painter;
    context.fillStyle = colour;
    context.globalAlpha = opacity;
    for (const { x, y, dx, dy } of ships) {
      context.beginPath();
      context.moveTo(x + 4 * dx, y + 4 * dy);
      context.lineTo(x - 3 * dx - 2.2 * dy, y - 3 * dy + 2.2 * dx);
      context.lineTo(x - 3 * dx + 2.2 * dy, y - 3 * dy - 2.2 * dx);
      context.fill();
    }
    context.globalAlpha = 1;
  }

  showCounts() {
    const counts = {
      shown: number(this.shown.length),
      vanished: number(this.vanished),
      jumped: number(this.jumped),
      millis: this.#millis.toFixed(1),
    };
    for (const [name, text] of Object.entries(counts)) {
      this.section.querySelector(`.${name}`).textContent = text;
    }
  }
}
