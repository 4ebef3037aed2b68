import type { ReactElement } from "react";
import { CATEGORIES, type Category, type Feature } from "../../../methods/features/feature.ts";
import { features } from "../../../methods/features/index.ts";
import { type Filters, passes } from "../../../methods/features/search.ts";
import { Checkbox } from "../../controls/Checkbox.tsx";
import { Select } from "../../controls/Pickers.tsx";

type Options<K extends keyof Filters> = [value: NonNullable<Filters[K]>, title: string][];

const CATEGORY_OPTIONS = Object.entries(CATEGORIES) as [Category, string][];
const TAGS: Options<"tag"> = [...new Set(features.flatMap(({ tags }) => tags))]
  .toSorted()
  .map((tag) => [tag, tag]);
const INPUTS: Options<"input"> = [
  ["price", "One price"],
  ["range", "High and low"],
  ["volume", "Volume"],
  ["flow", "Buys and sells"],
  ["ticks", "Single trades"],
];
const WARM_UPS: Options<"longestWarmUp"> = [5, 10, 20, 50, 100, 250].map((bars) => [bars, `≤ ${bars} bars`]);

interface CatalogueFiltersProps {
  /** What the text has found, before any filter. */
  found: readonly Feature[];
  filters: Filters;
  onChange: (filters: Filters) => void;
}

/** Each option says how many features it would leave. */
export function CatalogueFilters({ found, filters, onChange }: CatalogueFiltersProps): ReactElement {
  const left = (change: Filters): number =>
    found.filter((feature) => passes(feature, { ...filters, ...change })).length;

  const picker = <K extends keyof Filters>(
    key: K,
    label: string,
    anyTitle: string,
    options: Options<K>,
  ): ReactElement => (
    <Select
      label={label}
      value={String(filters[key] ?? "")}
      options={[
        { value: "", title: anyTitle },
        ...options.map(([value, title]) => ({
          value: String(value),
          title: `${title} · ${left({ [key]: value })}`,
        })),
      ]}
      onChange={(picked) =>
        onChange({ ...filters, [key]: options.find(([value]) => String(value) === picked)?.[0] })
      }
    />
  );

  const flag = (key: "scaleFree" | "talib", title: string): ReactElement => (
    <Checkbox checked={filters[key] ?? false} onChange={(isOn) => onChange({ ...filters, [key]: isOn })}>
      {title} <span className="muted">{left({ [key]: true })}</span>
    </Checkbox>
  );

  return (
    <div className="pair">
      {picker("category", "Category", "Any category", CATEGORY_OPTIONS)}
      {picker("tag", "Tag", "Any tag", TAGS)}
      {picker("input", "Required input", "Any input", INPUTS)}
      {picker("longestWarmUp", "Longest warm-up", "Any warm-up", WARM_UPS)}
      {flag("scaleFree", "Scale-free")}
      {flag("talib", "TA-Lib")}
    </div>
  );
}
