// The elements of analyze.html, by their ids.

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 */
function part(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) {
    throw new Error(`The page lacks its ${id}.`);
  }
  return found;
}

export const parts = {
  files: part("files", HTMLUListElement),
  pick: part("pick", HTMLButtonElement),
  sample: part("sample", HTMLButtonElement),
  keep: part("keep", HTMLButtonElement),
  kept: part("kept", HTMLElement),
  back: part("back", HTMLButtonElement),
  release: part("release", HTMLButtonElement),
  keptChoices: part("kept-choices", HTMLElement),
  choices: part("choices", HTMLFormElement),
  series: part("series", HTMLFieldSetElement),
  status: part("status", HTMLElement),
  doing: part("doing", HTMLElement),
  loading: part("loading", HTMLProgressElement),
  step: part("step", HTMLElement),
  stop: part("stop", HTMLButtonElement),
  welcome: part("welcome", HTMLElement),
  fromDisk: part("from-disk", HTMLElement),
  error: part("error", HTMLElement),
  reading: part("reading", HTMLDetailsElement),
  corrections: part("corrections", HTMLFormElement),
  inspection: part("inspection", HTMLElement),
  notes: part("notes", HTMLUListElement),
  repeat: part("repeat", HTMLDetailsElement),
  save: part("save", HTMLButtonElement),
  manuscript: part("manuscript", HTMLButtonElement),
  downloads: part("downloads", HTMLElement),
  command: part("command", HTMLElement),
  cell: part("cell", HTMLElement),
  firstLook: part("first-look", HTMLElement),
  report: part("report", HTMLElement),
};
