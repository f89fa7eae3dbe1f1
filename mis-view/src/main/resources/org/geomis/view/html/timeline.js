import { enclose, Index } from "mis/index.js";

const AXIS = 34;
const LANE = 30;
const ROW = 21;
const GAP = 3;
const HEADING = 30;
const MOST_ROWS = 12;
const MOST_SHARERS = 50;

/** Intervals along one axis. Each group is a band: obstacles, then the selection in its lanes, then the hidden ones. */
export class Timeline {
  constructor(scene, camera) {
    this.scene = scene;
    this.camera = camera;
    this.bands = [];
    let top = AXIS;
    for (const [group, marks] of d3.sort(
      d3.group(scene.marks, (mark) => mark.group),
      ([group]) => group,
    )) {
      top = this.layOut(scene.groups[group], marks, top);
    }
    camera.depth = top + 150;
    // Times are large numbers, whose differences would be lost once scaled.
    this.origin = d3.min(scene.marks, (mark) => mark.x0) ?? 0;
    for (const mark of scene.marks) {
      mark.ends = [mark.x0, mark.x1];
      mark.x0 -= this.origin;
      mark.x1 -= this.origin;
    }
    this.length = d3.max(scene.marks, (mark) => mark.x1) || 1;
    this.gutter = scene.marks.some((mark) => mark.lane) ? 68 : 0;
    this.index = new Index(scene.marks, enclose({}, scene.marks));
    const shortest = d3.min(scene.marks, (mark) => mark.x1 - mark.x0 || undefined) ?? this.length;
    camera.limit(this.home().k / 4, Math.min(2000 / shortest, 1e14 / this.length));
  }

  /** Gives each mark of a group its y, and returns where the band ends. */
  layOut(name, marks, top) {
    const band = { name, top, lanes: [], group: marks[0].group };
    let y = top + (name ? HEADING : 14);
    const place = (mark, at, height) => {
      mark.y0 = at;
      mark.y1 = at + height - GAP;
    };
    const stack = (some) => {
      const rows = [];
      for (const mark of d3.sort(some, (each) => each.x0)) {
        place(mark, y + rowFor(mark, rows) * ROW, ROW);
      }
      y += rows.length * ROW;
    };
    stack(marks.filter((mark) => mark.obstacle));
    const selected = marks.filter((mark) => mark.shown < Infinity);
    for (const mark of selected) {
      place(mark, y + Math.max(mark.lane - 1, 0) * LANE, LANE);
    }
    for (const lane of d3.range(d3.max(selected, (mark) => mark.lane) || 1)) {
      band.lanes.push(y + lane * LANE);
    }
    y += band.lanes.length * LANE + GAP;
    stack(marks.filter((mark) => !mark.obstacle && mark.shown === Infinity));
    this.bands.push(band);
    return y + 12;
  }

  home() {
    const k = Math.max(this.camera.width - this.gutter - 48, 1) / this.length;
    return { x: this.length / 2 - this.gutter / 2 / k, y: 0, k };
  }

  closeUp(mark) {
    const length = mark.x1 - mark.x0;
    const { k, width } = this.camera;
    const fitting = length ? Math.min(Math.max(k, 120 / length), (0.7 * width) / length) : k;
    return { x: (mark.x0 + mark.x1) / 2, y: mark.y0, k: fitting };
  }

  unit() {
    return 0;
  }

  screenX(mark, x = (mark.x0 + mark.x1) / 2) {
    return x * this.camera.k + this.camera.x;
  }

  screenY(mark, y = (mark.y0 + mark.y1) / 2) {
    return y + this.camera.y;
  }

  /** A sliver is left free, so that intervals that touch can be told apart. */
  rect(mark) {
    const left = Math.max(this.screenX(mark, mark.x0), this.gutter - 8);
    const right = Math.min(this.screenX(mark, mark.x1), this.camera.width + 8);
    const end = right - left > 4 ? right - 1 : Math.max(right, left + 1);
    return [left, this.screenY(mark, mark.y0), end, this.screenY(mark, mark.y1)];
  }

  search(left, top, right, bottom, visit) {
    const { k, x, y } = this.camera;
    this.index.search((Math.max(left, this.gutter) - 2 - x) / k, top - y, (right + 2 - x) / k, bottom - y, visit);
  }

  where(mark) {
    return mark.ends.map((end) => this.text(end)).join(" to ");
  }

  text(value) {
    const { scale } = this.scene;
    if (scale === "NUMBER") {
      return value.toLocaleString("en", { maximumSignificantDigits: 16 });
    }
    const date = new Date(value / 1000);
    const clock = d3
      .utcFormat("%H:%M:%S.%L")(date)
      .replace(/(:00)?\.000$/, "");
    return scale === "CLOCK" ? clock : `${d3.utcFormat("%Y-%m-%d")(date)} ${clock}${scale === "INSTANT" ? "Z" : ""}`;
  }

  /** Returns the place on the screen and the text of each round value. */
  ticks() {
    const { k, x, width } = this.camera;
    const [from, to] = [this.origin - x / k, this.origin + (width - x) / k];
    const values =
      this.scene.scale === "NUMBER"
        ? d3.ticks(from, to, width / 150)
        : d3.utcTicks(new Date(from / 1000), new Date(to / 1000), width / 125).map((date) => date * 1000);
    const shorten = (text, i) =>
      i && !/ 00:00Z?$/.test(text) ? text.replace(/.* /, "") : text.replace(/ 00:00Z?$/, "");
    return values
      .map((value) => [(value - this.origin) * k + x, this.text(value)])
      .filter(([at]) => at >= this.gutter)
      .map(([at, text], i) => [at, shorten(text, i)]);
  }

  visibleBands() {
    const { y, height } = this.camera;
    return this.bands.filter((band, i) => band.top + y < height && (this.bands[i + 1]?.top ?? Infinity) + y > 0);
  }

  drawBelow(painter) {
    const { y, width, height } = this.camera;
    for (const band of this.visibleBands()) {
      painter.rule(0, band.top + y, width, 1);
      for (const lane of band.lanes) {
        painter.rule(0, lane + y, width, LANE - GAP, painter.groupColour(band.group), 0.07);
      }
    }
    for (const [at] of this.ticks()) {
      painter.rule(at, 0, 1, height);
    }
  }

  drawAbove(painter) {
    const { y, width, height } = this.camera;
    const { panel, ink } = painter.colours;
    painter.rule(0, 0, this.gutter, height, panel);
    for (const band of this.visibleBands()) {
      painter.caption(band.name, 12, band.top + y + HEADING / 2 + 1, ink, "bold 13px");
      if (this.gutter) {
        band.lanes.forEach((lane, i) => {
          painter.caption(`Lane ${i + 1}`, 12, lane + y + (LANE - GAP) / 2);
        });
      }
    }
    painter.rule(0, 0, width, AXIS, panel);
    painter.rule(0, AXIS, width, 1);
    let free = 0;
    for (const [at, text] of this.ticks()) {
      painter.rule(at, AXIS - 22, 1, 22);
      if (at >= free) {
        free = at + 10 + painter.caption(text, at + 5, AXIS / 2 + 2);
      }
    }
  }
}

/** Returns the first row with room for a mark, or the last. Marks that never exist together can share a place. */
function rowFor(mark, rows) {
  for (let row = 0; row < MOST_ROWS - 1; row++) {
    rows[row] = (rows[row] ?? []).filter((other) => other.x1 > mark.x0);
    if (rows[row].length < MOST_SHARERS && rows[row].every((other) => other.to <= mark.from || mark.to <= other.from)) {
      rows[row].push(mark);
      return row;
    }
  }
  rows[MOST_ROWS - 1] = [];
  mark.piled = true;
  return MOST_ROWS - 1;
}
