import {
  type CompletionContext,
  acceptCompletion,
  autocompletion,
  closeBrackets,
  completeFromList,
  ifNotIn,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { SQLDialect, sql } from "@codemirror/lang-sql";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { Compartment, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder as showPlaceholder } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { type ReactElement, useEffect, useEffectEvent, useRef } from "react";
import { sqlName, sqlType } from "../../../core/sql.ts";
import type { SqlSchema } from "../../../engine/sql/user-query.ts";

const language = new Compartment();

/** Only the words of a query: the stock dialects take `time`, `size`, `open` and `close` for keywords. */
const DUCKDB = SQLDialect.define({
  keywords:
    "all and as asc asof between by case cast cross current desc describe distinct else end except exclude exists filter following from full group having ilike in inner intersect interval is join left like limit not offset on or order over partition pivot preceding qualify range right row rows select summarize then unbounded union unpivot using when where window with",
  types: "bigint boolean date decimal double integer timestamp timestamp_ns varchar",
});

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.typeName], color: "var(--accent)" },
  { tag: tags.string, color: "var(--green)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--caution)" },
  { tag: tags.comment, color: "var(--muted)" },
]);

/** Columns complete without their table's name too. */
function dialect(schema: SqlSchema): Extension {
  const tables = Object.entries(schema).map(([table, columns]) => {
    const options = columns.map((column) => ({
      label: column.name,
      apply: /^[a-z_]\w*$/i.test(column.name) ? column.name : sqlName(column.name),
      detail: sqlType(column).toLowerCase(),
      boost: 1,
    }));
    return [table, options] as const;
  });
  const bare = new Map(tables.flatMap(([, options]) => options.map((option) => [option.label, option])));
  const columns = ifNotIn(["String", "LineComment", "BlockComment"], completeFromList([...bare.values()]));
  return [
    sql({ dialect: DUCKDB, schema: Object.fromEntries(tables), upperCaseKeywords: true }),
    DUCKDB.language.data.of({
      autocomplete: (context: CompletionContext) => (context.matchBefore(/\.\w*/) ? null : columns(context)),
    }),
  ];
}

interface SqlEditorProps {
  label: string;
  value: string;
  schema: SqlSchema;
  onChange: (text: string) => void;
  /** On Ctrl+Enter or Cmd+Enter, and in a field on Enter too. */
  onSubmit: () => void;
  /** A small field for one expression, without line numbers. */
  isField?: boolean;
  placeholder?: string;
}

export function SqlEditor(props: SqlEditorProps): ReactElement {
  const { label, value, schema, isField = false, placeholder = "" } = props;
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const changed = useEffectEvent((text: string) => text !== value && props.onChange(text));
  const submit = useEffectEvent(() => {
    props.onSubmit();
    return true;
  });
  const initial = useEffectEvent(() => ({ doc: value, completion: language.of(dialect(schema)) }));

  useEffect(() => {
    const { doc, completion } = initial();
    const submitKeys = isField ? ["Mod-Enter", "Enter"] : ["Mod-Enter"];
    const editor = new EditorView({
      parent: host.current ?? undefined,
      doc,
      extensions: [
        keymap.of([
          ...submitKeys.map((key) => ({ key, run: () => submit() })),
          { key: "Tab", run: acceptCompletion },
          ...defaultKeymap,
          ...historyKeymap,
        ]),
        completion,
        history(),
        closeBrackets(),
        autocompletion({ icons: false }),
        syntaxHighlighting(colours),
        showPlaceholder(placeholder),
        isField ? [] : lineNumbers(),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && changed(state.doc.toString())),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [label, isField, placeholder]);

  useEffect(() => view.current?.dispatch({ effects: language.reconfigure(dialect(schema)) }), [schema]);

  useEffect(() => {
    const doc = view.current?.state.doc;
    if (doc && doc.toString() !== value) {
      view.current?.dispatch({ changes: { from: 0, to: doc.length, insert: value } });
    }
  }, [value]);

  return <div ref={host} className={isField ? "sql-editor sql-field" : "sql-editor"} />;
}
