// Starts the parts of the page. They tell each other of changes through state.js.
import { startOptions } from "./compare/options.js";
import { startPointing } from "./compare/pointing.js";
import { startPreview } from "./compare/preview.js";
import { startRecordPair } from "./compare/record-pair.js";
import { startSearching } from "./compare/searching.js";
import { startStepping } from "./compare/stepping.js";
import { startInspecting } from "./open/inspecting.js";
import { startOpening } from "./open/opening.js";
import { startCodeGrid } from "./rules/code-grid.js";
import { startEditor } from "./rules/editor.js";
import { startMistakes } from "./rules/mistakes.js";
import { startOverlayTabs } from "./rules/overlay-tabs.js";
import { startRecipes } from "./rules/recipes.js";
import { startTableDialog } from "./rules/table-dialog.js";
import { startAccepting } from "./run/accepting.js";
import { startDownloads } from "./run/downloads.js";
import { startReport } from "./run/report.js";
import { startRun } from "./run/run.js";
import { startNotices } from "./shell/notice.js";
import { forgetUnknownOptions } from "./shell/request.js";
import { callForJson } from "./shell/server.js";
import { startSteps } from "./shell/steps.js";

async function start() {
  /** @type {Setup} */
  const setup = await callForJson("setup");
  forgetUnknownOptions(setup.options);
  startOpening(setup);
  startInspecting();
  startOptions(setup);
  startPreview();
  startStepping();
  startSearching();
  startRecordPair();
  startPointing();
  startOverlayTabs();
  startEditor();
  startCodeGrid();
  startMistakes();
  startRecipes();
  startTableDialog();
  startReport();
  startAccepting();
  startDownloads();
  startRun();
  startSteps();
}

for (const closer of document.querySelectorAll("[data-closes]")) {
  closer.addEventListener("click", () => closer.closest("dialog")?.close());
}

startNotices();
start();
