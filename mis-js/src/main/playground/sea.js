export const FONT_SIZE = 11;
export const PADDING = 1;
const HEIGHT = 1.2 * FONT_SIZE + 2 * PADDING;
/** From a ship to its label, in pixels. */
const GAP = 3;
const NAMES =
  `Albatross Alder Amber Aurora Auk Beacon Birch Bora Breeze Cedar Comet Coral Cormorant Curlew Dawn Dolphin Dunlin
  Eider Elm Ember Falcon Fern Fjord Fulmar Gale Gannet Gull Halcyon Heron Ibis Iris Jade Kelp Kestrel Lark Lyra Marlin Mistral
  Narwhal Nova Oak Onyx Orca Osprey Pearl Petrel Plover Puffin Reed Sirocco Skua Swift Teal Tern Tide Vega Wren Zephyr`.split(
    /\s+/,
  );

/** The ships and the obstacles that both sides show, in pixels. */
export class Sea {
  ships = [];
  obstacles = [];
  corners = false;
  width = 1;
  height = 1;
  #lastId = 0;
  #state = 1;

  /** `ems` gives the width of a text. */
  constructor(ems) {
    this.ems = ems;
  }

  /** Everyone who opens the page sees the same sea. */
  #random() {
    this.#state = (this.#state * 48271) % 2147483647;
    return this.#state / 2147483647;
  }

  resize(width, height) {
    const [across, down] = [width / this.width, height / this.height];
    for (const ship of this.ships) {
      ship.x *= across;
      ship.y *= down;
    }
    for (const obstacle of this.obstacles) {
      obstacle.box = obstacle.box.map((side, i) => side * (i % 2 ? down : across));
    }
    Object.assign(this, { width, height });
  }

  launch(x = this.#random() * this.width, y = this.#random() * this.height) {
    const id = ++this.#lastId;
    const round = Math.floor(id / NAMES.length);
    const name = NAMES[id % NAMES.length] + (round ? ` ${round + 1}` : "");
    const [heading, speed] = [2 * Math.PI * this.#random(), 2 + 6 * this.#random()];
    const width = this.ems(name) * FONT_SIZE + 2 * PADDING + 2;
    this.ships.push({ id, name, width, x, y, dx: Math.cos(heading), dy: Math.sin(heading), speed, held: false });
  }

  setCount(count) {
    this.ships.length = Math.min(this.ships.length, count);
    while (this.ships.length < count) {
      this.launch();
    }
  }

  addObstacle(x, y) {
    this.obstacles.push({ id: ++this.#lastId, box: [x, y, x, y] });
    return this.obstacles.at(-1);
  }

  remove(object) {
    this.ships = this.ships.filter((each) => each !== object);
    this.obstacles = this.obstacles.filter((each) => each !== object);
  }

  /** Ships turn back at the edges. */
  drift(seconds) {
    for (const ship of this.ships.filter((each) => !each.held)) {
      ship.x += ship.dx * ship.speed * seconds;
      ship.y += ship.dy * ship.speed * seconds;
      ship.dx = ship.x < 0 ? Math.abs(ship.dx) : ship.x > this.width ? -Math.abs(ship.dx) : ship.dx;
      ship.dy = ship.y < 0 ? Math.abs(ship.dy) : ship.y > this.height ? -Math.abs(ship.dy) : ship.dy;
    }
  }

  /** Returns each ship as an item of geomis. A ship that is held keeps its label. */
  labels() {
    return this.ships.map((ship) => {
      const { id, x, y, width, held } = ship;
      const at = (left, top) => [left, top, left + width, top + HEIGHT];
      const [above, below, right, left] = [y - GAP - HEIGHT, y + GAP, x + GAP, x - GAP - width];
      const shape = this.corners
        ? [at(right, above), at(left, above), at(right, below), at(left, below)]
        : [at(x - width / 2, above)];
      return { id, shape, priority: held ? 1 : 0, ship };
    });
  }

  /** Returns the obstacles, and four more that keep labels on the screen. */
  barriers() {
    const [right, bottom] = [this.width, this.height];
    const edges = [
      [-200, -200, right + 200, 0],
      [-200, bottom, right + 200, bottom + 200],
      [-200, 0, 0, bottom],
      [right, 0, right + 200, bottom],
    ];
    return [...this.obstacles, ...edges.map((box, i) => ({ id: `edge ${i}`, box }))];
  }

  /** Returns the obstacle at a point, or else the nearest ship within reach. */
  objectAt(x, y) {
    const distance = (ship) => Math.hypot(ship.x - x, ship.y - y);
    return (
      this.obstacles.findLast(({ box }) => holds(box, x, y)) ??
      this.ships.filter((ship) => distance(ship) < 16).sort((a, b) => distance(a) - distance(b))[0]
    );
  }
}

export const holds = ([left, top, right, bottom], x, y) => left <= x && x <= right && top <= y && y <= bottom;
