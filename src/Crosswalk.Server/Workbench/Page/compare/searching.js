// Searches the records of the open file.
import { figure, onSubmit } from "../shell/drawing.js";
import { Job } from "../shell/job.js";
import { byId } from "../shell/shared.js";
import { on } from "../shell/state.js";
import { preview } from "./preview.js";
import { follow, showTrailText } from "./stepping.js";

const box = byId("query", HTMLInputElement);

/** @type {Job | null} */
let job = null;

function stop() {
  job?.drop();
  job = null;
}

/**
 * @param {string} query Empty to show every record again.
 * @param {boolean} [onlyUntaken] The query is a place, and only the records count in which no rule takes it.
 */
export async function search(query, onlyUntaken = false) {
  box.value = query;
  stop();
  follow(null);
  if (query === "") {
    return;
  }

  const withoutOverlay = !onlyUntaken || preview.mistakes.length > 0;
  const own = await Job.start(onlyUntaken ? "untaken" : "search", { subject: query, withoutOverlay });
  stop();
  job = own;
  /** @type {Found | null} */
  const found = await own.result(read => showTrailText(`Searched ${figure(read)} records…`)).finally(() => own.drop());
  if (found?.numbers.length === 0) {
    showTrailText(`No record has “${query}”`);
  } else if (found) {
    follow({ ...found, title: `“${query}”${onlyUntaken ? " that no rule takes" : ""}`, query });
  }
}

/** @param {string} text */
function plain(text) {
  return text.normalize("NFD").replace(/[\p{Mn}\p{Cc}\p{Cf}]/gu, "").toLowerCase();
}

/**
 * The line to point at in a record that the server has found.
 * @param {Line[]} lines
 * @param {string} query
 */
export function lineMatching(lines, query) {
  const [, tag = "", subfield = "", words = query] = /^(\w{3})(\$\S?)(.*)/.exec(query) ?? [];
  const wanted = plain(`${subfield.length > 1 ? subfield : ""} ${words}`).split(" ");
  const texts = lines.map(([own, head, ...subfields]) => plain([`${own} ${head}`, ...subfields].join("$")));
  return texts.findIndex((text, i) => i > 0 && text.startsWith(plain(tag)) && wanted.every(word => text.includes(word)));
}

export function startSearching() {
  onSubmit(byId("find", HTMLElement), () => search(box.value.trim()));
  byId("leave-trail", HTMLElement).addEventListener("click", () => {
    search("");
    box.focus();
  });
  on(["upload"], () => {
    stop();
    box.value = "";
  });
}
