// The manual's page of features, from their declarations. A test fails when docs/catalogue.md differs.
import { featureColumns } from "../src/methods/features/choice.ts";
import { CATEGORIES, type Feature, SCALES } from "../src/methods/features/feature.ts";
import { features } from "../src/methods/features/index.ts";
import { defaultsOf } from "../src/methods/method.ts";

const plain = (text: string): string => text.replaceAll(/[|*_<]/g, String.raw`\$&`);
const code = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(", ");

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function row(feature: Feature): string[] {
  const { id, aliases = [], params, talib } = feature;
  const values = defaultsOf(params);
  const columns = featureColumns({ name: id, params: values, output: "…" });
  return [
    code([id, ...aliases]),
    `**${plain(feature.title)}.** ${plain(feature.help)}<br>${plain(feature.formula)}` +
      (columns.length > 1 ? `<br>Outputs: ${code(columns)}` : ""),
    code(Object.keys(params).map((name) => (values[name] === undefined ? name : `${name}: ${values[name]}`))),
    String(feature.warmUp(values)),
    [SCALES[feature.scale], ...feature.needs.map((need) => `needs ${need.replace("_", " ")}`)].join("; "),
    plain(feature.reference) + (talib ? `; equals TA-Lib's ${code([talib])}` : ""),
  ];
}

export function cataloguePage(): string {
  const header = ["Name", "Meaning and formula", "Defaults", "Warm-up", "Scale and needs", "Reference"];
  const categories = Object.entries(CATEGORIES).flatMap(([id, title]) => [
    `## ${title}`,
    table(header, features.filter(({ category }) => category === id).map(row)),
  ]);
  const types = features.flatMap(({ id, variants }) =>
    variants
      ? [
          `## Types of \`${id}\``,
          table(
            ["Type", "Title", "Formula"],
            Object.entries(variants).map(([type, each]) => [
              code([type]),
              plain(each.title),
              plain(each.formula),
            ]),
          ),
        ]
      : [],
  );
  const introduction = `${features.length} features, written from their declarations by \`npm run docs:features\`. In a formula, n is the period and x the source. The warm-up is in bars, at the defaults. [Features](features.md) says how to use them.`;
  return `${["# Feature catalogue", introduction, ...categories, ...types].join("\n\n")}\n`;
}
