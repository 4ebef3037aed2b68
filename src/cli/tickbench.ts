#!/usr/bin/env node
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { version } from "../../package.json";
import { InputError } from "../core/errors.ts";
import { MOST_COUNTED_TRIALS } from "../engine/audit/history.ts";
import { convert } from "./convert.ts";
import { listFeatures } from "./features.ts";
import { inspect } from "./inspect.ts";
import { clearProgress } from "./progress.ts";
import { FORMATS, run } from "./run.ts";
import { USUAL_PORT, serve } from "./serve.ts";
import { sql } from "./sql.ts";

const BAD_INPUT = 2;

const RUN_HELP = `
A recipe is YAML or JSON. A key left out is chosen from the data, so an empty file will do:

  bars: { method: dollar, threshold: 250000 }
  labels: { method: triple_barrier, take_profit: 0.02, stop_loss: 0.01, horizon: 20 }
  features: [rsi, volatility, order_flow_imbalance]

The page exports its settings as a recipe, and summary.json holds every value that was used.

Examples:
  tickbench run recipe.yaml trades.csv --out results
  tickbench run recipe.yaml 2024-01.zip 2024-02.zip --out results --format parquet --audit

Outputs appear only once all are complete, summary.json last. Notices, and on a terminal
progress, go to standard error. Bad input ends with exit status 2.`;

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}

function readTrials(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_COUNTED_TRIALS) return Number(text);
  throw new InvalidArgumentError(`Trials are a whole number from 1 to ${MOST_COUNTED_TRIALS}.`);
}

const program = new Command("tickbench")
  .description("Turns trades or bars into a labelled, leak-free machine-learning dataset.")
  .version(version)
  .showHelpAfterError("See tickbench --help for the commands.")
  .exitOverride();

program
  .command("serve", { isDefault: true })
  .description("serve the workbench on this machine and print its address (the default command)")
  .option(
    "--port <number>",
    `the port, or 0 for any free one (default: ${USUAL_PORT} if it is free)`,
    readPort,
  )
  .action(serve);

program
  .command("inspect")
  .description("print, as JSON, what the files hold")
  .argument("<files...>", "trades or bars")
  .option("--recipe <file>", "a recipe whose data section says how to read them")
  .action(inspect);

program
  .command("run")
  .description("write bars, labels and a summary; with features, also the dataset and importance")
  .argument("<recipe>", "a YAML or JSON recipe")
  .argument("<files...>", "trades or bars")
  .requiredOption("--out <folder>", "where to write")
  .option("--events <file>", "a file of times, which replace the recipe's events")
  .option("--state <file>", "fitted state from an earlier run, which replaces the recipe's preprocessing")
  .addOption(new Option("--format <format>", "of the tables").choices(Object.keys(FORMATS)).default("csv"))
  .option("--audit", "add the bets and the overfitting audit to the summary")
  .addOption(
    new Option("--trials <number>", "for the audit: the configurations tried on this data, this one included")
      .argParser(readTrials)
      .implies({ audit: true }),
  )
  .addHelpText("after", RUN_HELP)
  .action(run);

program
  .command("sql")
  .description("print, as CSV, the result of a query over ticks, bars and labels")
  .argument("<query>", "one DuckDB statement that only reads")
  .argument("<files...>", "trades or bars")
  .option("--recipe <file>", "how to read the files, and to build bars and labels")
  .action(sql);

program
  .command("features")
  .description("list the features that a recipe can name")
  .option("--json", "print the catalogue as JSON")
  .action(listFeatures);

program
  .command("convert")
  .description("print a recipe as ml4t-engineer's YAML, or its YAML as a recipe")
  .argument("<file>", "a recipe, or a feature list or config of ml4t-engineer")
  .addOption(new Option("--to <form>", "what to print").choices(["recipe", "ml4t"]).default("recipe"))
  .action(convert);

// A reader such as `head` may stop before the output does.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  clearProgress();
  if (error instanceof InputError) console.error(`error: ${error.message}`);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_INPUT;
}
