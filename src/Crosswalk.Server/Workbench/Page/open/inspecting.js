// Has the open file inspected, and again when the user comes back to it with other rules.
import { showProgress } from "../shell/drawing.js";
import { Job } from "../shell/job.js";
import { asProblem } from "../shell/notice.js";
import { rulesFingerprint } from "../shell/request.js";
import { call } from "../shell/server.js";
import { byId, element } from "../shell/shared.js";
import { announce, on, session } from "../shell/state.js";
import { currentStep } from "../shell/steps.js";
import { drawInspection } from "./inspection-view.js";

const progress = byId("inspecting", HTMLElement);
const result = byId("inspection-result", HTMLElement);

/** @type {Job | null} */
let job = null;
let wanted = "";

/** @param {string} rules */
async function findJob(rules) {
  const kept = session.inspection;
  if (kept?.rules === rules && (await call(`jobs/${kept.id}`).catch(() => null))) {
    return new Job(kept.id);
  }

  // A mistake in the overlay is shown at its own step, and should not hide what the file holds.
  return Job.start("inspect").catch(() => Job.start("inspect", { withoutOverlay: true }));
}

/**
 * @param {string} rules
 * @param {Upload} upload
 */
async function inspect(rules, upload) {
  const own = await findJob(rules);
  if (rules !== wanted) {
    own.drop();
    return;
  }

  job = own;
  session.inspection = { id: own.id, rules };
  announce("inspection");
  const inspection = await own.result(read => showProgress(progress, read, upload.records));
  if (inspection) {
    progress.hidden = true;
    result.replaceChildren(drawInspection(inspection.html));
  }
}

async function update() {
  const upload = session.upload;
  byId("inspection", HTMLElement).hidden = !upload;
  const rules = `${upload?.id} ${rulesFingerprint()}`;
  if (!upload || currentStep() !== "open" || rules === wanted) {
    return;
  }

  wanted = rules;
  job?.drop();
  result.replaceChildren();
  showProgress(progress, 0, upload.records);
  try {
    await inspect(rules, upload);
  } catch (failure) {
    [wanted, session.inspection, progress.hidden] = ["", null, true];
    result.replaceChildren(element("p", "banner", asProblem(failure).message));
  }
}

export function startInspecting() {
  on(["step", "files"], update);
}
