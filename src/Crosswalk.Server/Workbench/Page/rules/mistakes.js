// Lists the mistakes in the rules, each with a way to its line.
import { preview } from "../compare/preview.js";
import { button } from "../shell/drawing.js";
import { byId, element } from "../shell/shared.js";
import { on } from "../shell/state.js";
import { showAsText } from "./code-grid.js";
import { showLine } from "./editor.js";
import { fileNamed, filesInUse } from "./overlay.js";

const list = byId("mistakes", HTMLElement);

/** @param {Mistake} mistake */
function drawMistake({ file, line, column, message }) {
  const place = [file, line && `line ${line}`].filter(Boolean).join(", ");
  if (!file || !fileNamed(file)) {
    return element("p", "mistake", element("b", "", place), " ", message);
  }

  const go = () => {
    showAsText(file);
    showLine(file, line ?? 1, column);
  };
  return element("p", "mistake", button(place, go, { className: "plain" }), " ", message);
}

function draw() {
  const allClear = filesInUse().length > 0 ? "Your overlay has no mistake." : "The built-in rules are used as they are.";
  const entries = preview.mistakes.length > 0 ? preview.mistakes.map(drawMistake) : [element("p", "all-clear", allClear)];
  if (entries.map(entry => entry.textContent).join("") !== list.textContent) {
    list.replaceChildren(...entries);
  }
}

export function startMistakes() {
  on(["preview"], draw);
}
