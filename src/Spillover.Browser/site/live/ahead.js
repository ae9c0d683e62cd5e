// Gets the editor and C# ready while the reader reads, so that the button has little left to wait for.
import { loadEditor } from "./editor.js";
import { Runtime } from "./runtime.js";

/** A notebook page's one runtime, which may have started before the notebook. */
export const runtime = new Runtime({ compiler: true });

/** A failure goes unreported, since the button tries again. */
export async function prepare() {
  await Promise.allSettled([loadEditor(), runtime.call("Kernel.WarmUp")]);
}
