// Shows a code table as a grid, in which the user types what each code is to become.
import { preview, sourceDialect, targetDialect } from "../compare/preview.js";
import { DialectTitles, figure, make } from "../shell/drawing.js";
import { byId, drawValue, element } from "../shell/shared.js";
import { on, session } from "../shell/state.js";
import { CodeSheet } from "./code-sheet.js";
import { filesInUse, isYaml, putFile, shownFile } from "./overlay.js";

const MostRows = 300;
const body = byId("grid-rows", HTMLTableSectionElement);
const filter = byId("grid-filter", HTMLInputElement);
const switcher = byId("as-text", HTMLButtonElement);

let nameShownAsText = "";
let drawn = "";

/** @param {string} text */
function whatIsShown(text) {
  return JSON.stringify([session.fileName, nameShownAsText, sourceDialect(), filter.value, text]);
}

/**
 * @param {CodeSheet} sheet
 * @param {string[]} row
 * @param {Dialect} from
 * @param {Dialect} to
 */
function drawRow(sheet, row, from, to) {
  const code = sheet.get(row, from);
  const value = sheet.get(row, to);
  const box = make("input", { type: "text", dir: "auto", value, placeholder: "No value", ariaLabel: `${code} becomes` });
  box.addEventListener("input", () => {
    sheet.set(row, to, box.value);
    drawn = whatIsShown(`${sheet}`);
    putFile({ name: session.fileName, text: `${sheet}` });
  });
  const cells = [make("th", { scope: "row" }, drawValue(code)), element("td", "number", sheet.get(row, "count")), element("td", "", box)];
  return make("tr", { id: `grid-line-${sheet.rows.indexOf(row) + 1}` }, ...cells);
}

/** @param {import("../shell/state.js").OverlayFile} file */
function adviceOn(file) {
  const name = file.name.replace(/\.csv$/i, "");
  const isNamed = filesInUse().some(other => isYaml(other.name) && other.text.includes(name));
  const isUnused = file.places && !file.isAwaited && !isNamed;
  const row = `$a <-> $a: { table: ${name}, otherwise: report }`;
  return isUnused ? `To use this table, click its field, extend or write its rule, and name the table in a row, as in ${row}.` : "";
}

/**
 * @param {CodeSheet} sheet
 * @param {import("../shell/state.js").OverlayFile} file
 */
function drawSheet(sheet, file) {
  const from = sourceDialect();
  const to = targetDialect();
  const titles = [`${DialectTitles[from]} code`, "Times", `${DialectTitles[to]} code`];
  const heads = titles.map(title => make("th", { scope: "col", className: title === "Times" ? "number" : "" }, title));
  const rows = sheet.entries.filter(row => row.join(" ").toLowerCase().includes(filter.value.trim().toLowerCase()));
  const more = rows.length > MostRows ? `These are ${MostRows} of ${figure(rows.length)} rows. Search to find the others.` : "";
  byId("grid-head", HTMLElement).replaceChildren(element("tr", "", ...heads));
  byId("grid-note", HTMLElement).textContent = `${adviceOn(file)} ${more}`.trim();
  body.replaceChildren(...rows.slice(0, MostRows).map(row => drawRow(sheet, row, from, to)));
}

function draw() {
  const file = shownFile();
  if (file && whatIsShown(file.text) !== drawn) {
    drawn = whatIsShown(file.text);
    const sheet = isYaml(file.name) ? null : CodeSheet.read(file.text);
    if (!sheet && !isYaml(file.name)) {
      // The grid must not come back while the user is typing a header.
      nameShownAsText = file.name;
    }

    const isGrid = sheet !== null && file.name !== nameShownAsText;
    byId("grid", HTMLElement).hidden = !isGrid;
    byId("editor", HTMLElement).hidden = isGrid;
    switcher.hidden = !sheet;
    switcher.textContent = isGrid ? "Edit as text" : "Edit as a grid";
    if (isGrid) {
      drawSheet(sheet, file);
    }
  }

  const faulty = preview.mistakes.filter(mistake => mistake.file === file?.name).map(mistake => `grid-line-${mistake.line}`);
  [...body.rows].forEach(row => row.classList.toggle("faulty", faulty.includes(row.id)));
}

/** @param {string} name */
export function showAsText(name) {
  nameShownAsText = name;
  draw();
}

/** @param {EventTarget | null} box */
function boxesAround(box) {
  const boxes = [...body.getElementsByTagName("input")];
  return { boxes, index: boxes.findIndex(other => other === box) };
}

/** @param {KeyboardEvent} event */
function moveLikeASpreadsheet(event) {
  const way = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  const { boxes, index } = boxesAround(event.target);
  if (way && !event.isComposing) {
    event.preventDefault();
    boxes[index + way]?.focus();
    boxes[index + way]?.select();
  }
}

/** @param {ClipboardEvent} event */
function pasteColumn(event) {
  const values = event.clipboardData?.getData("text").trimEnd().split(/\r?\n/) ?? [];
  const { boxes, index } = boxesAround(event.target);
  if (values.length > 1 && index >= 0) {
    event.preventDefault();
    boxes.slice(index, index + values.length).forEach((box, i) => {
      box.value = values[i].trim();
      box.dispatchEvent(new Event("input"));
    });
  }
}

export function startCodeGrid() {
  switcher.addEventListener("click", () => showAsText(nameShownAsText === session.fileName ? "" : session.fileName));
  body.addEventListener("keydown", moveLikeASpreadsheet);
  body.addEventListener("paste", pasteColumn);
  filter.addEventListener("input", draw);
  on(["shown-file"], () => (filter.value = ""));
  on(["files", "shown-file", "preview"], draw);
}
