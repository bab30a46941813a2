// Draws the source beside its result.
import { DialectTitles, make } from "../shell/drawing.js";
import { sayInHtml } from "../shell/server-html.js";
import { byId, drawRecord, element } from "../shell/shared.js";
import { on, session } from "../shell/state.js";
import { choose, restorePointing, scrollToLine } from "./pointing.js";
import { preview } from "./preview.js";
import { lineMatching } from "./searching.js";

const GravestFirst = ["rejected", "dropped", "carried", "changed", "moved", "repaired"];
const pair = byId("pair", HTMLElement);

/** @type {{ place: string, lines: string[], trail: unknown }} */
let drawn = { place: "", lines: [], trail: null };

/**
 * @param {Preview} record
 * @param {"source" | "result"} side
 */
function drawSide(record, side) {
  const { dialect, lines } = record[side];
  const name = side === "source" ? "Source" : "Result";
  if (!dialect && side === "source") {
    const text = make("pre", { className: "record unreadable", tabIndex: 0 }, record.unreadable ?? "");
    return element("div", side, element("h3", "", name, element("span", "", "as it is in the file")), text);
  }

  if (!dialect) {
    const why = record.isSkipped ? "Your rules skip this record." : "This record is rejected. The finding below says why.";
    return element("div", side, element("h3", "", name), element("p", "record empty", why));
  }

  const half = drawRecord(`${name}: ${DialectTitles[dialect]}`, lines);
  const [title, box] = half.children;
  half.className = side;
  title.replaceWith(element("h3", "", name, element("span", "", DialectTitles[dialect], record.kind === "authority" ? " authority" : "")));
  Object.assign(box, { role: "listbox", id: `${side}-lines` });
  [...box.children].forEach((line, i) => Object.assign(line, { role: "option", id: `${side}-line-${i}` }));
  const open = record.findings.filter(finding => !finding.accepted);
  for (const finding of open.sort((one, other) => GravestFirst.indexOf(one.kind) - GravestFirst.indexOf(other.kind))) {
    const line = box.children[side === "source" ? finding.line : finding.resultLine];
    if (line && !line.classList.contains("has-finding")) {
      line.classList.add("has-finding", finding.kind);
    }

    if (line && side === "source" && finding.start === undefined) {
      const codes = [...line.querySelectorAll(".code")].slice(finding.subfield ?? 0, finding.subfieldEnd ?? 0);
      codes.forEach(code => code.parentElement?.classList.add("about-finding"));
    }
  }

  return half;
}

/**
 * Shows what an edit has just done to the result.
 * @param {string[]} lines
 */
function markChanges(lines) {
  const changed = [...document.getElementById("result-lines")?.children ?? []].filter((_, i) => !drawn.lines.includes(lines[i]));
  changed.forEach(line => line.classList.add("fresh"));
  scrollToLine(changed[0]);
}

/** @param {Preview} record */
function lineOnTrail(record) {
  const trail = session.trail;
  if (trail?.query) {
    return lineMatching(record.source.lines, trail.query);
  }

  return record.findings.find(({ place, reason }) => place === trail?.place && reason === trail?.reason)?.line ?? -1;
}

function draw() {
  const { record, place, note } = preview;
  const isSameRecord = place === drawn.place;
  const focused = pair.contains(document.activeElement) ? document.activeElement?.id : "";
  const scrolls = [...pair.querySelectorAll(".record")].map(box => box.scrollTop);
  const lines = record?.result.lines.map(line => line.join("$")) ?? [];
  sayInHtml(byId("preview-note", HTMLElement), note);
  pair.classList.toggle("outdated", note !== "");
  pair.replaceChildren(...(record ? [drawSide(record, "source"), drawSide(record, "result")] : []));
  if (isSameRecord) {
    pair.querySelectorAll(".record").forEach((box, i) => (box.scrollTop = scrolls[i] ?? 0));
  }

  if (isSameRecord && session.trail === drawn.trail) {
    restorePointing();
    markChanges(lines);
  } else {
    const line = record ? lineOnTrail(record) : -1;
    choose(line < 0 ? null : { side: "source", line });
  }

  drawn = { place, lines, trail: session.trail };
  if (focused) {
    (document.getElementById(focused) ?? byId("next", HTMLElement)).focus();
  }
}

export function startRecordPair() {
  on(["preview"], draw);

  // A trail may begin at the record that is shown, which then needs no new preview.
  on(["record"], () => preview.place === `${session.upload?.id} ${session.number}` && draw());
}
