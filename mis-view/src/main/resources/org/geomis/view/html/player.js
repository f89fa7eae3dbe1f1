import { byId, element } from "mis/panels.js";
import { number } from "mis/scene.js";

const MOST_NAMES = 6;
const LEVELS_A_SECOND = 0.8;

/** Plays, steps and scrubs through a stream's events or a map's zoom levels. `onSeek` is asked to go to a step. */
export class Player {
  constructor(scene, onSeek) {
    this.scene = scene;
    this.onSeek = onSeek;
    this.step = scene.first;
    this.timer = null;
    byId("player").hidden = !scene.events && !scene.levels;
    byId("speed").hidden = !scene.events;
    Object.assign(byId("step"), { min: scene.first, max: scene.last });
    byId("step").addEventListener("input", (event) => this.seek(event.target.valueAsNumber));
    byId("back").addEventListener("click", () => this.seek(this.step - 1));
    byId("forward").addEventListener("click", () => this.seek(this.step + 1));
    byId("play").addEventListener("click", () => this.toggle());
    this.drawChart();
  }

  /** The number selected at each step, over the slider. */
  drawChart() {
    const { selected } = this.scene;
    const most = d3.max(selected) || 1;
    const area = d3
      .area()
      .x((_, i) => i)
      .y0(most)
      .y1((count) => most - count)
      .curve(d3.curveStep);
    byId("chart").setAttribute("viewBox", `0 0 ${Math.max(selected.length - 1, 1)} ${most}`);
    byId("counts").setAttribute("d", area(selected));
  }

  seek(step) {
    this.pause();
    this.onSeek(Math.max(this.scene.first, Math.min(step, this.scene.last)), 0);
  }

  pause() {
    this.timer?.stop();
    this.timer = null;
    byId("play").ariaLabel = "Play";
  }

  toggle() {
    const { first, last, events, levels } = this.scene;
    if (this.timer || first === last) {
      this.pause();
      return;
    }
    if (this.step === last) {
      this.seek(first);
    }
    let position = this.step + 0.7;
    let before = 0;
    byId("play").ariaLabel = "Pause";
    this.timer = d3.timer((elapsed) => {
      const speed = events ? Number(byId("speed").value) : LEVELS_A_SECOND * levels;
      const passed = Math.floor(position);
      position = Math.min(position + (Math.min(elapsed - before, 250) / 1000) * speed, last);
      before = elapsed;
      if (Math.floor(position) > passed) {
        this.onSeek(Math.floor(position), 700 / (levels || 1));
      }
      if (position === last) {
        this.pause();
      }
    });
  }

  show(step) {
    if (step !== this.shown) {
      this.step = this.shown = step;
      const parts = this.scene.events ? this.describeEvent(step) : this.describeLevel(step);
      byId("caption").replaceChildren(...parts);
      byId("step").value = step;
      byId("step").ariaValueText = parts.map((part) => part.textContent).join(", ");
    }
  }

  describeLevel(level) {
    const { selected, first, last, levels } = this.scene;
    const fresh = selected[level - first] - (selected[level - first - 1] ?? 0);
    return [
      element("b", `Zoom ${level / levels}`),
      element("span", `of ${first / levels} to ${last / levels}`),
      element("span", `${number(fresh)} first shown at this ${levels > 1 ? "step" : "level"}`, "added"),
    ];
  }

  describeEvent(step) {
    const { events, marks } = this.scene;
    const event = events[step - 1];
    if (!event) {
      return [element("b", "Start"), element("span", `Events to play: ${number(events.length)}`)];
    }
    const changes = ["removed", "moved", "added"]
      .filter((kind) => event[kind].length)
      .map((kind) => {
        const names = event[kind].slice(0, MOST_NAMES).map((index) => marks[index].name);
        const more = event[kind].length - names.length;
        return element("span", `${kind} ${names.join(", ")}${more ? ` and ${number(more)} more` : ""}`, kind);
      });
    return [
      element("b", `Event ${number(event.number)} of ${number(events.at(-1).number)}`),
      element("span", `${event.op} ${marks[event.subject]?.name ?? event.id}`),
      ...(changes.length ? changes : [element("span", "no change")]),
    ];
  }
}
