import { FolderOpen, Redo2, Undo2 } from "lucide-react";
import type { ReactElement } from "react";
import { counted } from "../../core/text.ts";
import { Select } from "../controls/Pickers.tsx";
import { redo, undo, useHistory } from "../state/history.ts";
import { pickFiles } from "../state/open-files.ts";
import { VIEW_TITLES, type ViewId, setState, useStore } from "../state/store.ts";
import { ExportMenu } from "./ExportMenu.tsx";
import { MoreMenu } from "./MoreMenu.tsx";
import { Share } from "./Share.tsx";
import { SourceMenu } from "./SourceMenu.tsx";

function SymbolPicker(): ReactElement | null {
  const symbols = useStore((state) => state.data?.facts.symbols);
  const symbol = useStore((state) => state.symbol);
  const pooled = useStore((state) => state.view === "model");
  if (!symbols || symbols.length < 2) return null;
  if (pooled) return <span className="badge accent">All {counted(symbols.length, "symbol")}</span>;
  return (
    <Select
      label="Symbol"
      value={symbol}
      options={symbols.map(({ name }) => ({ value: name, title: name }))}
      onChange={(name) => setState({ symbol: name, zoom: undefined, selectedBar: undefined })}
    />
  );
}

function Steps(): ReactElement {
  const { past, future } = useHistory();
  return (
    <div className="steps">
      <button
        type="button"
        className="button quiet"
        aria-label="Undo the last step"
        title="Undo (Ctrl Z)"
        disabled={past.length === 0}
        onClick={undo}
      >
        <Undo2 size={15} />
      </button>
      <button
        type="button"
        className="button quiet"
        aria-label="Redo the last step"
        title="Redo (Ctrl Shift Z)"
        disabled={future.length === 0}
        onClick={redo}
      >
        <Redo2 size={15} />
      </button>
    </div>
  );
}

export function Header(): ReactElement {
  const view = useStore((state) => !state.showsReport && state.view);
  const ready = useStore((state) => state.data !== undefined && !state.awaited && !state.unaccepted);
  return (
    <header className="header">
      <div className="cluster">
        <h1>
          <img src="./icon.svg" alt="" width={20} height={20} />
          <span className="wordy">Tickbench</span>
        </h1>
        <SourceMenu />
        <SymbolPicker />
      </div>
      <nav aria-label="Views">
        {Object.entries(VIEW_TITLES).map(([id, title]) => (
          <button
            key={id}
            type="button"
            disabled={!ready}
            aria-current={id === view && "page"}
            onClick={() => setState({ view: id as ViewId, showsReport: false })}
          >
            {title}
          </button>
        ))}
      </nav>
      <div className="cluster end">
        <Steps />
        <button
          type="button"
          className="button primary"
          title="Or drop a file anywhere on the page"
          onClick={pickFiles}
        >
          <FolderOpen size={14} /> <span className="wordy">Open file</span>
        </button>
        {ready && <ExportMenu />}
        {ready && <Share />}
        <MoreMenu />
      </div>
    </header>
  );
}
