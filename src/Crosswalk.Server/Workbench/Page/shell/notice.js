// Tells the user of a failure, wherever in the page it happened.
import { byId } from "./shared.js";

const notice = byId("notice", HTMLElement);

/** A failure whose message says what to do. */
export class Problem extends Error {
  /**
   * @param {string} message
   * @param {number} [status] Of the server's answer.
   * @param {Mistake[]} [mistakes] Those in the rules.
   * @param {string} [html] The message with its options marked, if the server has drawn it.
   */
  constructor(message, status = 0, mistakes = [], html = new XMLSerializer().serializeToString(new Text(message))) {
    super(message);
    this.status = status;
    this.mistakes = mistakes;
    this.html = html;
  }
}

/**
 * Anything else is a fault of the page, and is thrown on.
 * @param {unknown} failure
 */
export function asProblem(failure) {
  if (failure instanceof Problem) {
    return failure;
  }

  throw failure;
}

/** @param {string} text Empty to take the notice away. */
export function tell(text) {
  notice.hidden = text === "";
  byId("notice-text", HTMLElement).textContent = text;
}

export function startNotices() {
  byId("notice-close", HTMLButtonElement).addEventListener("click", () => tell(""));
  window.addEventListener("unhandledrejection", event => {
    if (event.reason instanceof Problem) {
      event.preventDefault();
      tell(event.reason.message);
    } else if (event.reason?.name === "AbortError") {
      event.preventDefault();
    } else {
      tell(`The page has failed (${event.reason}). Your edits are kept. Load it again, and please report this.`);
    }
  });
}
