// Marks the field that the mouse or the keyboard is on, and its counterparts. A click keeps it marked when the mouse moves on.
import { byId } from "../shell/shared.js";
import { drawDetail } from "./field-detail.js";
import { preview } from "./preview.js";

/** @typedef {{ side: "source" | "result", line: number }} Spot */

const pair = byId("pair", HTMLElement);
const otherSide = /** @type {const} */ ({ source: "result", result: "source" });

/** @type {Spot | null} */
let chosen = null;

/** @type {Spot | null} */
let marked = null;

/** @type {Spot | null} */
let crossedFrom = null;

/** @param {Spot} spot */
function lineAt({ side, line }) {
  return document.getElementById(`${side}-line-${line}`);
}

/**
 * @param {EventTarget | null} target
 * @returns {Spot | null}
 */
function spotOf(target) {
  const [side, , line] = (target instanceof Element && target.closest(".line")?.id.split("-")) || [];
  return side === "source" || side === "result" ? { side, line: Number(line) } : null;
}

/** @param {Spot} spot */
function counterparts({ side, line }) {
  const links = preview.record?.links.filter(link => link[side] === line) ?? [];
  return links.map(link => ({ side: otherSide[side], line: link[otherSide[side]] })).filter(spot => spot.line >= 0);
}

/**
 * Moves only the record's own box, and never the page.
 * @param {Element | null | undefined} line
 */
export function scrollToLine(line) {
  const box = line?.parentElement;
  if (line instanceof HTMLElement && box) {
    box.scrollTop = Math.min(Math.max(box.scrollTop, line.offsetTop + line.offsetHeight - box.clientHeight), line.offsetTop);
  }
}

/** @param {Spot | null} spot */
function mark(spot) {
  marked = spot;
  pair.querySelectorAll(".cited").forEach(line => line.classList.remove("cited"));
  if (spot) {
    const others = counterparts(spot).map(lineAt);
    [lineAt(spot), ...others].forEach(line => line?.classList.add("cited"));
    scrollToLine(others[0]);
  }

  byId("detail", HTMLElement).replaceChildren(...(preview.record ? drawDetail(preview.record, spot) : []));
}

/** @param {Spot | null} spot */
export function choose(spot) {
  chosen = spot && lineAt(spot) ? spot : null;
  const line = chosen && lineAt(chosen);
  pair.querySelectorAll(".line").forEach(each => (each.ariaSelected = String(each === line)));
  pair.querySelectorAll(".record").forEach(box => box.removeAttribute("aria-activedescendant"));
  line?.parentElement?.setAttribute("aria-activedescendant", line.id);
  scrollToLine(line);
  mark(chosen);
}

/** Call it when the same record has been drawn again. */
export function restorePointing() {
  choose(chosen);
}

/**
 * Of several counterparts, it goes back to the one that it came from.
 * @param {Spot["side"]} side
 */
function crossFrom(side) {
  const from = chosen;
  const others = from?.side === side ? counterparts(from) : [];
  document.getElementById(`${otherSide[side]}-lines`)?.focus();
  choose(others.find(spot => spot.side === crossedFrom?.side && spot.line === crossedFrom.line) ?? others[0] ?? chosen);
  crossedFrom = from;
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const side = document.activeElement?.id === "result-lines" ? "result" : "source";
  const last = (preview.record?.[side].lines.length ?? 0) - 1;
  const line = chosen?.side === side ? chosen.line : -1;
  const target = { ArrowDown: Math.min(line + 1, last), ArrowUp: Math.max(line - 1, 0), Home: 0, End: last }[event.key];
  if (target !== undefined) {
    choose({ side, line: target });
  } else if (event.key === (side === "source" ? "ArrowRight" : "ArrowLeft") && !event.altKey) {
    crossFrom(side);
  } else if (event.key === "Escape") {
    choose(null);
  } else {
    return;
  }

  event.preventDefault();
}

export function startPointing() {
  pair.addEventListener("keydown", onKey);
  pair.addEventListener("click", event => choose(spotOf(event.target)));
  pair.addEventListener("pointerleave", () => marked !== chosen && mark(chosen));
  pair.addEventListener("pointermove", event => {
    const spot = spotOf(event.target);
    if (spot && (spot.side !== marked?.side || spot.line !== marked.line)) {
      mark(spot);
    }
  });
  pair.addEventListener("focusin", ({ target }) => {
    if (!chosen && target instanceof Element && target.matches(":focus-visible")) {
      choose({ side: target.id === "result-lines" ? "result" : "source", line: 0 });
    }
  });
}
