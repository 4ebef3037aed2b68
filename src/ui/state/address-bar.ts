// Keeps the URL fragment and the browser's saved work in step with the state, so that neither a reload nor a crash loses any.
import { messageOf } from "../../core/errors.ts";
import { decodeLink } from "../../recipe/link.ts";
import { acceptSql } from "./accepted-sql.ts";
import { dragRests } from "./drag-rest.ts";
import { addressOf, linkOf, openLink } from "./links.ts";
import { openSample } from "./open-data.ts";
import { keepWork, recentWork } from "./saved-work.ts";
import { getState, useStore, warn } from "./store.ts";

/** Browsers limit how often the address may be rewritten. */
const WRITE_INTERVAL_MS = 350;
const FOLLOWED = ["data", "recipe", "view", "tabs", "symbol", "zoom"] as const;

/** Opens a link of the user's own making. */
export function resume(fragment: string): void {
  const link = decodeLink(fragment);
  acceptSql(link.recipe);
  openLink(link);
}

async function readAddress(): Promise<void> {
  try {
    if (location.hash.length > 1) return openLink(decodeLink(location.hash));
  } catch (error) {
    warn(`The link could not be opened. ${messageOf(error)}`);
  }
  if (getState().data) return;
  try {
    const [last] = await recentWork();
    if (last) return resume(last.link);
  } catch (error) {
    warn(`Your last work could not be opened, and is still stored. ${messageOf(error)}`);
  }
  await openSample("signal");
}

export function followAddressBar(): void {
  let isCooling = false;
  function write(): void {
    if (isCooling) return;
    const state = getState();
    const pending = state.unaccepted ?? state.awaited;
    const link = pending ?? linkOf(state);
    if (!link) return;
    if (!pending && state.data) void keepWork(state.data, link);
    const address = addressOf(link);
    if (address === location.href) return;
    history.replaceState(null, "", address);
    isCooling = true;
    setTimeout(() => void resumeWriting(), WRITE_INTERVAL_MS);
  }

  async function resumeWriting(): Promise<void> {
    await dragRests();
    isCooling = false;
    write();
  }

  useStore.subscribe((state, before) => FOLLOWED.some((key) => state[key] !== before[key]) && write());
  window.addEventListener("hashchange", () => void readAddress());
  void readAddress();
}
