// Writes the first lines of a rule in the overlay, for the user to finish.
import { currentKind, sourceDialect, targetDialect } from "../compare/preview.js";
import { tell } from "../shell/notice.js";
import { yamlString } from "../shell/shared.js";
import { rewrite, showLine } from "./editor.js";
import { merged } from "./merging.js";
import { fileFor, fileNamed, filesInUse } from "./overlay.js";

/**
 * @param {string} yaml
 * @param {string} [placeholder] Is selected, to be typed over.
 */
export async function insertYaml(yaml, placeholder) {
  const { name, text } = await merged(currentKind(), yaml);
  tell(text === fileNamed(name)?.text ? `${name} already sets this, and is left as it is.` : "");
  rewrite(name, text, placeholder);
}

/** @param {Rule} rule */
export async function extendRule({ id }) {
  const opening = `- extend: ${/^[a-z][\w-]*$/.test(id) ? id : yamlString(id)}`;
  const file = fileFor(currentKind());
  const earlier = file.text.split("\n").findIndex(line => line.trim() === opening);
  if (earlier >= 0) {
    showLine(file.name, earlier + 1);
    return;
  }

  const lines = [
    "rules:",
    `  ${opening}`,
    "    # A row reads UNIMARC -> MARC 21,",
    "    # as in [$z -> $g].",
    "    subfields: []",
  ];
  await insertYaml(lines.join("\n"), "[]");
  const area = document.activeElement;
  if (area instanceof HTMLTextAreaElement) {
    area.setSelectionRange(area.selectionStart + 1, area.selectionStart + 1);
  }
}

/**
 * The rule sends each subfield to a local field, whose tag the user types over.
 * @param {Line} field
 */
export function writeRule([tag, , ...subfields]) {
  const from = sourceDialect();
  const to = targetDialect();
  const target = `9${tag.slice(1)}`.replace(/\D/g, "9");
  const codes = new Set(subfields.map(subfield => subfield[0]).filter(code => /[a-z0-9]/i.test(code)));
  const stem = `own-${tag.replace(/\W/g, "")}`;
  const earlier = filesInUse().flatMap(file => file.text.split(`id: ${stem}`).slice(1)).length;
  const lines = [
    "rules:",
    `  - id: ${stem}${earlier > 0 ? `-${earlier + 1}` : ""}`,
    `    ${from}: ${yamlString(tag)}`,
    `    ${to}: "${target}"`,
    "    subfields:",
    ...[...codes].map(code => `      - $${code} <-> $${code}`),
  ];
  insertYaml(lines.join("\n"), target);
}
