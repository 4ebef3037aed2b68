import { Trash2 } from "lucide-react";
import { type FormEvent, type ReactElement, useEffect, useState } from "react";
import { messageOf } from "../../../core/errors.ts";
import { FieldError } from "../../controls/FieldError.tsx";
import { formatBytes, formatMilliseconds } from "../../format.ts";
import { resume } from "../../state/address-bar.ts";
import { type Work, forgetWork, storage, storageFault } from "../../state/saved-work.ts";
import { setState } from "../../state/store.ts";
import { type Stored, applyRecipe, forgetAll, keepRecipe, readStored } from "../../state/stored.ts";

const when = (savedAt: number): string => `${formatMilliseconds(savedAt).slice(0, 16)} UTC`;

export function SavedWork(): ReactElement {
  const [stored, setStored] = useState<Stored>();
  const [name, setName] = useState("");
  const [fault, setFault] = useState<string>();
  const [isAsking, setAsking] = useState(false);

  function change(work: Promise<unknown>): void {
    setFault(undefined);
    work
      .then(readStored)
      .then(setStored, (error: unknown) =>
        setFault(`${storageFault(error)} Export the recipe, or share a link, to keep it.`),
      );
  }
  useEffect(() => void readStored().then(setStored, (error: unknown) => setFault(storageFault(error))), []);

  function submit(event: FormEvent): void {
    event.preventDefault();
    change(keepRecipe(name.trim()).then(() => setName("")));
  }

  function row(
    key: string,
    title: string,
    note: string,
    open: () => void,
    remove: () => Promise<unknown>,
  ): ReactElement {
    function openAndClose(): void {
      try {
        open();
        setState({ dialog: undefined });
      } catch (error) {
        setFault(`${title} could not be opened, and is still stored. ${messageOf(error)}`);
      }
    }
    return (
      <li key={key} className="chosen-row">
        <button type="button" onClick={openAndClose}>
          {title} <span className="muted">{note}</span>
        </button>
        <button
          type="button"
          className="reset"
          aria-label={`Delete ${title}`}
          onClick={() => change(remove())}
        >
          <Trash2 size={13} />
        </button>
      </li>
    );
  }

  const dataNote = ({ files, bytes = 0 }: Work): string =>
    files === undefined ? "sample" : stored?.keptFiles.includes(files) ? formatBytes(bytes) : "settings only";
  return (
    <>
      <p className="help">All of this is stored in this browser, and nowhere else.</p>
      <FieldError>{fault}</FieldError>
      <h3>Named recipes</h3>
      <form className="field-row" onSubmit={submit}>
        <input
          className="input"
          aria-label="Recipe name"
          placeholder="A name for the current settings"
          maxLength={100}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
        <button type="submit" className="button primary" disabled={name.trim() === ""}>
          Save
        </button>
      </form>
      <ul className="stored" aria-label="Named recipes">
        {stored?.recipes.map((saved) =>
          row(
            saved.name,
            saved.name,
            when(saved.savedAt),
            () => applyRecipe(saved),
            async () => (await storage()).delete("recipes", saved.name),
          ),
        )}
      </ul>
      <h3>Recent work</h3>
      {stored?.work.length === 0 && <p className="muted">None is stored.</p>}
      <ul className="stored" aria-label="Recent work">
        {stored?.work.map((work) =>
          row(
            work.id,
            work.title,
            `${dataNote(work)} · ${when(work.savedAt)}`,
            () => resume(work.link),
            () => forgetWork(({ id }) => id === work.id),
          ),
        )}
      </ul>
      <button
        type="button"
        className="link"
        onClick={() => {
          if (isAsking) change(forgetAll());
          setAsking(!isAsking);
        }}
      >
        {isAsking ? "Yes, delete the files, recipes, trial counts and colours" : "Delete everything…"}
      </button>
    </>
  );
}
