import { number } from "mis/scene.js";
import { Panel } from "./panel.js";
import { FirstCome, Geomis } from "./placers.js";
import { Sea } from "./sea.js";

const PIXELS_A_SHIP = 1300;
const REPORT_MILLIS = 500;

const byId = (id) => document.getElementById(id);
const geomis = new Geomis();
const panels = [new Panel(byId("ours"), geomis, "accent"), new Panel(byId("first-come"), new FirstCome(), "muted")];
const sea = new Sea((text) => panels[0].painter.ems(text));
let playing = true;
/** Whether there is anything new to place, and whether a setting has changed, so that the counts start again. */
let stirred = true;
let reset = true;

function play(on) {
  playing = on;
  byId("play").ariaLabel = on ? "Pause" : "Play";
}

/** What each tool does where the pointer goes down. It returns what to do as the pointer moves, and when it lets go. */
const TOOLS = {
  drag(panel, x, y) {
    const object = panel.shipLabelledAt(x, y) ?? sea.objectAt(x, y);
    if (!object) {
      return {};
    }
    const start = { ...object };
    object.held = true;
    return {
      move(toX, toY) {
        if (object.box) {
          object.box = start.box.map((side, i) => side + (i % 2 ? toY - y : toX - x));
        } else {
          Object.assign(object, { x: start.x + toX - x, y: start.y + toY - y });
        }
      },
      end: () => Object.assign(object, { held: false }),
    };
  },
  add(_, x, y) {
    let last = [x, y];
    sea.launch(x, y);
    return {
      move(toX, toY) {
        if (Math.hypot(toX - last[0], toY - last[1]) > 12) {
          last = [toX, toY];
          sea.launch(toX, toY);
        }
      },
    };
  },
  obstacle(_, x, y) {
    const obstacle = sea.addObstacle(x, y);
    return {
      move(toX, toY) {
        obstacle.box = [Math.min(x, toX), Math.min(y, toY), Math.max(x, toX), Math.max(y, toY)];
      },
      // A mere click makes one too.
      end() {
        const [left, top, right, bottom] = obstacle.box;
        if (Math.min(right - left, bottom - top) < 4) {
          obstacle.box = [left - 20, top - 20, right + 20, bottom + 20];
        }
      },
    };
  },
  remove(panel, x, y) {
    const move = (atX, atY) => sea.remove(panel.shipLabelledAt(atX, atY) ?? sea.objectAt(atX, atY));
    move(x, y);
    return { move };
  },
};

function listen(panel) {
  const { canvas } = panel;
  const gestures = new Map();
  const on = (type, act) =>
    canvas.addEventListener(type, (event) => {
      if (type === "pointerdown" && event.button !== 0) {
        return;
      }
      const x = Math.max(0, Math.min(event.offsetX, sea.width));
      act(event.pointerId, x, Math.max(0, Math.min(event.offsetY, sea.height)));
    });
  on("pointerdown", (pointer, x, y) => {
    canvas.setPointerCapture(pointer);
    gestures.set(pointer, TOOLS[document.querySelector("[name=tool]:checked").value](panel, x, y));
    stirred = true;
  });
  on("pointermove", (pointer, x, y) => {
    gestures.get(pointer)?.move?.(x, y);
    stirred ||= gestures.has(pointer);
  });
  for (const type of ["pointerup", "pointercancel"]) {
    on(type, (pointer) => {
      gestures.get(pointer)?.end?.();
      gestures.delete(pointer);
      stirred = true;
    });
  }
}

function listenToSettings() {
  const settings = {
    ships: ({ value }) => sea.setCount(Number(value)),
    corners: ({ checked }) => Object.assign(sea, { corners: checked }),
    inertia({ value }) {
      byId("inertia-value").value = value;
      return geomis.setInertia(Number(value));
    },
  };
  for (const [id, apply] of Object.entries(settings)) {
    byId(id).addEventListener("input", async () => {
      await apply(byId(id));
      reset = true;
    });
  }
  byId("play").addEventListener("click", () => play(!playing));
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => {
    for (const panel of panels) {
      panel.painter.readColours();
    }
  });
}

function fit() {
  const { clientWidth, clientHeight } = panels[0].canvas;
  if (clientWidth && clientHeight && (clientWidth !== sea.width || clientHeight !== sea.height)) {
    sea.resize(clientWidth, clientHeight);
    reset = true;
  }
}

function report(frames, millis, busy) {
  for (const panel of panels) {
    panel.showCounts();
  }
  byId("ship-count").value = number(sea.ships.length);
  byId("ships").value = sea.ships.length;
  byId("pace").textContent =
    `${Math.round((1000 * frames) / millis)} frames a second · ${(busy / frames).toFixed(1)} ms for both sides`;
}

function animate() {
  let before = performance.now();
  let period = { since: before, frames: 0, busy: 0 };
  requestAnimationFrame(function frame(now) {
    const start = performance.now();
    if (playing) {
      sea.drift(Math.max(0, Math.min(now - before, 100)) / 1000);
    }
    const labels = playing || stirred || reset ? sea.labels() : null;
    for (const panel of panels) {
      if (labels) {
        panel.place(labels, sea.barriers(), now);
      }
      if (reset) {
        panel.startCounting();
      }
      panel.draw(sea, now, byId("boxes").checked);
    }
    [before, stirred, reset] = [now, false, false];
    period.frames++;
    period.busy += performance.now() - start;
    if (now - period.since >= REPORT_MILLIS) {
      report(period.frames, now - period.since, period.busy);
      period = { since: now, frames: 0, busy: 0 };
      document.querySelector("main").ariaBusy = false;
    }
    requestAnimationFrame(frame);
  });
}

try {
  await geomis.setInertia(Number(byId("inertia").value));
  fit();
  new ResizeObserver(fit).observe(panels[0].canvas);
  byId("inertia-value").value = byId("inertia").value;
  sea.corners = byId("corners").checked;
  sea.setCount(Math.min(10 * Math.round((sea.width * sea.height) / PIXELS_A_SHIP / 10), 500));
  panels.forEach(listen);
  listenToSettings();
  play(!matchMedia("(prefers-reduced-motion: reduce)").matches);
  animate();
} catch (failure) {
  byId("summary").textContent = failure.message;
  byId("summary").className = "removed";
}

/** For the console, and for tests. */
export { panels, sea };
