// The card and the search. Users' text only ever becomes `textContent`.
import { exists, isShown } from "mis/scene.js";

const MOST_MATCHES = 8;
const MOST_BLOCKERS = 40;

export const byId = (id) => document.getElementById(id);

export function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/** Says in a few words whether a mark is selected at a step. */
function stateOf(scene, mark, step) {
  if (mark.obstacle) {
    return "Obstacle";
  }
  if (!exists(mark, step)) {
    return "Not there at this event";
  }
  if (!scene.levels) {
    return isShown(mark, step) ? `Selected${mark.lane ? `, in lane ${mark.lane}` : ""}` : "Hidden";
  }
  if (mark.shown === Infinity) {
    return `Hidden up to zoom ${scene.last / scene.levels}`;
  }
  return `${isShown(mark, step) ? "Shown from" : "Hidden until"} zoom ${mark.shown / scene.levels}`;
}

function factsOf(scene, view, mark) {
  const id = mark.obstacle || mark.id === mark.name ? "" : `#${mark.id}`;
  const parts = mark.parts ? `one of ${mark.parts.length} parts` : "";
  return [scene.groups[mark.group], view.where(mark), parts, id].filter(Boolean).join(" · ");
}

/** Describes the mark in focus, with a button for each that hides it. */
export class Card {
  constructor(scene, view, onChoose) {
    Object.assign(this, { scene, view, onChoose });
  }

  show(mark, step, pinned) {
    byId("card").hidden = !mark;
    byId("card").classList.toggle("pinned", pinned);
    if (!mark || (mark === this.mark && step === this.step)) {
      return;
    }
    Object.assign(this, { mark, step });
    const { scene, view } = this;
    const blockers = scene.blockers(mark, step);
    byId("card-name").textContent = mark.name;
    byId("card-facts").textContent = factsOf(scene, view, mark);
    byId("card-state").textContent = stateOf(scene, mark, step);
    const buttons = blockers.slice(0, MOST_BLOCKERS).map((blocker) => {
      const button = element("button", blocker.name);
      button.addEventListener("click", () => this.onChoose(blocker));
      return button;
    });
    const hidden = !mark.obstacle && !isShown(mark, step);
    const lead = blockers.length ? "Blocked by " : mark.partial ? "" : "Nothing selected overlaps it.";
    const rest = mark.partial || blockers.length > MOST_BLOCKERS ? " Some blockers may not be listed." : "";
    byId("card-blockers").replaceChildren(...(hidden ? [lead, ...buttons, rest] : []));
  }
}

/** Makes the search box a combobox over the marks' names. */
export function offerSearch(scene, view, currentStep, onChoose) {
  const input = byId("search");
  const list = byId("matches");
  let matches = [];
  let active = 0;

  const render = () => {
    const options = matches.map((mark, i) => {
      const option = element("div", mark.name);
      option.append(element("small", `${stateOf(scene, mark, currentStep())} · ${factsOf(scene, view, mark)}`));
      Object.assign(option, { id: `match-${i}`, role: "option", ariaSelected: String(i === active) });
      option.addEventListener("pointerdown", (event) => {
        event.preventDefault();
        choose(mark);
      });
      return option;
    });
    list.replaceChildren(...(options.length ? options : [element("div", "No such name")]));
    list.hidden = !input.value.trim() || document.activeElement !== input;
    input.ariaExpanded = String(!list.hidden);
    input.setAttribute("aria-activedescendant", options[active]?.id ?? "");
  };
  const choose = (mark) => {
    byId("canvas").focus();
    onChoose(mark);
  };
  const find = () => {
    matches = scene.find(input.value, currentStep(), MOST_MATCHES);
    active = 0;
    render();
  };

  input.addEventListener("input", find);
  input.addEventListener("focus", find);
  input.addEventListener("blur", render);
  input.addEventListener("keydown", (event) => {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move && matches.length) {
      event.preventDefault();
      active = (active + move + matches.length) % matches.length;
      render();
    } else if (event.key === "Enter" && matches.length) {
      choose(matches[active]);
    } else if (event.key === "Escape") {
      byId("canvas").focus();
    }
  });
}
