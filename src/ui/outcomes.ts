import { useShallow } from "zustand/react/shallow";
import { outcomeNames } from "../methods/labels/index.ts";
import { useStore } from "./state/store.ts";
import type { Palette } from "./state/theme.ts";

interface ClassStyle {
  /** The name of its colour in the palette and in CSS. */
  tone: keyof Palette;
  /** Its place from the top wherever classes are stacked. */
  rank: number;
  /** Its mark, from −1 to 1, so that shape tells outcomes apart where colour does not. */
  corners: readonly (readonly [x: number, y: number])[];
}

/** In the order of the Outcome codes. */
// prettier-ignore
export const CLASSES: readonly ClassStyle[] = [
  { tone: "gain", rank: 0, corners: [[0, -1], [1, 0.8], [-1, 0.8]] },
  { tone: "loss", rank: 2, corners: [[0, 1], [1, -0.8], [-1, -0.8]] },
  { tone: "flat", rank: 1, corners: [[-0.7, -0.7], [0.7, -0.7], [0.7, 0.7], [-0.7, 0.7]] },
];

/** The mark as an ECharts symbol. */
export function symbolOf({ corners }: ClassStyle): string {
  return `path://M${corners.join("L")}Z`;
}

const TITLES: Record<string, string> = {
  take_profit: "Take-profit",
  stop_loss: "Stop-loss",
  no_width: "No barriers",
  closed: "Market closed",
  warm_up: "Warm-up",
};

export function titleOf(name: string): string {
  return TITLES[name] ?? name.replaceAll("_", " ").replace(/^./, (letter) => letter.toUpperCase());
}

/** The chosen labeler's `barrier_hit` text of each Outcome code. It is empty for a class that never occurs. */
export function useOutcomeNames(): string[] {
  return useStore(useShallow((state) => outcomeNames(state.recipe.labels)));
}

export interface ShownClass extends ClassStyle {
  outcome: number;
  title: string;
}

/** The chosen labeler's classes, from the top down. */
export function useClasses(): ShownClass[] {
  const names = useOutcomeNames();
  return CLASSES.map((style, outcome) => ({ ...style, outcome, title: titleOf(names[outcome] ?? "") }))
    .filter(({ title }) => title !== "")
    .sort((a, b) => a.rank - b.rank);
}
