// The large files of a live site. They are stored gzipped and unpacked here, because a plain host does not compress.

/**
 * @typedef {object} Asset
 * @property {string} name
 * @property {string} url Relative to this file. It changes whenever the content does.
 * @property {"runtime" | "compiler" | "editor" | "on-demand"} part
 * @property {number} stored Bytes on the host.
 * @property {number} length Bytes once unpacked.
 */

const GZIP_SIGNATURE = 0x1f8b;
const PAUSE_BEFORE_ASKING_AGAIN = 1000;

export class Assets {
  /** @type {Asset[]} */
  all;
  #cache;

  /**
   * @param {Asset[]} all
   * @param {Cache | undefined} cache
   */
  constructor(all, cache) {
    this.all = all;
    this.#cache = cache;
  }

  static async open() {
    const list = await download(new URL("runtime.json", import.meta.url).href, { cache: "no-cache" });
    return new Assets(await list.json(), await openCache());
  }

  /** @param {string} name */
  find(name) {
    const asset = this.all.find((asset) => asset.name === name);
    if (!asset) {
      throw new Error(`This site lacks ${name}. Its author can write it again with "spillover run --live".`);
    }
    return asset;
  }

  /** @param {Asset} asset */
  url(asset) {
    return new URL(asset.url, import.meta.url).href;
  }

  /** @param {Asset} asset */
  async read(asset) {
    const url = this.url(asset);
    const cached = await this.#cache?.match(url);
    const response = cached ?? (await download(url));
    const stored = await response.arrayBuffer();
    const content = await unpack(stored);
    if (content.byteLength !== asset.length) {
      throw new Error(`${url} did not arrive whole.`);
    }
    if (!cached) {
      // A full disk only means that the next page downloads it again.
      this.#cache?.put(url, new Response(stored)).catch(() => {});
    }
    return content;
  }

  /**
   * A rare library or a part of the paper's record as it is stored, or null if it did not arrive. C# asks in the
   * middle of a computation and cannot wait for a promise, so this blocks. Only a worker may do that.
   * @param {string} name
   */
  readOnDemand(name) {
    const asset = this.all.find((asset) => asset.part === "on-demand" && asset.name === name);
    if (!asset) {
      return null;
    }
    try {
      const request = new XMLHttpRequest();
      request.open("GET", this.url(asset), false);
      request.responseType = "arraybuffer";
      request.send();
      return request.status === 200 ? new Uint8Array(request.response) : null;
    } catch {
      return null;
    }
  }

  /** Frees the space of an earlier edition's files. */
  async forgetOthers() {
    const current = new Set(this.all.map((asset) => this.url(asset)));
    for (const request of (await this.#cache?.keys()) ?? []) {
      if (!current.has(request.url)) {
        await this.#cache?.delete(request);
      }
    }
  }
}

/**
 * @param {string} url
 * @param {RequestInit} [options]
 * @returns {Promise<Response>}
 */
export async function download(url, options) {
  const response = await fetch(url, options).catch(() => undefined);

  // "spillover serve" answers so while it still builds the runtime.
  if (response?.status === 503 && response.headers.has("Refresh")) {
    dispatchEvent(new Event("spillover-waiting"));
    await new Promise((resolve) => setTimeout(resolve, PAUSE_BEFORE_ASKING_AGAIN));
    return download(url, options);
  }
  if (!response?.ok) {
    throw new Error(`${url} could not be fetched (${response?.status ?? "no connection"}).`);
  }
  return response;
}

/** Plain http and some private windows have no cache storage. The browser's ordinary cache then serves. */
async function openCache() {
  try {
    return await caches.open(`spillover:${new URL(".", import.meta.url).pathname}`);
  } catch {
    return undefined;
  }
}

/**
 * Some hosts announce a .gz file as compressed, and the browser has then unpacked it already.
 * @param {ArrayBuffer} stored
 */
async function unpack(stored) {
  if (stored.byteLength < 2 || new DataView(stored).getUint16(0) !== GZIP_SIGNATURE) {
    return stored;
  }
  const stream = new Blob([stored]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}
