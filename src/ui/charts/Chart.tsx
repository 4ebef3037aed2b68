import { BarChart, CustomChart, LineChart, ScatterChart } from "echarts/charts";
import { GridComponent, TooltipComponent } from "echarts/components";
import { type ECharts, init, use as register } from "echarts/core";
import { CanvasRenderer } from "echarts/renderers";
import type { EChartsOption } from "echarts";
import { type ReactElement, useLayoutEffect, useRef } from "react";
import { dragRests } from "../state/drag-rest.ts";
import { useSize } from "../state/use-size.ts";
import { FONT } from "./parts.ts";

register([BarChart, CustomChart, LineChart, ScatterChart, GridComponent, TooltipComponent, CanvasRenderer]);

interface ChartProps {
  option: EChartsOption;
  /** Describes it to those who cannot see it. */
  label: string;
  /** Drawn in the same frame as what lies over it. Other charts take a task each, once any drag rests. */
  isUrgent?: boolean;
}

/** An ECharts canvas that fills its parent. */
export function Chart({ option, label, isUrgent = false }: ChartProps): ReactElement {
  const element = useRef<HTMLElement>(null);
  const chart = useRef<ECharts>(undefined);
  const { width, height } = useSize(element);

  useLayoutEffect(
    () => () => {
      chart.current?.dispose();
      chart.current = undefined;
    },
    [],
  );

  useLayoutEffect(() => {
    if (width === 0 || height === 0) return;
    function draw(): void {
      chart.current ??= init(element.current, null, { width, height });
      if (chart.current.getWidth() !== width || chart.current.getHeight() !== height)
        chart.current.resize({ width, height });
      const common = { animation: false, useUTC: true, textStyle: { fontFamily: FONT } };
      chart.current.setOption(
        { ...common, ...option },
        { replaceMerge: ["series", "xAxis", "yAxis", "grid"] },
      );
    }
    if (isUrgent) return draw();
    let isNewest = true;
    setTimeout(() => void dragRests().then(() => isNewest && draw()));
    return () => void (isNewest = false);
  }, [option, width, height, isUrgent]);

  return <figure ref={element} className="chart" aria-label={label} />;
}
