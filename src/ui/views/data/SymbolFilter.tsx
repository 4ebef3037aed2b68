import { type ReactElement, useState } from "react";
import { isSame } from "../../../core/same.ts";
import { counted } from "../../../core/text.ts";
import { Checkbox } from "../../controls/Checkbox.tsx";
import type { SettingsProps } from "./ImportSettings.tsx";

const MOST_LISTED = 200;

/** Ticking none keeps all. The choice is applied by a button, since it reads the file again. */
export function SymbolFilter({
  symbols,
  options,
  onChange,
}: SettingsProps & { symbols: string[] }): ReactElement {
  const [ticked, setTicked] = useState(options.symbols ?? []);
  const [search, setSearch] = useState("");
  const matching = symbols.filter((name) => name.toLowerCase().includes(search.toLowerCase()));
  return (
    <div className="field">
      <input
        className="input"
        type="search"
        aria-label="Find a symbol"
        placeholder={`Find among ${counted(symbols.length, "symbol")}`}
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <div className="check-list">
        {matching.slice(0, MOST_LISTED).map((name) => (
          <Checkbox
            key={name}

            checked={ticked.includes(name)}
            onChange={(isOn) =>
              setTicked(symbols.filter((each) => (each === name ? isOn : ticked.includes(each))))
            }
          >
            {name}
          </Checkbox>
        ))}
      </div>
      {!isSame(ticked, options.symbols ?? []) && (
        <button
          type="button"
          className="button"
          onClick={() => onChange({ ...options, symbols: ticked.length > 0 ? ticked : undefined })}
        >
          Keep {ticked.length > 0 ? counted(ticked.length, "symbol") : "all symbols"}
        </button>
      )}
    </div>
  );
}
