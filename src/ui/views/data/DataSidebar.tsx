import type { ReactElement } from "react";
import { SAMPLES, type SampleId } from "../../../engine/samples/catalogue.ts";
import type { ImportReport } from "../../../ingest/report.ts";
import { SidebarSection } from "../../controls/SidebarSection.tsx";
import { useData } from "../../state/hooks.ts";
import { openSample, reimport } from "../../state/open-data.ts";
import { useStore } from "../../state/store.ts";
import { ColumnPickers, DATA_PARAM_NAMES, DataFields, type DataParamName } from "./ImportSettings.tsx";
import { SymbolFilter } from "./SymbolFilter.tsx";

const FILTERS: readonly DataParamName[] = ["from", "to"];

function FileSettings({ report, extras }: { report: ImportReport; extras: string[] }): ReactElement {
  const options = useStore((state) => state.recipe.data);
  const { header, columns, detected, allSymbols } = report;
  const settings = { options, onChange: reimport };
  const bearing = DATA_PARAM_NAMES.filter(
    (name) => !FILTERS.includes(name) && (options[name] ?? detected[name]) !== undefined,
  );
  return (
    <>
      <SidebarSection title="Columns">
        <ColumnPickers header={header} columns={columns} {...settings} />
        {extras.length > 0 && <p className="help">Also kept: {extras.join(", ")}</p>}
      </SidebarSection>
      <SidebarSection title="Filters">
        {allSymbols.length > 1 && <SymbolFilter symbols={allSymbols} {...settings} />}
        <div className="pair">
          <DataFields names={FILTERS} {...settings} />
        </div>
      </SidebarSection>
      <SidebarSection title="Format">
        <DataFields names={bearing} detected={detected} {...settings} />
      </SidebarSection>
    </>
  );
}

function SamplePicker({ current }: { current?: string }): ReactElement {
  return (
    <SidebarSection title="Simulated samples">
      {Object.entries(SAMPLES).map(([id, { title, help, seed }]) => (
        <button
          key={id}
          type="button"
          className="option-card"
          aria-pressed={id === current}
          onClick={() => void openSample(id as SampleId)}
        >
          <strong>{title}</strong>
          <span className="muted">
            {help} Generated from seed {seed}.
          </span>
        </button>
      ))}
    </SidebarSection>
  );
}

export function DataSidebar(): ReactElement {
  const { imported, source, facts } = useData();
  if (imported) return <FileSettings report={imported.report} extras={facts.extraColumns} />;
  return <SamplePicker current={"sample" in source ? source.sample : undefined} />;
}
