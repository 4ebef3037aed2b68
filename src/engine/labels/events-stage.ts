import { NO_CELLS } from "../../methods/events/filter.ts";
import { eventFilters } from "../../methods/events/index.ts";
import { applyChoice, methodById } from "../../methods/method.ts";
import { columnCells, sampledFor } from "../bars/bar-column.ts";
import { BAR_SECTIONS } from "../bars/bars-table.ts";
import { stage } from "../graph/stage.ts";

export const EVENT_SECTIONS = [...BAR_SECTIONS, "events"] as const;
export const eventsStage = stage("events", EVENT_SECTIONS, async (run, symbol: string) => {
  const choice = run.recipe.events;
  const base = await sampledFor(run, symbol, methodById(eventFilters, choice.method), choice, "events");
  const cells =
    choice.column === undefined ? NO_CELLS : await columnCells(run, symbol, String(choice.column));
  const input = { ...base, cells };
  const { output, resolution, notices } = applyChoice("events", eventFilters, choice, input, input.tape.met);
  if (output.length === 0 && input.bars.ends.length > 0)
    notices.push({
      level: "warning",
      message: "There is no event. Change the settings under events.",
      isPressing: true,
    });
  return { events: output, resolution, notices };
});
