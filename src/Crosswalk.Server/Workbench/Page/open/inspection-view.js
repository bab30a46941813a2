// Adds the workbench's controls to an inspection as the server has drawn it.
import { search } from "../compare/searching.js";
import { offerTable } from "../rules/table-dialog.js";
import { button, make } from "../shell/drawing.js";
import { fromServer } from "../shell/server-html.js";
import { element } from "../shell/shared.js";

/** @param {HTMLAnchorElement} link */
function leadToRecords(link) {
  const areUntaken = link.closest(".untaken") !== null;
  const label = `${link.textContent} ×${link.nextElementSibling?.textContent}`;
  const show = () => search(link.dataset.query ?? "", areUntaken);
  link.parentElement?.replaceWith(button(label, show, { title: "Show the records that have it" }));
}

/** @param {HTMLTableRowElement} field */
function foldParts(field) {
  /** @type {Element[]} */
  const parts = [];
  for (let row = field.nextElementSibling; row?.matches(".element-row"); row = row.nextElementSibling) {
    row.toggleAttribute("hidden");
    parts.push(row);
  }

  if (parts.length > 0) {
    const toggle = make("button", { type: "button", className: "toggle", ariaExpanded: "false" }, ...field.cells[0].childNodes);
    toggle.addEventListener("click", () => parts.forEach(part => (toggle.ariaExpanded = String(!part.toggleAttribute("hidden")))));
    field.cells[0].append(toggle);
  }
}

/** @param {string} html */
export function drawInspection(html) {
  const view = element("div", "static", ...fromServer(html));
  view.querySelectorAll("a").forEach(leadToRecords);
  for (const row of view.querySelectorAll("tr")) {
    const place = row.dataset.query ?? "";
    if (row.matches(".field-row")) {
      foldParts(row);
    } else if (/\$.$/.test(place)) {
      row.cells[0].append(button("Code table", () => offerTable("", [place]), { className: "plain", ariaLabel: `Code table of ${place}` }));
    }
  }

  return view;
}
