// Makes a code table from the values that the open file has, or adds them to a table that lacks some.
import { preview, sourceDialect } from "../compare/preview.js";
import { button, figure, onSubmit, say } from "../shell/drawing.js";
import { Job } from "../shell/job.js";
import { asProblem, Problem, tell } from "../shell/notice.js";
import { ask } from "../shell/request.js";
import { byId, element } from "../shell/shared.js";
import { session } from "../shell/state.js";
import { goTo } from "../shell/steps.js";
import { showAsText } from "./code-grid.js";
import { CodeSheet } from "./code-sheet.js";
import { fileNamed, putFile, showFile, shownFile } from "./overlay.js";

const NewTable = "unimarc,marc21,count";
const dialog = byId("table-dialog", HTMLDialogElement);
const nameBox = byId("table-name", HTMLInputElement);
const placesBox = byId("table-places", HTMLInputElement);
const status = byId("table-status", HTMLElement);

/** @type {Job | null} */
let job = null;

/** @type {AwaitedTable[]} */
let awaitedTables = [];

// A table ignores case and a final stop.
const keyOf = (/** @type {string} */ code) => code.normalize().trim().replace(/\.+$/, "").toLowerCase();

/** @param {string[]} places */
async function countValues(places) {
  /** @type {Map<string, { code: string, count: number }>} */
  const values = new Map();
  const notes = [];
  for (const place of places) {
    const own = (job = await Job.start("values", { subject: place, withoutOverlay: true }));
    /** @type {Sheet | null} */
    const found = await own.result(read => say(status, `${place}: ${figure(read)} records read…`)).finally(() => own.drop());
    const sheet = CodeSheet.read(found?.csv ?? "");
    notes.push(...(found?.notes ?? []));
    if (!sheet || !dialog.open) {
      return null;
    }

    for (const row of sheet.entries) {
      const code = sheet.get(row, "unimarc");
      const value = values.get(keyOf(code)) ?? { code, count: 0 };
      value.count += Number(sheet.get(row, "count"));
      values.set(keyOf(code), value);
    }
  }

  return { values: [...values.values()].sort((one, other) => other.count - one.count), notes };
}

async function fillTable() {
  const name = `${nameBox.value}.csv`;
  const places = placesBox.value.split(",").map(place => place.trim()).filter(Boolean);
  const sheet = CodeSheet.read(fileNamed(name)?.text.trim() || NewTable);
  if (!sheet) {
    throw new Problem(`${name} is open, and is no code table. Choose another name.`);
  }

  const found = await countValues(places);
  if (!found) {
    return;
  }

  if (found.values.length === 0) {
    throw new Problem(`No record of this file has a value in ${places.join(" or ")}.`);
  }

  const known = new Map(sheet.entries.map(row => [keyOf(sheet.get(row, sourceDialect())), row]));
  for (const { code, count } of found.values) {
    const row = known.get(keyOf(code)) ?? [];
    if (row.length === 0) {
      ["unimarc", "marc21"].forEach(column => sheet.set(row, column, code));
      sheet.rows.push(row);
    }

    sheet.set(row, "count", `${count}`);
  }

  const isAwaited = fileNamed(name)?.isAwaited || awaitedTables.some(table => table.name === nameBox.value);
  dialog.close();
  goTo("rules");
  putFile({ name, text: `${sheet}`, places, isAwaited });
  showFile(name);
  showAsText("");
  tell(found.notes.join(" "));
  const first = byId("grid-rows", HTMLElement).querySelector("input");
  first?.focus();
  first?.select();
}

/**
 * @param {string} name
 * @param {string[]} places
 */
function fillIn(name, places) {
  nameBox.value = name;
  placesBox.value = places.join(", ");
}

/**
 * A place that a profile has a table for brings that table's name and its other places.
 * @param {string} name
 * @param {string[]} places As in 995$r.
 */
export async function offerTable(name, places) {
  const route = `records/${session.number}/tables`;
  awaitedTables = (await ask(route, { withoutOverlay: preview.mistakes.length > 0 })).tables;
  const choices = awaitedTables.map(table => button(table.name, () => fillIn(table.name, table.places)));
  const advice = choices.length > 0
    ? element("p", "places", element("strong", "", "Your profile waits for"), ...choices)
    : element("p", "facts", "The koha and pmb profiles use tables of branches, item types, locations and collections by themselves.");
  byId("waiting-tables", HTMLElement).replaceChildren(advice);
  const awaited = awaitedTables.find(table => (name ? table.name === name : table.places.includes(places[0])));
  fillIn(awaited?.name ?? name, awaited?.places ?? places);
  say(status, "");
  dialog.showModal();
}

export function startTableDialog() {
  byId("new-table", HTMLElement).addEventListener("click", () => offerTable("", []));
  byId("grid-refresh", HTMLElement).addEventListener("click", () => {
    offerTable(shownFile()?.name.replace(/\.csv$/i, "") ?? "", shownFile()?.places ?? []);
  });
  dialog.addEventListener("close", () => job?.drop());
  onSubmit(dialog, () => fillTable().catch(failure => say(status, asProblem(failure).message)));
}
