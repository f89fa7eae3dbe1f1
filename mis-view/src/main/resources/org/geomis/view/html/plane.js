import { Density } from "mis/density.js";
import { enclose, Index } from "mis/index.js";

const MARGIN = 24;

/**
 * A map or a plane. With a zoom range, places are pixels at its last level, and sizes stay as they are from its first on.
 * Otherwise sizes scale with the places, so overlaps look the same at any scale.
 */
export class Plane {
  constructor(scene, camera) {
    this.scene = scene;
    this.camera = camera;
    this.index = new Index(scene.marks, enclose({}, scene.marks));
    this.reach =
      d3.max(scene.marks, (mark) =>
        mark.boxes ? d3.max(mark.boxes, (box) => Math.max(-box[0], -box[1], box[2], box[3])) : 0,
      ) ?? 0;
    this.grounds = scene.marks.filter((mark) => mark.around).map(ground);
    this.extent = this.narrowestExtent();
    this.density = new Density(scene.marks, this.extent, scene.world);
    this.usualHeight = d3.median(scene.marks, (mark) => this.height(mark) || undefined) ?? 1;
    const whole = this.home().k;
    const closest = scene.levels
      ? this.scaleAt(scene.last + 4 * scene.levels)
      : Math.max(4000 / this.usualHeight, whole * 8);
    camera.limit(Math.min(whole / 2, scene.levels ? this.scaleAt(scene.first) : Infinity), closest);
  }

  height(mark) {
    return mark.boxes ? mark.boxes[0][3] - mark.boxes[0][1] : mark.y1 - mark.y0;
  }

  /** Data around the antimeridian is narrower on a map that is cut at Greenwich. */
  narrowestExtent() {
    const { marks, world } = this.scene;
    if (!marks.length) {
      return { x0: 0, y0: 0, x1: 1, y1: 1 };
    }
    const plain = enclose({}, marks);
    const turn = (mark) => (mark.x0 < world / 2 ? world : 0);
    const x0 = d3.min(marks, (mark) => mark.x0 + turn(mark));
    const x1 = d3.max(marks, (mark) => mark.x1 + turn(mark));
    return x1 - x0 < (plain.x1 - plain.x0) * 0.7 ? { ...plain, x0, x1 } : plain;
  }

  /** Returns the view of everything. */
  home() {
    const { x0, y0, x1, y1 } = this.extent;
    const { width, height } = this.camera;
    const room = this.scene.levels ? 0 : 2 * this.reach;
    const k = Math.min(
      Math.max(width - Math.min(8 * MARGIN, width / 5), 1) / (x1 - x0 + room),
      Math.max(height - 2 * MARGIN, 1) / (y1 - y0 + room),
    );
    const most = this.scene.levels ? 1 : this.scene.fontSize ? 20 / this.scene.fontSize : 300 / this.usualHeight;
    return { x: (x0 + x1) / 2, y: (y0 + y1) / 2, k: Math.min(k, most) };
  }

  /** Returns a view in which a mark can be read. */
  closeUp(mark) {
    const { levels, last } = this.scene;
    const { k, width, height } = this.camera;
    const readable = levels ? this.scaleAt(Math.min(mark.shown, last)) : 18 / (this.height(mark) || 18 / k);
    const whole = levels ? Infinity : 0.6 * Math.min(width / (mark.x1 - mark.x0), height / (mark.y1 - mark.y0));
    return {
      x: (mark.x0 + mark.x1) / 2 + this.turn(mark),
      y: (mark.y0 + mark.y1) / 2,
      k: Math.min(Math.max(k, readable), whole),
    };
  }

  scaleAt(level) {
    return 2 ** ((level - this.scene.last) / this.scene.levels);
  }

  level() {
    const { first, last, levels } = this.scene;
    return Math.max(first, Math.min(Math.floor(last + levels * Math.log2(this.camera.k) + 1e-9), last));
  }

  /** Returns the pixels on the screen for one unit of size. */
  unit() {
    return this.scene.levels ? Math.min(this.camera.k / this.scaleAt(this.scene.first), 1) : this.camera.k;
  }

  /** Each mark is drawn once, on the copy of the world that is nearest to the middle of the screen. */
  turn(mark) {
    const { world } = this.scene;
    const { k, x, width } = this.camera;
    return world && world * Math.round(((width / 2 - x) / k - (mark.x0 + mark.x1) / 2) / world);
  }

  screenX(mark, x = (mark.x0 + mark.x1) / 2) {
    return (x + this.turn(mark)) * this.camera.k + this.camera.x;
  }

  screenY(mark, y = (mark.y0 + mark.y1) / 2) {
    return y * this.camera.k + this.camera.y;
  }

  /** Returns the left, top, right and bottom on the screen of one of a mark's boxes. */
  rect(mark, which = 0) {
    const x = this.screenX(mark);
    const y = this.screenY(mark);
    const across = ((mark.x1 - mark.x0) * this.camera.k) / 2;
    const down = ((mark.y1 - mark.y0) * this.camera.k) / 2;
    if (!mark.boxes) {
      return [x - across, y - down, x + across, y + down];
    }
    const unit = this.unit();
    const [left, top, right, bottom] = mark.boxes[which];
    if (across || down) {
      const padding = this.scene.padding * unit;
      const halfWidth = Math.max(across + padding, right * unit);
      const halfHeight = Math.max(down + padding, bottom * unit);
      return [x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight];
    }
    return [x + left * unit, y + top * unit, x + right * unit, y + bottom * unit];
  }

  /** Visits the marks that may reach into a part of the screen. */
  search(left, top, right, bottom, visit) {
    const { k, x, y } = this.camera;
    const { world } = this.scene;
    const reach = this.reach * this.unit() + 4;
    const [x0, x1] = [(left - reach - x) / k, (right + reach - x) / k];
    const [y0, y1] = [(top - reach - y) / k, (bottom + reach - y) / k];
    if (!world) {
      this.index.search(x0, y0, x1, y1, visit);
    } else if (x1 - x0 >= world) {
      this.index.search(-Infinity, y0, Infinity, y1, visit);
    } else {
      for (let turn = Math.floor(x0 / world) - 1; turn <= Math.floor(x1 / world) + 1; turn++) {
        const shift = turn * world;
        this.index.search(x0 - shift, y0, x1 - shift, y1, (mark) => this.turn(mark) === shift && visit(mark));
      }
    }
  }

  where(mark) {
    const [x, y] = [(mark.x0 + mark.x1) / 2, (mark.y0 + mark.y1) / 2];
    if (this.scene.world) {
      const [east, north] = mark.centre ?? [this.longitude(x), this.latitude(y)];
      return `${degrees(north, "NS")}, ${degrees(east, "EW")}`;
    }
    return `x ${plain(x)}, y ${plain(this.scene.northUp ? -y : y)}`;
  }

  longitude(x) {
    return (x / this.scene.world) * 360 - 180;
  }

  latitude(y) {
    return (Math.atan(Math.sinh(Math.PI * (1 - (2 * y) / this.scene.world))) * 180) / Math.PI;
  }

  drawBelow(painter) {
    const { k, x, y, width, height } = this.camera;
    const { world, northUp } = this.scene;
    const [x0, x1, y0, y1] = [-x / k, (width - x) / k, -y / k, (height - y) / k];
    const across = world
      ? meridians(this.longitude(x0), this.longitude(x1), width / 170).map((east) => [
          ((east + 180) / 360) * world,
          degrees(east, "EW"),
        ])
      : d3.ticks(x0, x1, width / 170).map((at) => [at, plain(at)]);
    const down = world
      ? d3
          .ticks(this.latitude(Math.min(y1, world)), this.latitude(Math.max(y0, 0)), height / 150)
          .map((north) => [
            (0.5 - Math.asinh(Math.tan((north * Math.PI) / 180)) / 2 / Math.PI) * world,
            degrees(north, "NS"),
          ])
      : d3.ticks(y0, y1, height / 150).map((at) => [at, plain(northUp ? -at : at)]);
    if (!this.grounds.length) {
      this.density.draw(painter.context, this.camera, painter.colours.dense);
    }
    for (const each of this.grounds) {
      const [left, top, right, bottom] = this.rect(each);
      if (right > 0 && left < width && bottom > 0 && top < height && right - left + bottom - top > 2) {
        painter.shape(each, painter.colours.hidden, 0.12, 1, { width: 0.5 });
      }
    }
    for (const [at, text] of across) {
      painter.rule(at * k + x, 0, 1, height);
      painter.caption(text, at * k + x + 5, 11);
    }
    for (const [at, text] of down) {
      painter.rule(0, at * k + y, width, 1);
      if (at * k + y > 30) {
        painter.caption(text, 6, at * k + y - 8);
      }
    }
  }

  drawAbove() {
    // The grid lies under the marks.
  }
}

/** Returns the geometry around a label, as a mark to draw. */
function ground({ around }) {
  const numbers = [...around.rings, ...around.lines].flat();
  const [x0, x1] = d3.extent(numbers, (value, i) => (i % 2 ? undefined : value));
  const [y0, y1] = d3.extent(numbers, (value, i) => (i % 2 ? value : undefined));
  return { x0, y0, x1, y1, paths: around };
}

const plain = d3.format(",.12~g");

function degrees(angle, [positive, negative]) {
  const turned = angle - 360 * Math.round(angle / 360);
  return `${+Math.abs(turned).toFixed(5)}°${turned ? (turned > 0 ? positive : negative) : ""}`;
}

/** Returns round longitudes. Far apart, they divide the circle. */
function meridians(west, east, count) {
  const least = (east - west) / count;
  const step = [30, 60, 90, 180].find((each) => each >= least) ?? 360;
  return least < 15 ? d3.ticks(west, east, count) : d3.range(Math.ceil(west / step) * step, east, step);
}
