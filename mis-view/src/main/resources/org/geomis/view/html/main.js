import { Camera } from "mis/camera.js";
import { Painter } from "mis/painter.js";
import { byId, Card, offerSearch } from "mis/panels.js";
import { Plane } from "mis/plane.js";
import { Player } from "mis/player.js";
import { exists, isShown, loadScene } from "mis/scene.js";
import { Still } from "mis/still.js";
import { Timeline } from "mis/timeline.js";

const PAN = 80;
const SETTLING_MILLIS = 120;
const POINTER_REACH = 7;

/** Holds what the user has chosen, and redraws at most once a frame. */
class Page {
  constructor(scene) {
    this.scene = scene;
    this.step = scene.last;
    this.pinned = this.pointed = null;
    document.title = byId("title").textContent = scene.title;
    byId("show-boxes").parentElement.hidden = scene.timeline;
    this.player = new Player(scene, (step, millis) => this.seek(step, millis));
    // The camera measures the room that these two leave.
    this.showStep();
    const canvas = byId("canvas");
    this.camera = new Camera(canvas, () => {
      this.pointed = null;
      if (scene.levels) {
        this.step = this.view.level();
      }
      this.refresh(true);
    });
    this.still = new Still(canvas, this.camera);
    this.view = new (scene.timeline ? Timeline : Plane)(scene, this.camera);
    this.painter = new Painter(canvas, scene, this.view);
    this.card = new Card(scene, this.view, (mark) => this.visit(mark));
    offerSearch(
      scene,
      this.view,
      () => this.step,
      (mark) => this.visit(mark),
    );
    this.listen(canvas);
    this.camera.look(this.view.home(), 0);
  }

  listen(canvas) {
    canvas.addEventListener("pointermove", (event) => {
      if (!event.buttons) {
        this.point(this.markAt(event.offsetX, event.offsetY));
      }
    });
    canvas.addEventListener("pointerleave", () => this.point(null));
    canvas.addEventListener("click", (event) => this.pin(this.markAt(event.offsetX, event.offsetY)));
    byId("zoom-in").addEventListener("click", () => this.camera.scaleBy(2));
    byId("zoom-out").addEventListener("click", () => this.camera.scaleBy(0.5));
    byId("fit").addEventListener("click", () => this.camera.look(this.view.home(), 400));
    byId("layers").addEventListener("change", () => this.refresh());
    document.addEventListener("keydown", (event) => this.press(event));
    new ResizeObserver(() => this.camera.resize()).observe(canvas);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => {
      this.painter.readColours();
      this.refresh();
    });
  }

  press(event) {
    const { camera, player, scene } = this;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const action = {
      ArrowLeft: () => camera.pan(PAN, 0),
      ArrowRight: () => camera.pan(-PAN, 0),
      ArrowUp: () => camera.pan(0, PAN),
      ArrowDown: () => camera.pan(0, -PAN),
      "+": () => byId("zoom-in").click(),
      "=": () => byId("zoom-in").click(),
      "-": () => byId("zoom-out").click(),
      0: () => byId("fit").click(),
      h: () => byId("show-hidden").click(),
      b: () => byId("show-boxes").click(),
      "?": () => byId("help").click(),
      "/": () => byId("search").select(),
      n: () => this.cycle(1),
      p: () => this.cycle(-1),
      " ": () => player.toggle(),
      ",": () => player.seek(this.step - 1),
      ".": () => player.seek(this.step + 1),
      Home: () => player.seek(scene.first),
      End: () => player.seek(scene.last),
    }[key];
    const taken =
      event.target.matches("#search, select") ||
      (event.target.matches("button, #layers input") && key === " ") ||
      (event.target.matches("#step") && key.startsWith("Arrow"));
    if (key === "Escape") {
      this.pin(null);
    } else if (action && !taken && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  }

  seek(step, millis) {
    this.pointed = null;
    if (this.scene.levels) {
      this.camera.scaleTo(this.view.scaleAt(step), millis);
    } else {
      this.step = step;
    }
    this.refresh();
  }

  point(mark) {
    if (mark !== this.pointed) {
      this.pointed = mark;
      byId("canvas").style.cursor = mark ? "pointer" : "";
      this.refresh();
    }
  }

  pin(mark) {
    this.pinned = mark;
    this.pointed = null;
    this.refresh();
  }

  /** Goes to a mark, and to an event at which it is there. */
  visit(mark) {
    if (!exists(mark, this.step)) {
      this.player.seek(mark.from);
    }
    this.camera.look(this.view.closeUp(mark), 500);
    this.pin(mark);
  }

  marksIn(left, top, right, bottom) {
    const marks = [];
    const all = byId("show-hidden").checked;
    this.view.search(left, top, right, bottom, (mark) => {
      if (exists(mark, this.step) && (all || mark.obstacle || isShown(mark, this.step))) {
        marks.push(mark);
      }
    });
    return marks;
  }

  /** Prefers a point right under the pointer, then a selected shape, then the nearest point, then any other shape. */
  markAt(x, y) {
    const { view, scene } = this;
    const cost = (mark) => {
      const distance = Math.hypot(view.screenX(mark) - x, view.screenY(mark) - y);
      const [left, top, right, bottom] = view.rect(mark);
      const inside = x >= left - 1 && x <= right + 1 && y >= top && y <= bottom;
      if (scene.timeline) {
        return inside ? right - left : undefined;
      }
      const shown = isShown(mark, this.step);
      if (distance <= POINTER_REACH) {
        return shown ? Math.min(distance, 3) - 0.01 : distance;
      }
      return inside && shown ? 3 + distance / 1e6 : inside && mark.x0 < mark.x1 ? distance : undefined;
    };
    const near = this.marksIn(x - POINTER_REACH, y - POINTER_REACH, x + POINTER_REACH, y + POINTER_REACH);
    const costs = near.map(cost);
    return near[d3.minIndex(costs)] ?? null;
  }

  /** Goes through the marks in view, from left to right. */
  cycle(direction) {
    const { view, camera } = this;
    const inView = (mark) => {
      const [left, top, right, bottom] = view.rect(mark);
      return right > 0 && left < camera.width && bottom > 0 && top < camera.height;
    };
    const marks = d3.sort(this.marksIn(0, 0, camera.width, camera.height).filter(inView), (mark) => view.screenX(mark));
    const at = marks.indexOf(this.pinned);
    this.pin(marks.at(at < 0 ? Math.min(direction, 0) : (at + direction) % marks.length) ?? null);
  }

  /** Asks for a frame; `moved` says that only the camera has changed. */
  refresh(moved = false) {
    this.changed ||= !moved;
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      clearTimeout(this.settling);
      const sketched = !this.changed && this.still.show();
      if (sketched) {
        this.settling = setTimeout(() => this.refresh(), SETTLING_MILLIS);
      } else {
        const start = performance.now();
        this.draw();
        this.still.keep(performance.now() - start);
      }
      this.changed = false;
      byId("canvas").ariaBusy = String(sketched);
    });
  }

  showStep() {
    byId("summary").textContent = this.scene.summary(this.step);
    this.player.show(this.step);
  }

  draw() {
    const { scene } = this;
    const followed = this.pinned && scene.follow(this.pinned, this.step);
    this.pinned = followed ?? this.pinned;
    const focus = this.pointed ?? followed;
    this.showStep();
    this.card.show(focus, this.step, focus === this.pinned);
    this.painter.draw({
      step: this.step,
      focus,
      pinned: focus === this.pinned,
      showHidden: byId("show-hidden").checked,
      showBoxes: byId("show-boxes").checked,
    });
  }
}

try {
  new Page(await loadScene(byId("data")));
} catch (failure) {
  byId("summary").textContent = `This browser cannot show the page: ${failure.message}`;
  throw failure;
}
