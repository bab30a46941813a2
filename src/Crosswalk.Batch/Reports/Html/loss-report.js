// The loss report's examples, and the start of its other scripts.
/* global element, drawValue, drawRecord, scrollToCited, byId, startFilter, startAcceptPanel */
"use strict";

/** @typedef {{ file: string, number: number, id: string | null, source: Line[], result: Line[] }} SampledRecord */
/** @typedef {Mark & { record: number, message: string, value: string | null, line: number, resultLine: number }} Sample */

/** @type {{ records: SampledRecord[], samples: Sample[][] }} */
const data = JSON.parse(byId("data", HTMLScriptElement).text);
const search = byId("search", HTMLInputElement);

/** @param {Sample} sample */
function drawExample(sample) {
  const { file, number, id, source, result } = data.records[sample.record];
  const pair = element("div", "pair");
  if (source.length > 0) {
    pair.append(drawRecord(`Source (${document.body.dataset.from})`, source, sample.line, sample));
  }

  if (result.length > 0) {
    pair.append(drawRecord(`Result (${document.body.dataset.to})`, result, sample.resultLine));
  }

  const title = element("h3", "", `Record ${number}`, id ? ` (${id})` : "", ` of ${file}`);
  const detail = sample.value ? ["Value: ", element("code", "", drawValue(sample.value))] : [sample.message];
  return element("section", "", title, element("p", "", ...detail), pair);
}

/**
 * @param {HTMLButtonElement} button
 * @param {HTMLTableRowElement} row
 */
function toggleExamples(button, row) {
  const wasOpen = button.ariaExpanded === "true";
  button.ariaExpanded = String(!wasOpen);
  if (wasOpen) {
    row.nextElementSibling?.remove();
    return;
  }

  const cell = element("td", "", ...data.samples[Number(button.dataset.row)].map(drawExample));
  cell.colSpan = row.cells.length;
  row.after(element("tr", "examples", cell));
  scrollToCited(cell);
}

document.addEventListener("click", ({ target }) => {
  const button = target instanceof Element ? target.closest("button") : null;
  const row = button?.closest("tr");
  if (button && row) {
    toggleExamples(button, row);
  } else if (button?.dataset.tag) {
    search.value = button.dataset.tag;
    search.focus();
    search.dispatchEvent(new Event("input", { bubbles: true }));
  }
});

// The styles cut these short until their row is opened.
for (const text of document.querySelectorAll(".findings :is(th > span, small, .values bdi)")) {
  text.setAttribute("title", text.textContent);
}

startFilter(data.samples.map(samples => samples.flatMap(sample => [sample.value, data.records[sample.record].id]).join(" ")));
startAcceptPanel();
