import { ChevronDown } from "lucide-react";
import type { ReactElement } from "react";
import { sumOf } from "../../core/statistics.ts";
import { counted } from "../../core/text.ts";
import { SAMPLES, type SampleId } from "../../engine/samples/catalogue.ts";
import { Dropdown } from "../controls/Dropdown.tsx";
import { EXAMPLES, openExample } from "../state/examples.ts";
import { openSample } from "../state/open-data.ts";
import { pickFiles } from "../state/open-files.ts";
import { setState, useStore } from "../state/store.ts";

export function SourceMenu(): ReactElement {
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
