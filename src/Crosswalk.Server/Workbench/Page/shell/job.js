// Work on the whole file, which goes on in the server while the page asks how far it is.
import { ask } from "./request.js";
import { callForJson, discard } from "./server.js";

export class Job {
  #isDropped = false;

  /** @param {string} id */
  constructor(id) {
    this.id = id;
  }

  /**
   * @param {"inspect" | "search" | "untaken" | "values" | "run"} kind
   * @param {import("./request.js").Asking} [asking]
   */
  static async start(kind, asking) {
    return new Job((await ask(kind, asking)).id);
  }

  /**
   * Waits for the end. It gives null if the job is dropped before that.
   * @param {(read: number) => void} onProgress
   */
  async result(onProgress) {
    try {
      while (!this.#isDropped) {
        // The server holds each question for a moment, so this loop needs no pause.
        const { read, result } = await callForJson(`jobs/${this.id}`);
        if (this.#isDropped) {
          break;
        }

        if (result) {
          return result;
        }

        onProgress(read);
      }
    } catch (failure) {
      if (!this.#isDropped) {
        throw failure;
      }
    }

    return null;
  }

  /** Cancels the work, and frees its files. */
  drop() {
    this.#isDropped = true;
    discard(`jobs/${this.id}`);
  }
}
