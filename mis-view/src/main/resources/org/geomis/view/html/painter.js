import { Raster } from "mis/raster.js";
import { exists, isShown, partsOf } from "mis/scene.js";

const FONTS = 'Helvetica, Arial, "Liberation Sans", sans-serif';
const LINE_HEIGHT = 1.2;
const LEAST_FONT_SIZE = 6;
const USUAL_FONT_SIZE = 13;
/** More marks of one kind than this in view are drawn as plain pixels. */
const CROWD = 2500;
const COLOURS = "paper panel ink muted line dense hidden obstacle accent added moved removed".split(" ");

/** Draws the marks in view, for a plane and a timeline alike. */
export class Painter {
  constructor(canvas, scene, view) {
    this.canvas = canvas;
    this.context = canvas.getContext("2d");
    this.scene = scene;
    this.view = view;
    this.widths = new Map();
    this.readColours();
  }

  readColours() {
    const style = getComputedStyle(this.canvas);
    this.colours = Object.fromEntries(COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]));
    this.palette = style.getPropertyValue("--groups").trim().split(/\s+/);
    this.inks = this.palette.map(Raster.ink);
  }

  groupColour(group) {
    return this.palette[group % this.palette.length];
  }

  draw({ step, focus, pinned, showHidden, showBoxes }) {
    const { width, height } = this.view.camera;
    if (!width || !height) {
      return;
    }
    this.begin(width, height);
    const [obstacles, hidden, shown] = [[], [], []];
    this.view.search(0, 0, width, height, (mark) => {
      if (exists(mark, step)) {
        (mark.obstacle ? obstacles : isShown(mark, step) ? shown : hidden).push(mark);
      }
    });
    this.view.drawBelow(this);
    this.drawObstacles(obstacles);
    this.drawHidden(showHidden ? hidden : [], showBoxes);
    this.drawShown(shown, showBoxes);
    this.drawEvent(this.scene.events?.[step - 1]);
    if (focus) {
      this.drawFocus(focus, step, pinned);
    }
    this.view.drawAbove(this);
  }

  begin(width, height) {
    const { canvas, context } = this;
    const [across, down] = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
    if (!this.raster || canvas.width !== across || canvas.height !== down) {
      canvas.width = across;
      canvas.height = down;
      this.raster = new Raster(width, height);
    }
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.clearRect(0, 0, width, height);
    // Boxes were sized by adding up the letters' advances.
    context.fontKerning = "none";
    context.textRendering = "geometricPrecision";
    context.textBaseline = "middle";
    context.lineJoin = "round";
    this.font = null;
  }

  drawObstacles(marks) {
    const { obstacle } = this.colours;
    for (const mark of marks) {
      if (marks.length > CROWD) {
        this.raster.fill(...this.view.rect(mark), Raster.ink(obstacle), 90);
      } else {
        this.shape(mark, obstacle, 0.22, 0.7);
        if (this.scene.timeline && !mark.piled) {
          this.label(mark, obstacle);
        }
      }
    }
    this.raster.flush(this.context);
  }

  drawHidden(marks, showBoxes) {
    const { view, raster, colours } = this;
    const { timeline, levels } = this.scene;
    const ink = Raster.ink(colours.hidden);
    const half = marks.length > 12 * CROWD ? 0.5 : 1;
    for (const mark of marks) {
      if (marks.length <= CROWD) {
        if (timeline || (showBoxes && !(mark.boxes && (levels || mark.boxes.length > 1)))) {
          this.shape(mark, colours.hidden, timeline ? 0.2 : 0.06, timeline ? 0 : 0.4);
        }
        if (timeline && !mark.piled) {
          this.label(mark, colours.muted);
        } else if (!timeline) {
          this.dot(mark, 1.7, colours.hidden);
        }
      } else if (timeline) {
        const [left, top, right, bottom] = view.rect(mark);
        raster.fill(left, top, right, bottom, ink, 50);
      } else {
        const x = view.screenX(mark);
        const y = view.screenY(mark);
        raster.fill(x - half, y - half, x + half, y + half, ink, 100);
      }
    }
    raster.flush(this.context);
  }

  drawShown(marks, showBoxes) {
    const { timeline } = this.scene;
    const { panel, paper, ink } = this.colours;
    const large = [];
    for (const mark of marks) {
      const [left, top, right, bottom] = this.view.rect(mark);
      if (marks.length > CROWD && Math.min(right - left, bottom - top) < 9) {
        this.raster.fill(left, top, right, bottom, this.inks[mark.colour % this.inks.length], 170);
      } else {
        large.push(mark);
      }
    }
    this.raster.flush(this.context);
    for (const mark of large) {
      const colour = this.groupColour(mark.colour);
      if (timeline) {
        this.shape(mark, colour, 1, 0);
        this.label(mark, panel);
        continue;
      }
      if (showBoxes) {
        this.shape(mark, panel, mark.paths ? 0 : 0.8, 0);
        this.shape(mark, colour, 0.09, 0.45);
      }
      const written = this.label(mark, this.scene.groups.length > 1 ? colour : ink, showBoxes ? null : paper);
      if (isBesideItsPoint(mark) || !(written || showBoxes)) {
        const radius = (mark.marker / 2 - this.scene.padding) * this.view.unit();
        this.dot(mark, mark.marker ? Math.max(radius, 1) : 2.2, colour);
      }
    }
  }

  drawEvent(event) {
    if (!event) {
      return;
    }
    const { marks } = this.scene;
    const { added, moved, removed, accent } = this.colours;
    const outline = (indices, colour, dashes) => {
      for (const index of indices.slice(0, CROWD)) {
        this.shape(marks[index], colour, dashes ? 0.06 : 0.16, 1, { width: 2.5, dashes, grow: 2 });
      }
    };
    if (event.subject !== undefined) {
      const kind = ["added", "moved", "removed"].find((each) => event[each].includes(event.subject));
      this.halo(marks[event.subject], this.colours[kind ?? "accent"]);
      outline(kind ? [] : [event.subject], accent, [2, 4]);
    }
    outline(event.removed, removed, [6, 4]);
    outline(event.left, moved, [2, 4]);
    outline(event.moved, moved);
    outline(event.added, added);
    event.moved.slice(0, CROWD).forEach((index, i) => {
      this.trail(marks[event.left[i]], marks[index], moved);
    });
  }

  /** Joins the middle of a mark's old box to the nearest point of its new one. */
  trail(before, after, colour) {
    const { context, view } = this;
    const [from, to] = [view.rect(before), view.rect(after)];
    const [x, y] = [(from[0] + from[2]) / 2, (from[1] + from[3]) / 2];
    context.beginPath();
    context.arc(x, y, 1.5, 0, 2 * Math.PI);
    context.moveTo(x, y);
    context.lineTo(Math.max(to[0], Math.min(x, to[2])), Math.max(to[1], Math.min(y, to[3])));
    context.strokeStyle = colour;
    context.setLineDash([]);
    context.stroke();
  }

  /** Draws the eye to a mark that is too small to notice. */
  halo(mark, colour) {
    const [left, top, right, bottom] = this.view.rect(mark);
    if (Math.max(right - left, bottom - top) < 30) {
      this.context.globalAlpha = 0.2;
      this.dot(mark, 26, colour);
      this.context.globalAlpha = 1;
    }
  }

  drawFocus(mark, step, pinned) {
    const { accent, removed, panel, ink } = this.colours;
    const blockers = this.scene.blockers(mark, step).flatMap(partsOf);
    const hidden = !mark.obstacle && !isShown(mark, step);
    if (pinned && blockers.length) {
      this.rule(0, 0, this.view.camera.width, this.view.camera.height, this.colours.paper, 0.55);
      this.drawShown(
        blockers.filter((blocker) => !blocker.obstacle),
        true,
      );
    }
    for (const part of partsOf(mark)) {
      this.halo(part, accent);
    }
    if (hidden && mark.boxes && mark.x0 === mark.x1) {
      this.shape(mark, panel, 0.8, 0);
    }
    for (const blocker of blockers) {
      this.shape(blocker, removed, this.scene.timeline ? 0 : 0.16, 1, {
        width: 2.5,
        grow: this.scene.timeline ? 1 : 0,
      });
    }
    for (let which = 1; hidden && which < mark.boxes?.length; which++) {
      this.shape(mark, accent, 0.05, 0.8, { which, dashes: [2, 3] });
    }
    for (const part of partsOf(mark)) {
      this.shape(part, this.scene.timeline ? ink : accent, 0.06, 1, { width: 2, dashes: hidden ? [5, 3] : undefined });
    }
    if (hidden && !this.scene.timeline) {
      this.label(mark, accent);
    }
    if (isBesideItsPoint(mark)) {
      this.dot(mark, 3.5, accent);
    }
  }

  /** Fills and strokes a mark's shape, each with an opacity. */
  shape(mark, colour, fill, stroke, { width = 1, dashes = [], which = 0, grow = 0 } = {}) {
    const { context, view } = this;
    const [left, top, right, bottom] = view.rect(mark, which);
    const [across, down] = [right - left + 2 * grow, bottom - top + 2 * grow];
    const trace = (path) => {
      for (let i = 0; i < path.length; i += 2) {
        context[i ? "lineTo" : "moveTo"](view.screenX(mark, path[i]), view.screenY(mark, path[i + 1]));
      }
    };
    context.beginPath();
    if (mark.paths) {
      mark.paths.rings.forEach(trace);
    } else if (mark.round) {
      context.ellipse((left + right) / 2, (top + bottom) / 2, across / 2, down / 2, 0, 0, 2 * Math.PI);
    } else {
      context.roundRect(
        left - grow,
        top - grow,
        Math.max(across, 1),
        Math.max(down, 1),
        Math.min(3, across / 4, down / 4),
      );
    }
    if (fill) {
      context.globalAlpha = fill;
      context.fillStyle = colour;
      context.fill("evenodd");
    }
    if (stroke) {
      mark.paths?.lines.forEach(trace);
      context.globalAlpha = mark.paths ? 1 : stroke;
      context.strokeStyle = colour;
      context.lineWidth = width;
      context.setLineDash(across + down < 1e4 ? dashes : []);
      context.stroke();
    }
    context.globalAlpha = 1;
  }

  dot(mark, radius, colour) {
    const { context, view } = this;
    context.beginPath();
    context.arc(view.screenX(mark), view.screenY(mark), radius, 0, 2 * Math.PI);
    context.fillStyle = colour;
    context.fill();
  }

  /** Writes a name as large as fits its shape in this browser's font, and returns whether that is enough to read. */
  label(mark, colour, halo) {
    const { context, view, scene } = this;
    const [left, top, right, bottom] = view.rect(mark);
    const inset = 2 * scene.padding * view.unit();
    const [across, down] = [right - left - (scene.timeline ? 8 : inset), bottom - top - inset];
    if (!mark.name || mark.paths || Math.min(across, down / LINE_HEIGHT) < LEAST_FONT_SIZE / 3) {
      return false;
    }
    const lines = scene.timeline ? [mark.name] : mark.name.split(/\r\n|[\r\n\v\f\u0085\u2028\u2029]/);
    const wide = lines.reduce((most, line) => Math.max(most, this.ems(line)), 0);
    const high = lines.length * LINE_HEIGHT;
    const fitting = mark.round ? across / Math.hypot(wide, high) : Math.min(across / wide, down / high);
    const size = Math.min(fitting, scene.fontSize ? scene.fontSize * view.unit() : USUAL_FONT_SIZE);
    if (size < (scene.timeline ? 9 : LEAST_FONT_SIZE)) {
      return false;
    }
    // Setting a font is slow, and so sizes are few.
    this.setFont(`${Math.floor(size * 4 + 0.05) / 4}px`);
    context.textAlign = "center";
    context.fillStyle = colour;
    lines.forEach((line, i) => {
      const at = [(left + right) / 2, (top + bottom) / 2 + (i - (lines.length - 1) / 2 + 0.04) * size * LINE_HEIGHT];
      if (halo) {
        context.strokeStyle = halo;
        context.lineWidth = 3;
        context.setLineDash([]);
        context.strokeText(line, ...at);
      }
      context.fillText(line, ...at);
    });
    return true;
  }

  ems(text) {
    if (!this.widths.has(text)) {
      this.setFont("100px");
      this.widths.set(text, this.context.measureText(text).width / 100);
    }
    return this.widths.get(text);
  }

  setFont(style) {
    if (style !== this.font) {
      this.font = style;
      this.context.font = `${style} ${FONTS}`;
    }
  }

  rule(x, y, width, height, colour = this.colours.line, opacity = 1) {
    this.context.globalAlpha = opacity;
    this.context.fillStyle = colour;
    this.context.fillRect(Math.round(x), Math.round(y), width, height);
    this.context.globalAlpha = 1;
  }

  /** Writes the text of an axis, and returns its width. */
  caption(text, x, y, colour = this.colours.muted, font = "11px") {
    this.setFont(font);
    this.context.textAlign = "left";
    this.context.fillStyle = colour;
    this.context.fillText(text, x, y);
    return this.context.measureText(text).width;
  }
}

function isBesideItsPoint(mark) {
  const box = mark.boxes?.[0];
  return Boolean(box) && Math.max(Math.abs(box[0] + box[2]), Math.abs(box[1] + box[3])) > (box[3] - box[1]) / 100;
}
