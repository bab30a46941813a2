// Moves from record to record: through the whole file, or along a trail, which a search or a row of the report has laid.
import { figure, say } from "../shell/drawing.js";
import { byId } from "../shell/shared.js";
import { announce, on, session } from "../shell/state.js";
import { currentStep, goTo } from "../shell/steps.js";

const box = byId("number", HTMLInputElement);
const previous = byId("previous", HTMLButtonElement);
const next = byId("next", HTMLButtonElement);

/** @param {1 | -1} way */
function neighbour(way) {
  const { trail, number, upload } = session;
  if (trail) {
    return trail.numbers[trail.numbers.indexOf(number) + way];
  }

  return number + way >= 1 && number + way <= (upload?.records ?? 0) ? number + way : undefined;
}

/** @param {number | undefined} number */
function moveTo(number) {
  if (number === undefined) {
    return;
  }

  session.number = number;
  if (!session.trail?.numbers.includes(number)) {
    session.trail = null;
  }

  announce("record");
}

/** @param {string} text Empty to take it away. */
export function showTrailText(text) {
  byId("trail", HTMLElement).hidden = text === "";
  say(byId("trail-text", HTMLElement), text);
}

function show() {
  const { trail, number, upload } = session;
  box.max = `${upload?.records}`;
  box.valueAsNumber = number;
  byId("record-count", HTMLElement).textContent = `of ${figure(upload?.records ?? 0)}`;
  previous.ariaDisabled = String(neighbour(-1) === undefined);
  next.ariaDisabled = String(neighbour(1) === undefined);
  const total = `${trail?.isPartial ? "the first " : ""}${figure(trail?.numbers.length ?? 0)}`;
  showTrailText(trail ? `${figure(trail.numbers.indexOf(number) + 1)} of ${total} with ${trail.title}` : "");
}

/** @param {import("../shell/state.js").Trail | null} trail */
export function follow(trail) {
  session.trail = trail;
  if (currentStep() !== "rules") {
    goTo("compare");
  }

  moveTo(trail?.numbers[0] ?? session.number);
}

export function startStepping() {
  previous.addEventListener("click", () => moveTo(neighbour(-1)));
  next.addEventListener("click", () => moveTo(neighbour(1)));
  box.addEventListener("input", () => box.validity.valid && moveTo(box.valueAsNumber));
  box.addEventListener("change", show);
  byId("records", HTMLElement).addEventListener("keydown", event => {
    if (["PageUp", "PageDown"].includes(event.key) && !event.ctrlKey && event.target !== byId("detail", HTMLElement)) {
      event.preventDefault();
      moveTo(neighbour(event.key === "PageUp" ? -1 : 1));
    }
  });
  on(["upload", "record"], show);
  show();
}
