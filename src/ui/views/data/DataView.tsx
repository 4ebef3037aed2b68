import type { ReactElement } from "react";
import { sumOf } from "../../../core/statistics.ts";
import { counted } from "../../../core/text.ts";
import { formatDuration } from "../../../core/time.ts";
import { Card } from "../../controls/Card.tsx";
import { Facts } from "../../controls/Facts.tsx";
import { formatBytes } from "../../format.ts";
import { onDemand } from "../../lazy.tsx";
import { ViewLayout } from "../../shell/ViewLayout.tsx";
import { useTabs } from "../../shell/use-tabs.tsx";
import { useData, useSymbolFacts } from "../../state/hooks.ts";
import { pickFiles } from "../../state/open-files.ts";
import { useStore } from "../../state/store.ts";
import { useQuery } from "../../state/use-query.ts";
import { ActivityChart } from "./ActivityChart.tsx";
import { DataSidebar } from "./DataSidebar.tsx";
import { QualityReport } from "./QualityReport.tsx";
import { RawPreview } from "./RawPreview.tsx";
import { symbolFacts } from "./symbol-facts.ts";

const SqlPanel = onDemand(async () => (await import("../sql/SqlPanel.tsx")).SqlPanel);

function Invitation(): ReactElement {
  return (
    <div className="awaited">
      <div className="invitation">
        <h2>Drop trades, quotes or bars anywhere</h2>
        <p className="muted">
          CSV, zip, gzip, zstd, Parquet, xlsx or pasted text. It is read in this browser and goes nowhere
          else.
        </p>
        <button type="button" className="button primary" onClick={pickFiles}>
          Choose files
        </button>
      </div>
    </div>
  );
}

export function DataView(): ReactElement {
  const { title, facts, imported } = useData();
  const [tab, tabs] = useTabs({ overview: "Overview", sql: "SQL" });
  const symbol = useSymbolFacts();
  const work = useQuery(
    "activity",
    useStore((state) => (tab === "overview" ? state.recipe : undefined)),
  );
  const report = imported?.report;
  const size = report ? formatBytes(sumOf(report.files, (file) => file.size)) : "Simulated data";
  const frame = { tabs, sidebar: <DataSidebar />, status: [size, counted(facts.symbols.length, "symbol")] };

  if (tab === "sql") {
    return <ViewLayout {...frame} top={<SqlPanel />} />;
  }

  const layout = report && (
    <span className={report.layout.guessed ? "badge caution" : "badge accent"}>
      {report.layout.guessed ? "The columns are a guess: check them" : report.layout.title}
    </span>
  );
  return (
    <ViewLayout
      {...frame}
      work={work}
      topShare="58%"
      top={
        <>
          <div className="cards column">
            <Card title={symbol?.name ? `${title} · ${symbol.name}` : title} aside={layout} grow={0}>
              {symbol && <Facts tiles facts={symbolFacts(symbol, facts.kind)} />}
            </Card>
            <Card
              title="Price and activity"
              aside={work.answer && `rows per ${formatDuration(work.answer.interval)}`}
            >
              {work.answer && <ActivityChart periods={work.answer.periods} />}
            </Card>
          </div>
          {report && (
            <div className="cards side wide">
              <QualityReport findings={report.findings} bars={facts.kind === "bars"} />
            </div>
          )}
        </>
      }
      bottom={report ? <RawPreview {...report} /> : <Invitation />}
    />
  );
}
