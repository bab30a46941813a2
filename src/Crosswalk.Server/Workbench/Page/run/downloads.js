// Offers the files of a run, and the command that makes them again.
import { button, counted, say } from "../shell/drawing.js";
import { saveFromServer } from "../shell/saving.js";
import { byId, copyFrom, element } from "../shell/shared.js";
import { on, session } from "../shell/state.js";
import { isOutdated, run } from "./run.js";

const shell = byId("shell", HTMLSelectElement);
const command = byId("command", HTMLTextAreaElement);
const copied = byId("copied", HTMLElement);

/** @param {{ title: string, about: string, path: string, name: string | null }} file With no name, the run has made none. */
function drawFile({ title, about, path, name }) {
  const className = path.endsWith("/records") ? "primary" : "";
  const action = name === null ? [] : [
    element("code", "", element("bdi", "", name)),
    button("Download", () => saveFromServer(path, name), { className, ariaLabel: `Download ${name}` }),
  ];
  return element("li", name === null ? "absent" : "", element("h3", "", title), element("p", "", about), ...action);
}

/** @param {RunResult} result */
function filesOf({ stem, output, report, written, rejected, hasRejects, overlays }) {
  const upload = session.upload;
  const job = `jobs/${run.job?.id}`;
  return [
    { title: "Converted records", about: `${counted(written, "record")}, ready to load.`, path: `${job}/records`, name: output },
    {
      title: "Rejected records",
      about: hasRejects ? `${counted(rejected, "record")} that could not be converted, byte for byte.` : "No record was rejected.",
      path: `${job}/rejects`,
      name: hasRejects ? `${output}.rejects` : null,
    },
    { title: "Report", about: "One page with examples, to pass on, print or sign.", path: `${job}/report.html`, name: report },
    { title: "Every finding", about: "A row for each, for a spreadsheet.", path: `${job}/findings.csv`, name: `${stem}-findings.csv` },
    {
      title: "Overlay and tables",
      about: overlays.length > 0 ? `As this run used them: ${overlays.join(", ")}.` : "This run used none of your own.",
      path: `${job}/rules.zip`,
      name: overlays.length > 0 ? `${stem}-overlay.zip` : null,
    },
    { title: "Source records", about: "The file as you opened it.", path: `uploads/${upload?.id}`, name: upload?.name ?? null },
  ];
}

function showCommand() {
  command.value = run.result?.commands[shell.value] ?? "";
  say(copied, "");
}

function draw() {
  const result = run.result;
  const outdated = "These files are from before your last change of the options or the overlay. Run again to bring them up to date.";
  say(byId("download-status", HTMLElement), isOutdated() ? outdated : "");
  byId("before-download", HTMLElement).hidden = result !== null;
  byId("results", HTMLElement).hidden = result === null;
  if (result) {
    const unpack = result.overlays.length > 0 ? "Unpack the overlay there first. " : "";
    byId("command-note", HTMLElement).textContent = `Run this in the folder of the source records. ${unpack}It writes the same records and report.`;
    byId("downloads", HTMLElement).replaceChildren(...filesOf(result).map(drawFile));
    showCommand();
  }
}

export function startDownloads() {
  shell.value = navigator.userAgent.includes("Windows") ? "powershell" : "sh";
  shell.addEventListener("change", showCommand);
  byId("copy-command", HTMLElement).addEventListener("click", async () => {
    say(copied, (await copyFrom(command)) ? "Copied." : "The command is selected. Press Ctrl+C to copy it.");
  });
  on(["run", "step"], draw);
}
