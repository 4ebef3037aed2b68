// The engine sends more candles than fit. A pan draws from them at once, and asks again before they run out.
import { useMemo, useState } from "react";
import { at, firstIndexWhere } from "../../core/columns.ts";
import { clamp } from "../../core/rounding.ts";
import { isSame } from "../../core/same.ts";
import type { Line, Viewport, ViewportRequest } from "../../engine/views/viewport.ts";
import { type BarRange, MARGIN, type Zoom, clampRange, withMargins } from "../../engine/views/zoom.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import { useStore } from "../state/store.ts";
import { type Answered, useQuery } from "../state/use-query.ts";

function isSmallPan(before: Zoom, after: Zoom): boolean {
  const width = before.to - before.from;
  const isAsWide = Math.abs(after.to - after.from - width) < 1e-9 * width;
  return (
    isSame(before.bars, after.bars) && isAsWide && Math.abs(after.from - before.from) < (width * MARGIN) / 2
  );
}

function nearestInside(outer: BarRange, wanted: BarRange): BarRange {
  const width = Math.min(wanted.to - wanted.from, outer.to - outer.from);
  const from = clamp(wanted.from, outer.from, outer.to - width);
  return { from, to: from + width };
}

function cropped(view: Viewport, range: BarRange): Viewport {
  const { candles, labels } = view;
  const start = firstIndexWhere(candles.length, (i) => at(candles, i).last >= Math.floor(range.from));
  const end = firstIndexWhere(candles.length, (i) => at(candles, i).first >= range.to + 1);
  const cropLine = ({ name, values }: Line): Line => ({ name, values: values.slice(start, end) });
  return {
    ...view,
    range,
    candles: candles.slice(start, end),
    lines: view.lines?.map(cropLine),
    guides: view.guides?.map(cropLine),
    labels: labels && {
      ...labels,
      classes: labels.classes.slice(start, end),
      boxes: labels.boxes.filter(({ bar, exitBar }) => exitBar >= range.from && bar <= range.to),
    },
  };
}

/** What the chart shows at the present zoom. */
export function useViewport(
  recipe: Recipe | undefined,
  request: Omit<ViewportRequest, "zoom">,
): Answered<Viewport> {
  const zoom = useStore((state) => state.zoom);
  const [asked, setAsked] = useState(zoom);
  const serves = asked && zoom && recipe && isSame(zoom.bars, recipe.bars) && isSmallPan(asked, zoom);
  if (asked !== zoom && !serves) setAsked(zoom);

  const work = useQuery("viewport", recipe, { ...request, zoom: asked });
  const { answer: sent, recipe: drawn } = work;
  const answer = useMemo(() => {
    if (!sent || !drawn) return undefined;
    const wanted = zoom && isSame(zoom.bars, drawn.bars) ? clampRange(zoom, sent.count) : sent.range;
    return cropped(sent, nearestInside(withMargins(sent.range), wanted));
  }, [sent, drawn, zoom]);
  return { ...work, answer };
}
