export function unlessAborted<T>(call: Promise<T>, ...signals: (AbortSignal | undefined)[]): Promise<T> {
  const settled = new AbortController();
  return new Promise<T>((resolve, reject) => {
    for (const each of signals) {
      if (!each) continue;
      if (each.aborted) reject(each.reason as Error);
      each.addEventListener("abort", () => reject(each.reason as Error), { signal: settled.signal });
    }
    call.then(resolve, reject);
  }).finally(() => settled.abort());
}

export function isAbort(error: unknown): boolean {
  return error instanceof Error && error.name === "AbortError";
}
