// Filters the open rows of the loss report, in the saved page and in the workbench.
/* global byId */
/* exported openRows, applyFilter, startFilter */
"use strict";

/** The workbench draws them anew after each run, so no script keeps them. */
function openRows() {
  return [...byId("open", HTMLElement).getElementsByTagName("tr")].filter(row => row.dataset.kind);
}

/**
 * A word that is a tag means that field, and not every message that mentions it.
 * @param {string[]} [moreText] For each row, what is searched besides its own text.
 */
function applyFilter(moreText = []) {
  const rows = openRows();
  const kinds = [...byId("filter", HTMLFormElement).getElementsByTagName("input")].filter(box => box.checked).map(box => box.value);
  const words = byId("search", HTMLInputElement).value.toLowerCase().split(/\s+/).filter(Boolean);
  const rank = byId("rank", HTMLSelectElement).value;
  const tags = new Set(rows.map(row => row.dataset.tag?.toLowerCase()));
  rows.forEach((row, i) => {
    const text = `${row.textContent} ${moreText[i] ?? ""}`.toLowerCase();
    const hasWords = words.every(word => (tags.has(word) ? row.dataset.tag?.toLowerCase() === word : text.includes(word)));
    const hasRank = rank === "" || rank === row.dataset.rank;
    row.hidden = !(hasWords && hasRank && kinds.includes(row.dataset.kind ?? ""));
    if (row.nextElementSibling?.className === "examples") {
      row.nextElementSibling.toggleAttribute("hidden", row.hidden);
    }
  });
  const shown = rows.filter(row => !row.hidden).length;
  byId("status", HTMLElement).textContent = shown === rows.length ? "" : `Filtered: ${shown} of ${rows.length} rows.`;
}

/** @param {string[]} [moreText] */
function startFilter(moreText) {
  const section = byId("open", HTMLElement);
  section.addEventListener("input", ({ target }) => target instanceof Element && target.closest("#filter") && applyFilter(moreText));
  section.addEventListener("submit", event => event.preventDefault());
  document.addEventListener("keydown", event => {
    const isTyping = event.target instanceof HTMLInputElement && event.target.type !== "checkbox";
    if (event.key === "/" && !isTyping && section.offsetParent) {
      event.preventDefault();
      byId("search", HTMLInputElement).focus();
    }
  });
}
