import type { LabelsSummary } from "../../../engine/views/labels-summary.ts";
import type { Recipe } from "../../../recipe/recipe.ts";
import type { ViewFrame } from "../../shell/ViewLayout.tsx";

/** What each page of the Labels view is given. */
export interface LabelsPageProps {
  frame: ViewFrame;
  summary?: LabelsSummary;
  /** The recipe that `summary` is for. */
  recipe?: Recipe;
  /** For the price chart. */
  coming?: Recipe;
}
