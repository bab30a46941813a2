// Converts the whole file, with progress and a way to cancel. A reloaded page finds its run again.
import { counted, showProgress } from "../shell/drawing.js";
import { Job } from "../shell/job.js";
import { asProblem } from "../shell/notice.js";
import { rulesFingerprint } from "../shell/request.js";
import { sayInHtml } from "../shell/server-html.js";
import { byId } from "../shell/shared.js";
import { announce, on, session } from "../shell/state.js";

/** @type {{ job: Job | null, result: RunResult | null }} */
export const run = { job: null, result: null };

const startButton = byId("run", HTMLButtonElement);
const cancelButton = byId("cancel", HTMLButtonElement);
const progress = byId("run-progress", HTMLElement);

// In HTML.
let message = "";
let isStarting = false;

export function isOutdated() {
  return run.result !== null && session.run?.rules !== rulesFingerprint();
}

function show() {
  const isRunning = run.job !== null && run.result === null;
  const hadFocus = [startButton, cancelButton].some(button => button === document.activeElement);
  const isFinished = run.result !== null && !isOutdated();
  startButton.hidden = isRunning;
  startButton.textContent = run.result ? "Run again" : `Convert ${counted(session.upload?.records ?? 0, "record")}`;
  startButton.classList.toggle("primary", !isFinished);
  cancelButton.hidden = !isRunning;
  progress.hidden = !isRunning;
  byId("to-downloads", HTMLElement).hidden = !isFinished;
  byId("before-run", HTMLElement).hidden = run.result !== null;
  const outdated = isOutdated() ? "You have changed the options or the overlay since this run. Run again to see what that does." : "";
  sayInHtml(byId("run-status", HTMLElement), message || outdated);
  if (hadFocus) {
    (isRunning ? cancelButton : startButton).focus();
  }
}

/** @param {string} why */
function clear(why) {
  run.job?.drop();
  [run.job, run.result, session.run, message] = [null, null, null, why];
  announce("run");
}

/** @param {Job} job */
async function watch(job) {
  const total = session.upload?.records ?? 0;
  run.job = job;
  showProgress(progress, 0, total);
  announce("run");
  try {
    const result = await job.result(read => showProgress(progress, read, total));
    if (result) {
      run.result = result;
      announce("run");
    }
  } catch (failure) {
    clear(asProblem(failure).html);
  }
}

export async function runWholeFile() {
  if (isStarting) {
    return;
  }

  const rules = rulesFingerprint();
  isStarting = true;
  try {
    const job = await Job.start("run").finally(() => (isStarting = false));
    clear("");
    session.run = { id: job.id, rules };
    await watch(job);
  } catch (failure) {
    message = `The run could not start. ${asProblem(failure).html}`;
    show();
  }
}

export function startRun() {
  startButton.addEventListener("click", runWholeFile);
  cancelButton.addEventListener("click", () => clear("The run was cancelled."));
  on(["upload"], () => clear(""));
  on(["options", "files"], () => (message = ""));
  on(["run", "step", "options", "files"], show);
  if (session.run) {
    watch(new Job(session.run.id));
  }
}
