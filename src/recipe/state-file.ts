// A file of fitted state is the recipe's `preprocessing` section with its `fitted` filled in.
import { InputError, inputFault } from "../core/errors.ts";
import { quoted } from "../core/text.ts";
import { FITTED_KEY } from "./fitted-folds.ts";
import { type Preprocessing, readPreprocessing } from "./preprocessing.ts";
import type { Recipe } from "./recipe.ts";

export const STATE_FILE = "preprocessing.json";
const FORMAT = "tickbench preprocessing 1";

export function stateFileText(preprocessing: Preprocessing): string {
  return `${JSON.stringify({ format: FORMAT, preprocessing }, null, 2)}\n`;
}

function sectionIn(text: string): unknown {
  let file: { format?: unknown; preprocessing?: unknown } | null;
  try {
    file = JSON.parse(text) as typeof file;
  } catch {
    throw new InputError("It is not JSON, or it was cut short.");
  }
  if (file?.format === FORMAT) return file.preprocessing;
  throw new InputError(`Its format must be "${FORMAT}", not ${quoted(file?.format)}.`);
}

/** The section that replaces the recipe's own. */
export function readStateFile(name: string, text: string, { features }: Recipe): Preprocessing {
  try {
    const section = readPreprocessing(sectionIn(text), features);
    if (!section.fitted) throw new InputError(`${FITTED_KEY} is missing.`);
    return section;
  } catch (error) {
    throw new InputError(
      `${name} is not fitted state for this recipe's features. ${inputFault(error).message}`,
      FITTED_KEY,
    );
  }
}
