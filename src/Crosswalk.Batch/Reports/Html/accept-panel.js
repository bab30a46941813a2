// Writes the accept lines of a mapping file for the rows of the loss report that are ticked. The workbench shares all but the panel.
/* global element, openRows */
/* exported byId, startAcceptPanel */
"use strict";

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 */
function byId(id, kind) {
  const found = document.getElementById(id);
  if (found instanceof kind) {
    return found;
  }

  throw new Error(`The page has no #${id}.`);
}

/**
 * A JSON string is also a YAML one, once the characters that YAML forbids or reads as line breaks are escaped.
 * @param {string} text
 */
function yamlString(text) {
  const escaped = (/** @type {string} */ character) => "\\u" + character.charCodeAt(0).toString(16).padStart(4, "0");
  return JSON.stringify(text.replace(/\p{Surrogate}/gu, "\ufffd")).replace(/[\u007f-\u009f\u2028\u2029\ufeff\ufffd-\uffff]/g, escaped);
}

/**
 * The kind and the reason keep the line from accepting more than its row.
 * @param {HTMLTableRowElement} row
 * @param {string} why
 */
function acceptLine(row, why) {
  const { tag, element: name = "", kind, reason } = row.dataset;
  const field = tag ? `tag: ${yamlString(tag)}, ` : "";
  return `  - { ${field}element: ${yamlString(name)}, kind: ${kind}, reason: ${reason}, why: ${yamlString(why)} }\n`;
}

/** @param {string} text */
function downloadYaml(text) {
  const href = "data:application/yaml;charset=utf-8," + encodeURIComponent(text);
  Object.assign(element("a", ""), { href, download: "accept.yaml" }).click();
}

/**
 * Returns whether the browser allowed it. If not, the text is selected for the user to copy.
 * @param {HTMLTextAreaElement} area
 */
async function copyFrom(area) {
  try {
    await navigator.clipboard.writeText(area.value);
    return true;
  } catch {
    area.focus();
    area.select();
    return false;
  }
}

/**
 * Shows the row's box for a reason while it is ticked, and returns what the box holds.
 * @param {HTMLTableRowElement} row
 * @param {boolean} isTicked
 */
function ownReason(row, isTicked) {
  const box = row.querySelector(".cause input");
  if (box instanceof HTMLInputElement) {
    box.hidden = !isTicked;
    return box.value.trim();
  }

  if (isTicked) {
    const ariaLabel = `Reason to accept ${row.querySelector("th code")?.textContent}`;
    const placeholder = "A reason for this row alone";
    row.querySelector(".cause")?.append(Object.assign(element("input", "screen"), { type: "text", placeholder, ariaLabel }));
  }

  return "";
}

function choices() {
  return openRows().flatMap(row => [...row.cells[0].getElementsByTagName("input")].map(tick => ({ row, tick })));
}

/** Each with its reason, which is empty until one is typed. */
function tickedRows() {
  const why = byId("why", HTMLInputElement).value.trim();
  return choices().map(({ row, tick }) => ({ row, tick, reason: ownReason(row, tick.checked) || why })).filter(({ tick }) => tick.checked);
}

/** @param {() => void} onChange Is called after each change of a tick, a reason or the filter. */
function startTicks(onChange) {
  const section = byId("open", HTMLElement);
  section.addEventListener("input", ({ target }) => {
    const tickAll = byId("tick-all", HTMLInputElement);
    const shown = choices().filter(({ row }) => !row.hidden);
    if (target === tickAll) {
      shown.forEach(({ tick }) => (tick.checked = tickAll.checked));
    }

    tickAll.checked = shown.length > 0 && shown.every(({ tick }) => tick.checked);
    onChange();
  });
  section.addEventListener("keydown", event => {
    if (event.key === "Enter" && event.target instanceof HTMLInputElement && event.target.closest("table")) {
      event.preventDefault();
      byId("why", HTMLInputElement).focus();
    }
  });
}

function startAcceptPanel() {
  const lines = byId("lines", HTMLTextAreaElement);
  const status = byId("accept-status", HTMLElement);
  const copy = byId("copy", HTMLButtonElement);
  const download = byId("download", HTMLButtonElement);

  function update() {
    const ticked = tickedRows();
    const isComplete = ticked.every(({ reason }) => reason);
    byId("accept", HTMLFormElement).hidden = ticked.length === 0;
    copy.disabled = !isComplete;
    download.disabled = !isComplete;
    lines.value = "version: 1\naccept:\n" + ticked.map(({ row, reason }) => acceptLine(row, reason)).join("");
    status.textContent = isComplete ? `${ticked.length} ticked. Convert again with --mapping accept.yaml.` : "Type a reason first.";
  }

  startTicks(update);
  download.addEventListener("click", () => downloadYaml(lines.value));
  copy.addEventListener("click", async () => {
    const isCopied = await copyFrom(lines);
    status.textContent = isCopied ? "Copied." : "The lines are selected. Press Ctrl+C to copy them.";
  });

  // A browser keeps the ticks when it reloads the page.
  window.addEventListener("pageshow", update);
}
