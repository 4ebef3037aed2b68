const SETTLE_MS = 200;

/** For an effect: starts long work once a dragged slider has come to rest, and gives the way to stop it. */
export function startWhenSettled(work: (signal: AbortSignal) => void): () => void {
  const controller = new AbortController();
  const timer = setTimeout(() => work(controller.signal), SETTLE_MS);
  return () => {
    clearTimeout(timer);
    controller.abort();
  };
}
