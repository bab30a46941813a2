// The text area in which a file of the overlay is edited. Its text is clear, and the lines beneath it show the colours and mistakes.
import { preview } from "../compare/preview.js";
import { byId } from "../shell/shared.js";
import { on, session } from "../shell/state.js";
import { goTo } from "../shell/steps.js";
import { drawLines } from "./editor-lines.js";
import { putFile, showFile, shownFile } from "./overlay.js";

const area = byId("editor-text", HTMLTextAreaElement);
const lines = byId("editor-lines", HTMLElement);

function show() {
  const text = shownFile()?.text ?? "";
  if (area.value !== text) {
    area.value = text;
  }

  area.ariaLabel = `The text of ${session.fileName}`;
  drawLines(lines, text, preview.mistakes.filter(mistake => mistake.file === session.fileName));
}

/**
 * Only this old command lets Ctrl+Z undo what a script types.
 * @param {string} text
 */
function type(text) {
  if (!document.execCommand("insertText", false, text)) {
    area.setRangeText(text, area.selectionStart, area.selectionEnd, "end");
    area.dispatchEvent(new Event("input"));
  }
}

/**
 * @param {number} start
 * @param {number} end
 */
function select(start, end) {
  area.focus({ preventScroll: true });
  area.setSelectionRange(start, end);
  lines.children[area.value.slice(0, end).split("\n").length - 1]?.scrollIntoView({ block: "nearest" });
}

/**
 * @param {string} name
 * @param {number} line From 1.
 * @param {number} [column] From 1.
 */
export function showLine(name, line, column = 1) {
  goTo("rules");
  showFile(name);
  const before = area.value.split("\n").slice(0, line - 1);
  const position = before.reduce((sum, text) => sum + text.length + 1, column - 1);
  select(position, position);
}

/**
 * Gives a file a new text, as if the user had typed the difference.
 * @param {string} name
 * @param {string} text
 * @param {string} [placeholder] Is selected in the new part, to be typed over.
 */
export function rewrite(name, text, placeholder = "") {
  goTo("rules");
  showFile(name);
  const old = area.value;
  const shorter = Math.min(old.length, text.length);
  let start = 0;
  let tail = 0;
  while (start < shorter && old[start] === text[start]) {
    start++;
  }

  while (start + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) {
    tail++;
  }

  select(start, old.length - tail);
  if (text !== old) {
    type(text.slice(start, text.length - tail));
  }

  const at = text.lastIndexOf(placeholder, text.length - tail);
  select(at, at + placeholder.length);
}

/**
 * A new line keeps the indentation. Tab is left alone, so that the keyboard can leave the editor.
 * @param {KeyboardEvent} event
 */
function onKey(event) {
  if (event.key === "Enter" && !event.isComposing) {
    event.preventDefault();
    const line = area.value.slice(0, area.selectionStart).split("\n").at(-1) ?? "";
    type("\n" + (/^ *(- (?=[\w-]+:))?/.exec(line)?.[0] ?? "").replace("-", " "));
    select(area.selectionStart, area.selectionEnd);
  }
}

export function startEditor() {
  area.addEventListener("input", () => shownFile() && putFile({ name: session.fileName, text: area.value }));
  area.addEventListener("keydown", onKey);
  on(["files", "shown-file", "preview"], show);
}
