import { eventPath } from "./event-path.ts";
import { labelColumn, labelDistributions } from "./label-distributions.ts";
import { labelsSummary } from "./labels-summary.ts";
import { pathComparison } from "./path-comparison.ts";
import { positionOfBar, tableWindow } from "./table-window.ts";
import { viewport } from "./viewport.ts";

/** What the page asks as it opens. The code for all other questions is fetched later. */
export const firstQueries = {
  labelsSummary,
  labelDistributions,
  labelColumn,
  pathComparison,
  eventPath,
  viewport,
  tableWindow,
  positionOfBar,
};
