// Says which rules made a field and what was found in it, or else what was found in the whole record.
import { showLine } from "../rules/editor.js";
import { fileNamed } from "../rules/overlay.js";
import { extendRule, writeRule } from "../rules/rule-starts.js";
import { button, counted, make } from "../shell/drawing.js";
import { fromServer } from "../shell/server-html.js";
import { drawValue, element } from "../shell/shared.js";

/** @param {Finding} finding */
function drawFinding({ place, kind, reason, html, value, accepted }) {
  const shownValue = value ? element("code", "value", drawValue(value)) : "";
  const acceptance = accepted ? element("small", "acceptance", "Accepted: ", drawValue(accepted)) : "";
  const words = element("span", "", element("code", "", reason), " ", ...fromServer(html), " ", shownValue, acceptance);
  return element("li", "", element("span", `kind ${kind}`, kind), element("code", "place", place), words);
}

/** @param {Finding[]} findings */
function drawFindings(findings) {
  return findings.length > 0 ? element("ul", "finding-list", ...findings.map(drawFinding)) : element("p", "facts", "There is no finding.");
}

/** @param {Rule} rule */
function drawRule(rule) {
  const action = fileNamed(rule.file)
    ? button("Go to this rule", () => showLine(rule.file, rule.line))
    : button("Extend this rule", () => extendRule(rule));
  const title = make("span", { title: `${rule.file}, line ${rule.line}` }, "Rule ", element("code", "", rule.id));
  const details = rule.details.split("\n").map(line => element("small", line.startsWith(" ") ? "row" : "", line));
  return element("div", "rule", element("p", "", title, action), ...details);
}

/**
 * @param {Preview} record
 * @param {import("./pointing.js").Spot} spot
 */
function drawField(record, { side, line }) {
  const other = side === "source" ? "result" : "source";
  const links = record.links.filter(link => link[side] === line);
  const tags = new Set(links.flatMap(link => record[other].lines[link[other]]?.[0] ?? []));
  const relation = side === "source" ? "becomes" : "comes from";
  const counterpart = tags.size > 0 ? `${relation} ${[...tags].join(", ")}` : `has no counterpart in the ${other}`;
  const field = record[side].lines[line];
  const heading = element("h3", "", element("code", "", field[0]), ` ${record[side].names[line]} `, element("span", "", counterpart));

  const sources = side === "source" ? [line] : links.map(link => link.source);
  const findings = record.findings.filter(finding => sources.includes(finding.line) || (side === "result" && finding.resultLine === line));
  const rules = [...new Set(links.flatMap(link => link.rules))].map(index => drawRule(record.rules[index]));
  const source = record.source.lines[sources[0]];
  const write = source?.length > 2 ? button(`Write a rule for ${source[0]}`, () => writeRule(source), { className: "plain" }) : "";
  const noRule = record.result.dialect === record.source.dialect ? "This record needs no converting." : "No rule takes this field.";
  const ruleColumn = element("div", "", ...(rules.length > 0 ? rules : [element("p", "facts", noRule)]));
  return [element("div", "title-row", heading, write), element("div", "columns", ruleColumn, drawFindings(findings))];
}

/**
 * @param {Preview} record
 * @param {import("./pointing.js").Spot | null} spot
 */
export function drawDetail(record, spot) {
  if (spot) {
    return drawField(record, spot);
  }

  const count = record.findings.length;
  const heading = element("h3", "", count > 0 ? `This record has ${counted(count, "finding")}` : "This record has no finding");
  const hint = element("small", "", "Point at a field to see its counterpart and its rule. Click it to keep them here.");
  return [element("div", "title-row", heading, hint), count > 0 ? drawFindings(record.findings) : ""];
}
