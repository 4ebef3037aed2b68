import { type ReactElement, useRef } from "react";
import { counted, wholePercent } from "../../../core/text.ts";
import { recipeToYaml } from "../../../recipe/yaml.ts";
import { Card } from "../../controls/Card.tsx";
import { Facts } from "../../controls/Facts.tsx";
import { Scroller } from "../../controls/Scroller.tsx";
import { download } from "../../download.ts";
import { reportFile } from "../../export/report-file.ts";
import { PriceChart } from "../../price-chart/PriceChart.tsx";
import { NoticeLine } from "../../shell/Notices.tsx";
import { ErrorBanner, SlowWork } from "../../shell/Trouble.tsx";
import { useData, useRecipe, useSymbolFacts } from "../../state/hooks.ts";
import { setState } from "../../state/store.ts";
import { useQuery } from "../../state/use-query.ts";
import { symbolFacts } from "../data/symbol-facts.ts";
import { ClassBalance } from "../labels/Balance.tsx";
import { LabelSpread } from "../labels/LabelSpread.tsx";
import { ModelReport, useModelReport } from "./ModelReport.tsx";

/** The whole result on one page, as it will be saved. */
export function Report(): ReactElement {
  const { title, facts, imported } = useData();
  const recipe = useRecipe();
  const symbol = useSymbolFacts();
  const labels = useQuery("labelsSummary", recipe);
  const spread = useQuery("labelDistributions", labels.recipe);
  const pinned = useQuery("pinnedRecipe", labels.recipe);
  const model = useModelReport(recipe.features.length > 0 ? pinned.recipe : undefined);
  const sheet = useRef<HTMLElement>(null);
  const error = labels.error ?? pinned.error;
  const busy = labels.busy || spread.busy || pinned.busy || model.busy;
  const notices = [imported?.report, labels.answer, model.training.answer].flatMap(
    (each) => each?.notices ?? [],
  );

  return (
    <main className="report-view" aria-busy={busy}>
      <div className="tabs">
        <button
          type="button"
          className="button primary"
          disabled={busy || error !== undefined}
          onClick={() =>
            sheet.current && download("report.html", reportFile(sheet.current, `${title} · Tickbench report`))
          }
        >
          Save report.html
        </button>
        <button type="button" className="button" onClick={() => setState({ showsReport: false })}>
          Close
        </button>
        <span className="muted">
          {busy
            ? `Training and auditing… ${wholePercent(model.fraction)}`
            : "One file, with no script. It holds charts of your prices, and no rows."}
        </span>
      </div>
      {error && <ErrorBanner error={error} />}
      {(labels.busy || pinned.busy) && <SlowWork />}
      <Scroller className="report-scroller">
        <article ref={sheet} className="report">
          <h2>
            {title} {!imported && <span className="badge caution">simulated</span>}
          </h2>
          <Card
            title={
              facts.symbols.length > 1
                ? `Data: ${symbol?.name}, one of ${counted(facts.symbols.length, "symbol")}`
                : "Data"
            }
            grow={0}
            aside="times in UTC"
          >
            {symbol && <Facts tiles facts={symbolFacts(symbol, facts.kind)} />}
            <Facts
              facts={[
                ["Fingerprint", <code key="data">{facts.fingerprint}</code>],
                ["Labels hash", <code key="labels">{pinned.answer?.labelsHash}</code>],
                [
                  "Result hash",
                  <code key="result">{model.training.answer?.hash ?? pinned.answer?.labelsHash}</code>,
                ],
              ]}
            />
          </Card>
          <div className="cards tall">
            <PriceChart recipe={labels.recipe} bars={labels.answer?.bars} withLabels />
          </div>
          <div className="cards short">
            <ClassBalance summary={labels.answer} />
            <LabelSpread spread={spread.answer} />
          </div>
          <ModelReport {...model} />
          {notices.length > 0 && (
            <Card title="Notices" grow={0}>
              {notices.map(({ level, message }) => (
                <NoticeLine key={message} {...{ level, message }} />
              ))}
            </Card>
          )}
          <Card title="Recipe" grow={0} aside="with automatic values written out">
            <pre>{pinned.answer && recipeToYaml(pinned.answer.recipe)}</pre>
          </Card>
        </article>
      </Scroller>
    </main>
  );
}
