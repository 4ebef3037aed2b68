import { ChevronDown, Ellipsis, FolderOpen, Redo2, Undo2 } from "lucide-react";
import type { ReactElement } from "react";
import { sumOf } from "../../core/statistics.ts";
import { counted } from "../../core/text.ts";
import { SAMPLES, type SampleId } from "../../engine/samples/catalogue.ts";
import { Dropdown } from "../controls/Dropdown.tsx";
import { Select } from "../controls/Pickers.tsx";
import { EXAMPLES, openExample } from "../state/examples.ts";
import { redo, undo, useHistory } from "../state/history.ts";
import { openSample } from "../state/open-data.ts";
import { pickFiles } from "../state/open-files.ts";
import { VIEW_TITLES, type ViewId, setState, useStore } from "../state/store.ts";
import { setLook, useTheme } from "../state/theme.ts";
import { ExportMenu } from "./ExportMenu.tsx";
import { Share } from "./Share.tsx";

function SourceMenu(): ReactElement {
  const data = useStore((state) => (state.awaited ? undefined : state.data));
  const rows = sumOf(data?.facts.symbols ?? [], (symbol) => symbol.rows);
  const samples = Object.entries(SAMPLES).map(([id, { title }]) => ({
    title,
    run: () => void openSample(id as SampleId),
  }));
  const groups = [
    {
      title: "Your data",
      items: [
        { title: "Open a file…", note: "or drop or paste it", run: pickFiles },
        { title: "Open a hosted file…", run: () => setState({ dialog: "address" }) },
        {
          title: "Saved work…",
          note: "recent files, named recipes",
          run: () => setState({ dialog: "saved" }),
        },
      ],
    },
    {
      title: "Examples",
      items: EXAMPLES.map((example) => ({ title: example.title, run: () => void openExample(example) })),
    },
    { title: "Simulated samples", items: samples },
  ];
  return (
    <Dropdown groups={groups} className="button quiet source">
      <span className="name">{data?.title ?? "No data"}</span>
      {data && !data.imported && <span className="badge caution">simulated</span>}
      {data && <span className="muted count">{counted(rows, data.facts.kind.replace(/s$/, ""))}</span>}
      <ChevronDown size={14} />
    </Dropdown>
  );
}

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

function MoreMenu(): ReactElement {
  const { theme, up } = useTheme();
  const [otherTheme, otherUp] = [
    theme === "dark" ? "light" : "dark",
    up === "red" ? "green" : "red",
  ] as const;
  const look = [
    { title: `Use the ${otherTheme} theme`, run: () => setLook("theme", otherTheme) },
    { title: `Use ${otherUp} for up`, run: () => setLook("up", otherUp) },
  ];
  const help = [
    { title: "Keyboard shortcuts", note: "?", run: () => setState({ dialog: "shortcuts" }) },
    { title: "Licences", run: () => void window.open("licences.txt") },
  ];
  return (
    <Dropdown
      groups={[
        { title: "Appearance", items: look },
        { title: "Help", items: help },
      ]}
      className="button quiet"
      align="end"
    >
      <Ellipsis size={15} aria-label="Appearance and help" />
    </Dropdown>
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
