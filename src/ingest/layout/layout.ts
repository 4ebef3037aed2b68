import type { Notice } from "../../core/errors.ts";
import { listed } from "../../core/text.ts";
import type { ColumnRole, DataOptions } from "../../recipe/data-options.ts";
import type { DecimalMark } from "../cells/numbers.ts";
import type { SideMeaning } from "../cells/sides.ts";
import { NUMBER_ROLES } from "../rows/rows.ts";
import type { Head } from "../text/head.ts";
import { type ChosenLayout, chooseColumns } from "./choose-columns.ts";
import { CLOSE_STAMP_NAMES, plainName } from "./column-names.ts";
import { chooseExtras, detectDecimalMark, detectSideMeaning } from "./conventions.ts";
import { matchVendor } from "./match-vendor.ts";
import { type TimeLayout, detectTimeLayout } from "./time-layout.ts";
import type { VendorLayout } from "./vendor-layout.ts";

/** All that a reader needs to know about a file. */
export interface Layout extends Head, ChosenLayout {
  vendor?: VendorLayout;
  /** The recipe's choices, over the known layout's. */
  options: DataOptions;
  time: TimeLayout;
  decimalMark: DecimalMark;
  sideMeaning?: SideMeaning | "from_prices";
  barStamp: "open" | "close";
  extras: string[];
}

/** Whether its rows are bars or closes, and not ticks. */
export function holdsBars({ kind }: Pick<Layout, "kind">): boolean {
  return kind === "bars" || kind === "closes";
}

export function columnOf({ header, columns }: Layout, role: ColumnRole): number | undefined {
  const name = columns[role];
  return name === undefined ? undefined : header.indexOf(name);
}

export function detectLayout(found: Head, given: DataOptions): Layout {
  const { head, vendor } =
    given.known_layout === "none" ? { head: found, vendor: undefined } : matchVendor(found);
  const options = { ...vendor?.settings, ...given };
  const chosen = chooseColumns(head, options, vendor);
  const { columns } = chosen;
  const numbers = NUMBER_ROLES.flatMap((role) => columns[role] ?? []);
  const stampedAtClose = CLOSE_STAMP_NAMES.includes(plainName(columns.time ?? ""));
  return {
    ...head,
    ...chosen,
    vendor,
    options,
    time: detectTimeLayout(head, columns, options),
    decimalMark: options.decimal_mark ?? detectDecimalMark(head, numbers, vendor !== undefined),
    sideMeaning:
      columns.side === undefined
        ? undefined
        : (options.side_meaning ?? detectSideMeaning(head, columns.side)),
    barStamp: options.bar_stamp ?? (stampedAtClose ? "close" : "open"),
    extras: chooseExtras(head, columns, vendor),
  };
}

export function layoutNotices(
  { file, vendor, guessed, columns, options }: Layout,
  usesZone: boolean,
): Notice[] {
  const notices: Notice[] = [];
  if (guessed) {
    const roles = listed(
      Object.entries(columns).map(([role, name]) => `${role} from ${name}`),
      "and",
    );
    notices.push({
      level: "warning",
      message: `${file.name} does not name its columns, so they are a guess: ${roles}. Check them, and set data.columns if need be.`,
    });
  }
  if (vendor?.note) notices.push({ level: "info", message: `${vendor.title}: ${vendor.note}` });
  if (vendor?.usualZone && usesZone && options.time_zone === undefined) {
    notices.push({
      level: "info",
      message: `Times were read as UTC. ${vendor.title} are usually in ${vendor.usualZone}: set data.time_zone if these are.`,
    });
  }
  return notices;
}
