import type { ReactElement, ReactNode } from "react";
import { counted } from "../../../core/text.ts";
import { WARNINGS } from "../../../engine/features/feature-warnings.ts";
import { type FeatureChoice, featureColumns } from "../../../methods/features/choice.ts";
import { CATEGORIES, SCALES } from "../../../methods/features/feature.ts";
import { features } from "../../../methods/features/index.ts";
import { methodById } from "../../../methods/method.ts";
import { unmetNeed } from "../../../methods/needs.ts";
import { paramsInEffect } from "../../../methods/params.ts";
import type { Recipe } from "../../../recipe/recipe.ts";
import { Card } from "../../controls/Card.tsx";
import { Facts } from "../../controls/Facts.tsx";
import { Scroller } from "../../controls/Scroller.tsx";
import { NoticeLine } from "../../shell/Notices.tsx";
import { useNeedsMet } from "../../state/hooks.ts";
import { useQuery } from "../../state/use-query.ts";

export function FeatureDetail({ recipe, choice }: { recipe: Recipe; choice: FeatureChoice }): ReactElement {
  const feature = methodById(features, choice.name);
  const { answer: report, error } = useQuery("featureReport", recipe, choice);
  const met = useNeedsMet();
  const unmet = feature.needsUnder(choice.params).flatMap((need) => unmetNeed([need], met) ?? []);
  const warnings = new Set(report?.columns.flatMap((column) => column.warnings));
  const problems =
    unmet.length > 0
      ? unmet.map((need) => `It ${need}.`)
      : [
          error?.message ?? report?.error ?? [],
          [...warnings].map((warning) => `${WARNINGS[warning].title}. ${WARNINGS[warning].advice}`),
        ].flat();
  const params = paramsInEffect(feature.params, choice.params).map(
    ([name]) => `${name} = ${String(choice.params[name] ?? "none")}`,
  );
  const variant = feature.variants?.[String(choice.params.type)];
  const facts: [string, ReactNode][] = [
    ["Formula", variant ? `${variant.title}: ${variant.formula}` : feature.formula],
    ["Outputs", featureColumns(choice).join(", ")],
    ["Warm-up", counted(feature.warmUp(choice.params), "bar")],
    ["Scale", SCALES[feature.scale]],
    ["Parameters", params.join(", ")],
    ["Reference", feature.reference],
    ["TA-Lib", feature.talib],
    ["Aliases", feature.aliases?.join(", ")],
    ["Tags", feature.tags.join(", ")],
  ];
  return (
    <Card title={feature.title} aside={CATEGORIES[feature.category]}>
      <Scroller className="feature-detail">
        <p>{feature.help}</p>
        {problems.map((message) => (
          <NoticeLine key={message} level="warning" message={message} />
        ))}
        <Facts facts={facts.filter(([, value]) => Boolean(value))} />
      </Scroller>
    </Card>
  );
}
