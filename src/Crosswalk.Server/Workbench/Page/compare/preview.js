// Has the current record converted whenever it, an option or the overlay changes.
import { asProblem } from "../shell/notice.js";
import { ask, rulesFingerprint } from "../shell/request.js";
import { announce, on, session } from "../shell/state.js";

/**
 * `place` tells one record from another, and `note` says in HTML why the record does not follow the rules as they now are.
 * @type {{ record: Preview | null, place: string, mistakes: Mistake[], note: string }}
 */
export const preview = { record: null, place: "", mistakes: [], note: "" };

const BadRequest = 400;
const MistakeNote = 'The rules have a mistake, so the result does not follow them yet. See <kbd data-option="mapping"></kbd>.';

let isBusy = false;
let answered = "";

/** @returns {RecordKind} */
export function currentKind() {
  return preview.record?.kind ?? "bibliographic";
}

/** @returns {Dialect} */
export function sourceDialect() {
  return preview.record?.source.dialect ?? "unimarc";
}

/** @returns {Dialect} */
export function targetDialect() {
  return sourceDialect() === "unimarc" ? "marc21" : "unimarc";
}

/** @param {string} place */
async function convert(place) {
  const route = `records/${session.number}`;
  try {
    return { record: await ask(route), mistakes: [], note: "" };
  } catch (failure) {
    const { status, mistakes, html } = asProblem(failure);
    if (status !== BadRequest) {
      throw failure;
    }

    const last = place === preview.place ? preview.record : null;
    const record = last ?? (await ask(route, { withoutOverlay: true }).catch(() => null));
    return { record, mistakes, note: mistakes.length > 0 ? MistakeNote : html };
  }
}

// One question is under way at a time, and the next takes in all that was typed meanwhile.
async function update() {
  const place = `${session.upload?.id} ${session.number}`;
  const question = `${place} ${rulesFingerprint()}`;
  if (isBusy || !session.upload || question === answered) {
    return;
  }

  isBusy = true;
  try {
    Object.assign(preview, await convert(place), { place });
    answered = question;
  } finally {
    isBusy = false;
  }

  announce("preview");
  await update();
}

export function startPreview() {
  on(["upload", "record", "options", "files", "step"], update);
}
