import { judgement } from "../../src/engine/judging/judgement.ts";
import type { OpenData } from "../../src/engine/graph/open-data.ts";
import { runOf } from "../support/market.ts";

export const judge = (data: OpenData, labels: object, bars: object = { method: "as_is" }) =>
  judgement(runOf(data, { bars, labels }), "");
