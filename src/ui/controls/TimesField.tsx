import { type ReactElement, useRef, useState } from "react";
import { InputError, type Notice, messageOf } from "../../core/errors.ts";
import { counted } from "../../core/text.ts";
import type { TimesOptions } from "../../ingest/times-file.ts";
import { timesIn } from "../../methods/events/time-list.ts";
import { DATA_PARAMS } from "../../recipe/data-options.ts";
import { readTimesInWorker } from "../../workers/import-client.ts";
import { useStore } from "../state/store.ts";
import { FieldError } from "./FieldError.tsx";
import { FileButton } from "./FileButton.tsx";
import { type PickerOption, Segmented } from "./Pickers.tsx";
import { TypedValue } from "./TypedValue.tsx";

const ORDERS = Object.entries(DATA_PARAMS.date_order.options).map(([value, title]) => ({ value, title }));

/** Here the controls below settle what the messages' recipe keys would. */
const RECIPE_KEYS = / \(data\.\w+\)| Set data\.date_order.*/g;

const ZONE = DATA_PARAMS.time_zone;

/** The last reading of a file. It is about the list `over`, and lapses with it. */
interface Attempt {
  over: string;
  file: File;
  options: TimesOptions;
  notices: Notice[];
  /** The date orders between which the user must choose. */
  orders?: PickerOption[];
  usesZone?: boolean;
}

interface TimesFieldProps {
  label: string;
  value: string;
  onChange: (times: string) => void;
}

/** Fills a list of times from a file. */
export function TimesField({ label, value, onChange }: TimesFieldProps): ReactElement {
  const attempts = useRef(0);
  const { date_order, time_zone } = useStore((state) => state.recipe.data);
  const [last, setLast] = useState<Attempt>();
  const [refused, setRefused] = useState(false);
  const shown = last?.over === value ? last : undefined;

  async function read(file: File, options: TimesOptions): Promise<void> {
    const attempt = ++attempts.current;
    try {
      const { times, notices, usesZone } = await readTimesInWorker(file, options);
      if (attempt !== attempts.current) return;
      onChange(times);
      setLast({ over: times, file, options, notices, usesZone });
    } catch (error) {
      if (attempt !== attempts.current) return;
      const [message, key] = [messageOf(error), error instanceof InputError ? error.key : undefined];
      const offered = message.split(" Set ").at(-1) ?? "";
      const orders =
        key === "data.date_order" ? ORDERS.filter((order) => offered.includes(order.value)) : undefined;
      const notices: Notice[] = [{ level: "warning", message }];
      setLast({ over: value, file, options, notices, orders, usesZone: key === "data.time_zone" });
    }
  }

  function readAgain(changes: TimesOptions): void {
    if (shown) void read(shown.file, { ...shown.options, ...changes });
  }

  function commitZone(text: string): boolean {
    const isZone = ZONE.accepts(text);
    setRefused(!isZone);
    if (isZone) readAgain({ time_zone: text });
    return isZone;
  }

  const count = timesIn(value).length;
  return (
    <>
      <div className="field-row">
        <FileButton label={`${label} file`} onFile={(file) => void read(file, { date_order, time_zone })}>
          Choose a file
        </FileButton>
        <span className="muted">{count > 0 ? counted(count, "time") : "None yet"}</span>
      </div>
      {shown?.notices.map(({ level, message }) => (
        <p
          key={message}
          role={level === "info" ? undefined : "alert"}
          className={level === "info" ? "help" : "field-error"}
        >
          {message.replaceAll(RECIPE_KEYS, "")}
        </p>
      ))}
      {shown?.orders && (
        <Segmented
          label="Date order"
          options={shown.orders}
          value={undefined}
          onChange={(order) => readAgain({ date_order: order as TimesOptions["date_order"] })}
        />
      )}
      {shown?.usesZone && (
        <div className="field-row">
          <TypedValue
            label="Zone of these times"
            text={shown.options.time_zone ?? "UTC"}
            unit="zone"
            suggestions={ZONE.suggestions}
            onCommit={commitZone}
            onRevert={() => setRefused(false)}
          />
        </div>
      )}
      {shown?.usesZone && refused && <FieldError>It must be {ZONE.expects}.</FieldError>}
    </>
  );
}
