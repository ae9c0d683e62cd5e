// Starts .NET, and calls its [JSExport] methods for runtime.js.
import { Assets } from "./assets.js";

/** @typedef {Record<string, Record<string, (...args: unknown[]) => unknown>>} Exports */
/** @typedef {{ resources: { assembly: { name: string }[] } }} BootConfig */

const hasCompiler = new URL(location.href).searchParams.has("compiler");

/** @returns {Promise<Exports>} */
async function boot() {
  const assets = await Assets.open();
  const wanted = assets.all.filter(({ part }) => part === "runtime" || (hasCompiler && part === "compiler"));
  const contents = fetchAll(assets, wanted.filter(({ name }) => !name.endsWith(".js")));

  /**
   * @param {string} type
   * @param {string} name
   */
  function load(type, name) {
    if (type === "dotnetjs") {
      return assets.url(assets.find(name));
    }
    const headers = { "Content-Type": "application/wasm" };
    return contents.then((byName) => new Response(byName.get(name), { headers }));
  }

  /** @param {BootConfig} config */
  function leaveOutUnwanted({ resources }) {
    resources.assembly = resources.assembly.filter(({ name }) => wanted.some((asset) => asset.name === name));
  }

  const [{ dotnet }] = await Promise.all([import(assets.url(assets.find("dotnet.js"))), contents]);
  const runtime = await dotnet
    .withConfig({ debugLevel: 0, maxParallelDownloads: wanted.length })
    .withModuleConfig({ onConfigLoaded: leaveOutUnwanted })
    .withResourceLoader(load)
    .create();
  runtime.setModuleImports("host", { emit, readOnDemand: assets.readOnDemand.bind(assets) });
  await runtime.runMain();
  const exports = await runtime.getAssemblyExports(runtime.getConfig().mainAssemblyName);
  assets.forgetOthers();

  // .NET's HTTP client goes through this function, and the reader's files are to stay in the browser.
  self.fetch = () => Promise.reject(new Error("A live page has no network."));
  return exports.Spillover.Browser;
}

/**
 * @param {Assets} assets
 * @param {import("./assets.js").Asset[]} wanted
 */
async function fetchAll(assets, wanted) {
  const total = wanted.reduce((sum, asset) => sum + asset.stored, 0);
  let arrived = 0;
  /** @type {Map<string, ArrayBuffer>} */
  const contents = new Map();
  const reading = wanted.map(async (asset) => {
    contents.set(asset.name, await assets.read(asset));
    arrived += asset.stored;
    postMessage({ loaded: arrived / total });
  });
  await Promise.all(reading);
  return contents;
}

/**
 * @param {string} kind
 * @param {string} text
 * @param {string | null} id
 */
function emit(kind, text, id) {
  postMessage({ output: { kind, text, id } });
}

const ready = boot();
ready.catch((error) => postMessage({ failedStart: error.message ?? String(error) }));

addEventListener("message", async ({ data: { call, method, args } }) => {
  try {
    const exports = await ready;
    const [type, name] = method.split(".");
    postMessage({ call, value: await exports[type][name](...args) });
  } catch (error) {
    postMessage({ call, error: /** @type {Error} */ (error).message ?? String(error) });
  }
});
