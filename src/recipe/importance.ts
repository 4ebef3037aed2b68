import { InputError } from "../core/errors.ts";
import { quoted } from "../core/text.ts";
import { integer, number } from "../methods/params.ts";
import { readList, readMapping, readName, readParams } from "./checks.ts";

export const IMPORTANCE_METHODS = ["mda", "clustered_mda", "sfi", "mdi"] as const;
export type ImportanceMethod = (typeof IMPORTANCE_METHODS)[number];

const MOST_OUTCOMES = 1000;

export const IMPORTANCE_PARAMS = {
  cluster_cut: number({
    title: "Cluster cut",
    help: "Groups of features are joined while their mean absolute rank correlation is at least this.",
    range: [0, 1],
    slider: [0, 1],
    unit: "|ρ|",
  }),
  quantiles: integer({
    title: "Quantiles",
    help: "Outcomes are shown for this many groups of about equally many events, by a feature's value.",
    range: [2, 20],
    slider: [2, 10],
    default: 5,
    unit: "groups",
  }),
};

/** Measures beyond the main result. None of them changes it. */
export interface ImportanceOptions {
  /** Those for which a run writes a table. */
  readonly methods: readonly ImportanceMethod[];
  /** The dataset's columns, alone or in pairs, by whose quantiles a run describes the outcomes. */
  readonly outcomes: readonly (readonly string[])[];
  readonly cluster_cut?: number;
  readonly quantiles: number;
}

function readOneOrPair(value: unknown, key: string): string[] {
  const names: unknown[] = Array.isArray(value) ? value : [value];
  if ([1, 2].includes(names.length) && names.every((name) => typeof name === "string")) return names;
  throw new InputError(
    `${key} must be a feature's column name, or a list of two, not ${quoted(value)}.`,
    key,
  );
}

export function readImportance(value: unknown): ImportanceOptions {
  const given = readMapping(value, "importance");
  const values = readParams(IMPORTANCE_PARAMS, given, "importance", ["methods", "outcomes"]);
  const methods = readList(given.methods, "importance.methods", IMPORTANCE_METHODS.length).map((name, i) =>
    readName(name, IMPORTANCE_METHODS, `importance.methods[${i}]`),
  );
  return {
    methods: IMPORTANCE_METHODS.filter((method) => methods.includes(method)),
    outcomes: readList(given.outcomes, "importance.outcomes", MOST_OUTCOMES).map((entry, i) =>
      readOneOrPair(entry, `importance.outcomes[${i}]`),
    ),
    ...(values as Pick<ImportanceOptions, "cluster_cut" | "quantiles">),
  };
}
