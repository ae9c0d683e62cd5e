// .NET in a worker, so that the page stays responsive and a computation can be stopped.

/**
 * @typedef {object} Output
 * @property {"html" | "stdout" | "stderr" | "progress" | "answer"} kind
 * @property {string} text HTML, but for the two streams and an answer, which is JSON. An empty progress ends the bar.
 * @property {string | null} id The name under which it replaces an earlier output.
 */

/**
 * @typedef {object} Options
 * @property {boolean} [compiler] Whether to download the C# compiler too.
 */

export const SMALLER_DATA =
  "Keep only the series and dates that you need, or use the spillover tool, which has all of the computer's memory.";

/** What a call that was waiting throws when the runtime is stopped. */
export class Stopped extends Error {}

/** What a call throws when the runtime could not be downloaded or started. The next call tries again. */
export class NotStarted extends Error {
  /** @param {string} cause */
  constructor(cause) {
    super(`C# could not start: ${cause} Check the connection, and try again.`);
  }
}

/**
 * What the worker sends: one of the first three, or the answer to a call.
 * @typedef {object} Message
 * @property {number} [loaded]
 * @property {Output} [output]
 * @property {string} [failedStart]
 * @property {number} call
 * @property {unknown} [value]
 * @property {string} [error]
 */

export class Runtime {
  /** @type {((share: number) => void) | undefined} Follows the download, from 0 to 1. */
  onLoading;
  /** @type {((output: Output) => void) | undefined} */
  onOutput;
  #options;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Map<number, { resolve: (value: any) => void, reject: (error: Error) => void }>} */
  #waiting = new Map();
  /** @type {Map<string, Uint8Array>} */
  #files = new Map();
  #calls = 0;

  /** @param {Options} [options] */
  constructor(options = {}) {
    this.#options = options;
  }

  /** Downloads and starts .NET. The first call would also do so. */
  async start() {
    await this.call("Files.TakeSaved");
  }

  /**
   * Calls a [JSExport] method of the namespace Spillover.Browser. Calls are served in order.
   * @param {string} method Such as "Kernel.Run".
   * @param {...unknown} args
   * @returns {Promise<any>}
   */
  call(method, ...args) {
    const worker = this.#worker ?? this.#startWorker();
    this.#calls += 1;
    const call = this.#calls;
    worker.postMessage({ call, method, args });
    return new Promise((resolve, reject) => this.#waiting.set(call, { resolve, reject }));
  }

  /**
   * Puts a file in .NET's current folder, where it also is after a stop.
   * @param {string} name
   * @param {Uint8Array} content
   */
  async put(name, content) {
    const written = this.call("Files.Put", name, content);
    this.#files.set(name, content);
    await written;
  }

  /** @param {string} name */
  async remove(name) {
    this.#files.delete(name);
    await this.call("Files.Remove", name);
  }

  /** The files that .NET has written since this was last asked. */
  async takeSaved() {
    /** @type {string[]} */
    const paths = await this.call("Files.TakeSaved");
    const files = paths.map(async (path) => {
      const name = path.slice(path.lastIndexOf("/") + 1);
      return new File([await this.call("Files.Read", path)], name);
    });
    return Promise.all(files);
  }

  /**
   * Ends whatever runs, and with it every variable. A gentler stop needs headers that plain hosts do not send.
   * @param {Error} [reason]
   */
  stop(reason = new Stopped()) {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#waiting.forEach(({ reject }) => reject(reason));
    this.#waiting.clear();
  }

  #startWorker() {
    const url = new URL(this.#options.compiler ? "worker.js?compiler" : "worker.js", import.meta.url);
    const worker = new Worker(url, { type: "module" });
    this.#worker = worker;
    worker.addEventListener("message", ({ data }) => {
      if (worker === this.#worker) {
        this.#receive(data);
      }
    });
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      if (worker === this.#worker) {
        this.stop(event.message ? new Error(event.message) : new NotStarted(`${url} could not be fetched.`));
      }
    });
    for (const [name, content] of this.#files) {
      // Whatever fails here also fails the call that comes next, which reports it.
      this.call("Files.Put", name, content).catch(() => {});
    }
    return worker;
  }

  /** @param {Message} message */
  #receive({ loaded, output, failedStart, call, value, error }) {
    if (loaded !== undefined) {
      this.onLoading?.(loaded);
    } else if (output) {
      this.onOutput?.(output);
    } else if (failedStart !== undefined) {
      this.stop(new NotStarted(failedStart));
    } else if (error === undefined) {
      this.#waiting.get(call)?.resolve(value);
    } else {
      this.#waiting.get(call)?.reject(new Error(explained(error)));
    }
    this.#waiting.delete(call);
  }
}

/**
 * .NET and the browser each have their own words for a full memory, and neither says what to do.
 * @param {string} error
 */
function explained(error) {
  const isFull = /out ?of ?memory|insufficient memory|allocation failed/i.test(error);
  return isFull ? `These data need more memory than a browser gives a page. ${SMALLER_DATA}` : error;
}
