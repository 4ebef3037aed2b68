// Data files that a link names by their address.
import { InputError, messageOf } from "../../core/errors.ts";
import { keepAlive } from "../../core/keep-alive.ts";
import { quoted } from "../../core/text.ts";
import { importFiles } from "./open-data.ts";
import { getState, warn } from "./store.ts";
import { type TaskControls, runTask } from "./tasks.ts";

const MOST_BYTES = 4 * 2 ** 30;

/** A relative address lies on this site. The hosts are those that the content policy allows. */
export function hostedAddress(text: string): URL {
  const url = URL.canParse(text, location.href) ? new URL(text, location.href) : undefined;
  const isNear = url?.origin === location.origin || ["localhost", "127.0.0.1"].includes(url?.hostname ?? "");
  if (url?.protocol === "https:" || (url?.protocol === "http:" && isNear)) return url;
  throw new InputError(
    `A data file's address must begin with https:// or lie on this site, and ${quoted(text)} does neither.`,
  );
}

async function fetchFile(url: URL, mode: RequestMode, { signal, report }: TaskControls): Promise<File> {
  const response = await fetch(url, {
    mode,
    signal,
    credentials: "same-origin",
    referrerPolicy: "no-referrer",
  }).catch(() => {
    const refusal =
      url.origin === location.origin
        ? "sent us on to another site"
        : "does not allow other sites to read its files (CORS)";
    throw new InputError(`${url.host} cannot be reached, or ${refusal}. Download the file and drop it here.`);
  });
  if (!response.ok || !response.body)
    throw new InputError(
      `${url.host} ${response.status === 404 ? "has no such file" : "refused it"} (HTTP ${response.status}).`,
    );
  const length = Number(response.headers.get("Content-Length"));
  let bytes = 0;
  const counting = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      if ((bytes += chunk.length) > MOST_BYTES) throw new InputError("It is over the limit of 4 GB.");
      report({
        step: `${(bytes / 1e6).toFixed(1)} MB from ${url.host}`,
        fraction: length ? Math.min(1, bytes / length) : 0,
      });
      controller.enqueue(chunk);
    },
  });
  return new File(
    [await keepAlive(response.body, new Response(response.body.pipeThrough(counting)).blob())],
    url.pathname.split("/").at(-1) || url.host,
  );
}

/** Under the awaited link's recipe, if there is one. Only a click may ask for `cors`. */
export async function openHosted(address: string, mode: "same-origin" | "cors"): Promise<void> {
  try {
    const url = hostedAddress(address);
    const file = await runTask("Downloading the data", (controls) => fetchFile(url, mode, controls));
    const recipe = getState().awaited?.recipe;
    if (file) await importFiles([file], recipe?.data ?? {}, recipe, address);
  } catch (error) {
    warn(`${quoted(address)} was not opened. ${messageOf(error)}`);
  }
}
