/* global shownNumbers, markChanges */
/* exported startControls */

/**
 * Wires the inputs that ControlsHtml.cs wrote to the states under them.
 * @param {string} id
 * @param {InteractionData} data
 * @param {string} stored a StateList, gzipped and in Base64
 */
async function startControls(id, data, stored) {
  // One output may be shown twice.
  const root = document.querySelector(`[id="${id}"]:not([data-started])`);
  if (!(root instanceof HTMLElement)) {
    return;
  }

  root.dataset.started = "";
  const view = /** @type {HTMLElement} */ (root.querySelector(".sp-state"));
  const back = /** @type {HTMLButtonElement} */ (root.querySelector(".sp-inputs button"));
  const inputs = [...root.querySelectorAll(".sp-input")].map((field, i) => inputOf(field, data.controls[i].labels));
  const startSetting = data.controls.map(({ start }) => start);
  const setting = () => inputs.map((input) => input.read());

  const stateAt = await stateSource(data, stored, startSetting);
  const show = stage(view, await stateAt(startSetting));
  if (data.isFrozen) {
    return;
  }

  // While a state is being computed, only the last of the moves made meanwhile is followed.
  let shown = String(startSetting);
  async function follow() {
    inputs.forEach((input) => input.announce());
    if (view.ariaBusy === "true") {
      return;
    }

    view.ariaBusy = "true";
    while (shown !== String(setting())) {
      const wanted = setting();
      show(await stateAt(wanted));
      shown = String(wanted);
    }
    view.ariaBusy = "false";
  }

  function goBack() {
    inputs.forEach((input, i) => input.write(startSetting[i]));
    follow();
  }

  const panel = /** @type {HTMLElement} */ (back.parentElement);
  panel.querySelectorAll("[disabled]").forEach((input) => input.removeAttribute("disabled"));
  panel.addEventListener("input", follow);
  back.addEventListener("click", goBack);

  // A notebook would take these keys for its own shortcuts.
  panel.addEventListener("keydown", (event) => event.stopPropagation());

  // After a reload, a browser may have put the inputs back where the reader left them.
  follow();
}

/**
 * A slider, a list or a box to tick, as a position among its labels.
 * @param {Element} field
 * @param {string[]} labels
 */
function inputOf(field, labels) {
  const input = /** @type {HTMLInputElement | HTMLSelectElement} */ (field.querySelector("input, select"));
  return {
    read() {
      if (input instanceof HTMLSelectElement) {
        return input.selectedIndex;
      }
      if (input.type === "checkbox") {
        return Number(input.checked);
      }
      return Math.round((input.valueAsNumber - Number(input.min)) / Number(input.step));
    },

    /** @param {number} position */
    write(position) {
      if (input instanceof HTMLSelectElement) {
        input.selectedIndex = position;
      } else if (input.type === "checkbox") {
        input.checked = position === 1;
      } else {
        input.valueAsNumber = Number(input.min) + position * Number(input.step);
      }
    },

    announce() {
      if (input.type === "range") {
        input.ariaValueText = labels[this.read()];
        field.querySelector("output")?.replaceChildren(input.ariaValueText);
      }
    },
  };
}

/**
 * Unpacks the stored states.
 * @param {InteractionData} data
 * @param {string} stored
 * @param {number[]} startSetting
 * @returns {Promise<(setting: number[]) => Promise<State>>} finds a state among them, or else asks the host for it
 */
async function stateSource({ controls, name, isFrozen }, stored, startSetting) {
  const bytes = Uint8Array.from(atob(stored), (character) => character.charCodeAt(0));
  const unzipped = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  /** @type {StateList} */
  const { states, series } = await new Response(unzipped).json();
  if (name === null && !isFrozen) {
    return async (setting) => {
      const index = setting.reduce((earlier, position, i) => earlier * controls[i].labels.length + position, 0);
      return { ...states[index], series };
    };
  }

  const known = new Map([[String(startSetting), { ...states[0], series }]]);
  return async (setting) => {
    const state = known.get(String(setting)) ?? (await computed(name ?? "", setting));
    if (!state) {
      const html = '<p class="sp-callout sp-warning">C# has been stopped since. Run the cell again.</p>';
      return { html, figures: [], series: [] };
    }
    known.set(String(setting), state);
    return state;
  };
}

/**
 * @param {string} name
 * @param {number[]} setting
 * @returns {Promise<State | undefined>} undefined if the host no longer has the function
 */
async function computed(name, setting) {
  const json = await window.spilloverState?.(name, setting).catch(() => null);
  if (!json) {
    return undefined;
  }

  /** @type {StateList} */
  const { states, series } = JSON.parse(json);
  return { ...states[0], series };
}

/**
 * Shows the start.
 * @param {HTMLElement} view
 * @param {State} start
 * @returns {(state: State) => void} shows another state in its place
 */
function stage(view, start) {
  /** @type {Element[]} Kept from state to state, since a chart is redrawn faster than it is made. */
  const charts = [];

  /** @param {State} state */
  function draw({ html, figures, series }) {
    const unfolded = [...view.querySelectorAll("details")].map((details) => details.open);
    view.replaceChildren(document.createRange().createContextualFragment(html));
    view.querySelectorAll("details").forEach((details, i) => details.toggleAttribute("open", unfolded[i] ?? false));
    view.querySelectorAll(".sp-chart").forEach((place, i) => {
      charts[i] ??= place;
      charts[i].id ||= `sp${Math.random().toString(36).slice(2)}`;
      place.replaceWith(charts[i]);
      window.spilloverCharts ??= [];
      window.spilloverCharts.push([charts[i].id, { figure: figures[i], series }]);
    });
  }

  draw(start);
  const startNumbers = shownNumbers(view);
  const startGraphs = [...view.querySelectorAll(".sp-network")];
  return (state) => {
    draw(state);
    markChanges(view, startNumbers);
    view.querySelectorAll(".sp-network").forEach((graph, i) => keepFrame(graph, startGraphs[i]));
  };
}

/**
 * A ring's frame follows the length of its labels, and would shift its nodes. So it keeps that of the start.
 * @param {Element} graph
 * @param {Element | undefined} start
 */
function keepFrame(graph, start) {
  const ringNodes = (/** @type {Element} */ picture) => picture.querySelectorAll("[data-node] circle").length;
  if (start && ringNodes(start) > 0 && ringNodes(start) === ringNodes(graph)) {
    graph.setAttribute("viewBox", start.getAttribute("viewBox") ?? "");
    graph.setAttribute("width", start.getAttribute("width") ?? "");
  }
}
