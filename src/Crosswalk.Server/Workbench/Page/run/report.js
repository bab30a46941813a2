// Shows the report of a run as the server has drawn it, and leads from a row to its records.
import { follow } from "../compare/stepping.js";
import { fromServer } from "../shell/server-html.js";
import { callForJson } from "../shell/server.js";
import { applyFilter, byId, openRows, startFilter } from "../shell/shared.js";
import { on } from "../shell/state.js";
import { run } from "./run.js";

const report = byId("report", HTMLElement);

/** @param {Event} event */
async function showRecords({ target }) {
  if (target instanceof HTMLElement && target.dataset.row) {
    /** @type {RowRecords} */
    const row = (await callForJson(`jobs/${run.job?.id}/rows.json`)).rows[target.dataset.row];
    follow({ ...row, title: `${row.place} ${row.reason}` });
  }
}

function draw() {
  const result = run.result;
  report.hidden = !result;
  if (!result) {
    return;
  }

  const earlierFilter = report.querySelector("#filter");
  byId("verdict", HTMLElement).replaceChildren(...fromServer(result.verdict));
  byId("open-rows", HTMLElement).replaceChildren(...fromServer(result.openRows));
  byId("accepted-rows", HTMLElement).replaceChildren(...fromServer(result.acceptedRows));
  byId("open", HTMLElement).hidden = openRows().length === 0;

  // The filter outlasts a run, unless its rank is gone.
  const rank = byId("rank", HTMLSelectElement);
  rank.selectedIndex = Math.max([...rank.options].findIndex(({ value }) => value === earlierFilter?.querySelector("select")?.value), 0);
  for (const box of byId("filter", HTMLElement).getElementsByTagName("input")) {
    const earlier = [...earlierFilter?.getElementsByTagName("input") ?? []].find(other => other.defaultValue === box.defaultValue) ?? box;
    Object.assign(box, { value: earlier.value, checked: earlier.checked });
  }

  applyFilter();
}

export function startReport() {
  startFilter();
  report.addEventListener("click", showRecords);
  on(["run"], draw);
}
