import { Check } from "lucide-react";
import { type ReactElement, useRef, useState } from "react";
import type { Link } from "../../recipe/link.ts";
import { Facts } from "../controls/Facts.tsx";
import { useData } from "../state/hooks.ts";
import { addressOf, linkOf } from "../state/links.ts";
import { useStore } from "../state/store.ts";
import { useQuery } from "../state/use-query.ts";

/** Undefined until the automatic values are known. A recipe that cannot run is shared as it stands. */
function useSharedLink(): Link | undefined {
  const state = useStore();
  const { answer, busy, error } = useQuery("pinnedRecipe", state.recipe);
  const link = linkOf(state);
  if (error) return link;
  const model =
    state.view === "model" && state.trained?.recipe === state.recipe ? state.trained.hash : undefined;
  return link && answer && !busy
    ? { ...link, recipe: answer.recipe, hashes: { labels: answer.labelsHash, model } }
    : undefined;
}

export function ShareDetails(): ReactElement {
  const { source, title } = useData();
  const link = useSharedLink();
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();
  const address = link ? addressOf(link) : "";

  async function copy(): Promise<void> {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(address);
      setCopied(address);
    } catch {
      // The clipboard needs a secure page. The link is selected, so the user can copy it.
    }
  }

  const supply =
    "sample" in source
      ? "It rebuilds this sample by itself."
      : source.url
        ? `It names ${title} by its address.`
        : `Whoever opens it is asked for their own copy of ${title}.`;
  const facts: [string, ReactElement][] = [
    [
      "Labels hash",
      <code key="hash" data-testid="labels-hash">
        {link?.hashes?.labels ?? "…"}
      </code>,
    ],
  ];
  if (link?.hashes?.model) facts.push(["Result hash", <code key="hash">{link.hashes.model}</code>]);
  return (
    <>
      <p className="help">
        The link holds every setting, automatic ones included, and none of the data. {supply}
      </p>
      <div className="field-row">
        <input
          ref={field}
          className="input"
          aria-label="Link"
          placeholder="Working out the hash…"
          readOnly
          value={address}
          onFocus={({ target }) => target.select()}
        />
        <button type="button" className="button primary" disabled={!link} onClick={() => void copy()}>
          {copied === address && <Check size={14} />} {copied === address ? "Copied" : "Copy link"}
        </button>
      </div>
      <Facts facts={facts} />
    </>
  );
}
