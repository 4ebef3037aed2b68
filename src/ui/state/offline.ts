// Registers the service worker, which keeps one whole release of the site. See src/offline/service-worker.ts.

import { inform } from "./store.ts";

/** It downloads the rest of the site, which must not slow the first chart. */
const DELAY_MS = 4000;

function offerUpdate(waiting: ServiceWorker | null): void {
  if (!waiting || !navigator.serviceWorker.controller) return;
  const action = { title: "Update every tab", run: () => waiting.postMessage("take over") };
  inform("A new release of Tickbench is ready.", action);
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register("service-worker.js");
  const watch = (worker: ServiceWorker | null): void =>
    worker?.addEventListener("statechange", () => worker.state === "installed" && offerUpdate(worker));
  offerUpdate(registration.waiting);
  watch(registration.installing);
  registration.addEventListener("updatefound", () => watch(registration.installing));
  await registration.update();
}

export function workOffline(): void {
  try {
    if (import.meta.env.DEV) return;
    let isServed = navigator.serviceWorker.controller !== null;
    // A page of the old release must not go on with the new one's files. Its address holds its state.
    navigator.serviceWorker.addEventListener("controllerchange", () =>
      isServed ? location.reload() : (isServed = true),
    );
    setTimeout(() => void register().catch(() => {}), DELAY_MS);
  } catch {
    // Without TLS, or with storage forbidden, there is no service worker, and the site works online only.
  }
}
