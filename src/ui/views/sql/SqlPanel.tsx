import { ChevronDown, Download, Play, Square } from "lucide-react";
import type { ReactElement } from "react";
import { sqlType } from "../../../core/sql.ts";
import { rowCount } from "../../../core/table.ts";
import { counted } from "../../../core/text.ts";
import type { SqlSchema } from "../../../engine/sql/user-query.ts";
import { Card, Empty } from "../../controls/Card.tsx";
import { Dropdown } from "../../controls/Dropdown.tsx";
import { formatCount } from "../../format.ts";
import { useData, useRecipe } from "../../state/hooks.ts";
import { useQuery } from "../../state/use-query.ts";
import { ResultTable } from "./ResultTable.tsx";
import { SqlEditor } from "./SqlEditor.tsx";
import { examplesFor } from "./examples.ts";
import { cancelQuery, exportResult, runQuery, useSql } from "./sql-state.ts";

const NO_SCHEMA: SqlSchema = {};
const RUN_KEYS = navigator.userAgent.includes("Mac") ? "⌘ Enter" : "Ctrl+Enter";

const EXPORTS = {
  title: "The whole result",
  items: [
    { title: "CSV", note: "query.csv", run: () => void exportResult("csv") },
    { title: "Parquet", note: "query.parquet", run: () => void exportResult("parquet") },
  ],
};

function Schema({ schema }: { schema: SqlSchema }): ReactElement {
  return (
    <div className="sql-schema">
      {Object.entries(schema).map(([table, columns]) => (
        <details key={table} open>
          <summary>{table}</summary>
          <ul>
            {columns.map((column) => (
              <li key={column.name}>
                <code title={column.name}>{column.name}</code>
                <span className="help">{sqlType(column).toLowerCase()}</span>
              </li>
            ))}
            {columns.length === 0 && <li className="help">The recipe cannot build this table.</li>}
          </ul>
        </details>
      ))}
    </div>
  );
}

function Result(): ReactElement {
  const { answer, error, running } = useSql();
  const aside = answer && !error && (
    <>
      <output className={answer.isCut ? "sql-cut" : undefined}>
        {answer.isCut && "Cut to the first "}
        {counted(rowCount(answer.table), "row")} · {formatCount(answer.milliseconds)} ms
      </output>
      <Dropdown groups={[EXPORTS]} className="button quiet" align="end">
        <Download size={14} /> Export result
      </Dropdown>
    </>
  );
  return (
    <Card title="Result" grow={5} aside={aside}>
      {error && (
        <pre role="alert" className="sql-error">
          {error}
        </pre>
      )}
      {!error && answer && <ResultTable key={answer.id} table={answer.table} />}
      {!error && !answer && <Empty>{running ? "Running…" : `Press ${RUN_KEYS} to run the query.`}</Empty>}
    </Card>
  );
}

export function SqlPanel(): ReactElement {
  const examples = Object.entries(examplesFor(useData().facts));
  const recipe = useRecipe();
  const schema = useQuery("sqlSchema", recipe).answer ?? NO_SCHEMA;
  const text = useSql((state) => state.text) ?? examples[0]?.[1] ?? "";
  const isRunning = useSql((state) => state.running !== undefined);
  const run = (): void => void runQuery(useSql.getState().text ?? text);
  const items = examples.map(([title, example]) => ({
    title,
    run: () => {
      useSql.setState({ text: example });
      run();
    },
  }));
  const actions = (
    <>
      <Dropdown groups={[{ title: "Replace the query with", items }]} className="button quiet" align="end">
        Examples <ChevronDown size={14} />
      </Dropdown>
      <button
        type="button"
        className="button primary"
        title={RUN_KEYS}
        onClick={isRunning ? cancelQuery : run}
      >
        {isRunning ? <Square size={12} /> : <Play size={12} />} {isRunning ? "Cancel" : "Run"}
      </button>
    </>
  );
  return (
    <div className="cards sql-panel" aria-busy={isRunning}>
      <div className="cards column">
        <Card
          title="Query"
          help="One DuckDB statement that reads ticks, bars or labels. Times are in UTC."
          grow={2}
          aside={actions}
        >
          <SqlEditor
            label="SQL query"
            value={text}
            schema={schema}
            onChange={(typed) => useSql.setState({ text: typed })}
            onSubmit={run}
          />
        </Card>
        <Result />
      </div>
      <div className="cards side">
        <Card title="Tables">
          <Schema schema={schema} />
        </Card>
      </div>
    </div>
  );
}
