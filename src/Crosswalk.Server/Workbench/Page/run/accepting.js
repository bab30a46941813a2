// Accepts the ticked rows of the report, by adding their lines to the overlay.
import { merged } from "../rules/merging.js";
import { putFile } from "../rules/overlay.js";
import { counted, onSubmit } from "../shell/drawing.js";
import { acceptLine, byId, drawValue, element, startTicks, tickedRows } from "../shell/shared.js";
import { on } from "../shell/state.js";
import { run, runWholeFile } from "./run.js";

// A larger file takes long enough that the user should choose when to wait.
const MostRecordsRunAtOnce = 10_000;

const form = byId("accepting", HTMLFormElement);
const why = byId("why", HTMLInputElement);

function show() {
  const ticked = tickedRows();
  const rows = ticked.length === 1 ? "this row" : `these ${counted(ticked.length, "row")}`;
  form.hidden = ticked.length === 0;
  why.required = ticked.some(({ reason }) => !reason);
  byId("why-label", HTMLElement).textContent = `Why do you accept ${rows}?`;
}

async function accept() {
  const ticked = tickedRows();
  const lines = ticked.map(({ row, reason }) => acceptLine(row, reason)).join("");
  const files = await Promise.all((run.result?.kinds ?? []).map(kind => merged(kind, `accept:\n${lines}`)));
  files.forEach(putFile);
  for (const { row, reason } of ticked) {
    row.querySelectorAll("input").forEach(box => box.remove());
    row.querySelector(".cause")?.append(element("small", "acceptance", "Accepted from the next run: ", drawValue(reason)));
  }

  why.value = "";
  byId("tick-all", HTMLInputElement).checked = false;
  show();
  byId("run-title", HTMLElement).focus({ preventScroll: true });
  if ((run.result?.read ?? 0) <= MostRecordsRunAtOnce) {
    runWholeFile();
  }
}

export function startAccepting() {
  startTicks(show);
  onSubmit(form, accept);
  on(["run"], show);
}
