// What the scripts get from outside: from plotly.js, and as JSON from the C# that writes them into a page.

/** A series that Packing.cs wrote. Without decimals, it holds days since 1970. */
interface PackedSeries {
  text: string;
  decimals?: number;
  /** Set by charts.js once it has unpacked the text. */
  values?: number[] | string[];
}

/** What PackedFigure.cs writes. */
interface PackedFigure {
  figure: { data: object[]; layout?: object };
  series: PackedSeries[];
}

/** The id of an element, and the chart to draw in it. */
type QueuedChart = [string, PackedFigure];

/** The parts of a layout that PlotlyLayout.cs always sets. */
interface HouseLayout {
  title: { text?: string };
  font: { color: string };
  margin: { t: number };
  height: number;
}

/** What Explorer.cs writes. Each series has a value for each date, and a list of them runs over cells or assets. */
interface ExplorerData {
  names: string[];
  receiverColour: string;
  transmitterColour: string;
  dates: string[];
  unstable: number[];
  tci: PackedSeries;
  table: PackedSeries[];
  to: PackedSeries[];
  from: PackedSeries[];
  /** The columns of the table of roles, NET first. */
  roles: PackedSeries[][];
  /** For each cell, 1 while the edge between its two assets cannot be told from zero. Empty if that is not known. */
  doubtful: PackedSeries[];
}

/** What ControlsHtml.cs writes. With a name, or when frozen, the start is the only state stored. */
interface InteractionData {
  controls: { labels: string[]; start: number }[];
  /** The name by which the host computes states on demand. */
  name: string | null;
  isFrozen: boolean;
}

/** What Interaction.cs writes. The last control turns fastest. */
interface StateList {
  states: Omit<State, "series">[];
  series: PackedSeries[];
}

/** What shows at one setting of the controls. The HTML has an empty element for each figure. */
interface State {
  html: string;
  figures: PackedFigure["figure"][];
  series: PackedSeries[];
}

/** A number as a cell shows it; NaN for any other text. */
interface ShownNumber {
  cell: HTMLElement;
  value: number;
  decimals: number;
}

interface Navigator {
  /** Not in every browser. */
  connection?: { saveData: boolean };
}

interface Window {
  /** Whether each section of a report is unfolded, by its id. */
  spilloverUnfolded?: Map<string, boolean>;
  /** Set by a live page. It gives a StateList of one as JSON, or null if it no longer knows the name. */
  spilloverState?: (name: string, setting: number[]) => Promise<string | null>;
  Plotly: {
    newPlot(target: HTMLElement, data: object[], layout: object, config: object): void;
    Plots: { resize(target: Element): void };
    react(target: HTMLElement, data: object[], layout: object): void;
  };
  /** An array until the library has loaded, and then something that draws what is pushed. */
  spilloverCharts?: QueuedChart[] | { push(chart: QueuedChart): void };
}
