import { create } from "zustand";
import type { DataFacts } from "../../core/market-data.ts";
import type { SearchResult, Trial } from "../../engine/search/search-result.ts";
import type { Zoom } from "../../engine/views/zoom.ts";
import type { ImportReport } from "../../ingest/report.ts";
import type { ParamValues } from "../../methods/params.ts";
import type { Link, LinkSource } from "../../recipe/link.ts";
import { type Recipe, readRecipe } from "../../recipe/recipe.ts";

export const VIEW_TITLES = {
  data: "Data",
  bars: "Bars",
  labels: "Labels",
  features: "Features",
  model: "Model",
};

export type ViewId = keyof typeof VIEW_TITLES;

export interface OpenedData {
  /** Differs each time data is opened. */
  id: number;
  title: string;
  source: LinkSource;
  facts: DataFacts;
  /** Absent for a sample. */
  imported?: { files: File[]; report: ImportReport };
}

/** Long work that the user started and can stop. */
export interface Task {
  title: string;
  step: string;
  fraction: number;
  cancel: () => void;
}

export interface Toast {
  level: "info" | "warning";
  message: string;
  action?: { title: string; run: () => void };
}

/** Files that could not be read, kept so that the user can answer the question and try again. */
export interface FailedImport {
  files: File[];
  error: Error;
  recipe?: Recipe;
  url?: string;
  options: Recipe["data"];
}

/** The last search of the open data. Only one that ran to its end has a winner and a `pbo`. */
export interface KeptSearch extends Partial<SearchResult> {
  recipe: Recipe;
  score: SearchResult["score"];
  status: "running" | "finished" | "cancelled" | "failed";
  /** Those that have finished, in order. */
  trials: Trial[];
  error?: Error;
}

export interface State {
  data?: OpenedData;
  recipe: Recipe;
  view: ViewId;
  /** The page last shown within each view. */
  tabs: Partial<Record<ViewId, string>>;
  symbol: string;
  zoom?: Zoom;
  selectedBar?: number;
  /** A link whose file the user has yet to supply. */
  awaited?: Link;
  /** A link whose SQL the user has yet to accept. */
  unaccepted?: Link;
  /** The model's hash under the open recipe, once it is trained. */
  trained?: { recipe: Recipe; hash: string };
  /** The hash that a link's maker got from the model, until it has been compared. */
  expected?: { recipe: Recipe; hash: string };
  /** What the open example teaches. */
  lesson?: { title: string; text: string };
  dialog?: "saved" | "address" | "shortcuts";
  showsReport?: boolean;
  /** Raised to ask the engine everything again. */
  attempt: number;
  search?: KeptSearch;
  /** The model's values that were taken from searches of the open data. */
  adopted?: ParamValues;
  task?: Task;
  toast?: Toast;
  failedImport?: FailedImport;
}

export const useStore = create<State>(() => ({
  recipe: readRecipe({}),
  view: "labels",
  tabs: {},
  symbol: "",
  attempt: 0,
}));

export const { getState, setState } = useStore;

export function warn(message: string): void {
  setState({ toast: { level: "warning", message } });
}

export function inform(message: string, action?: Toast["action"]): void {
  setState({ toast: { level: "info", message, action } });
}
