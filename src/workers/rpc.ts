// Comlink with the two things it lacks: errors that keep their fields, and calls that end when a worker does.
import { type Remote, expose, transferHandlers, wrap } from "comlink";
import { unlessAborted } from "../core/abort.ts";
import { InputError } from "../core/errors.ts";

interface Thrown {
  value: unknown;
}

interface PackedError {
  isInputError: boolean;
  fields: { name: string; message: string };
}

const comlinkThrow = transferHandlers.get("throw");

transferHandlers.set("throw", {
  canHandle: (thrown): thrown is Thrown => comlinkThrow?.canHandle(thrown) ?? false,
  serialize({ value }: Thrown): [PackedError, Transferable[]] {
    const error = value instanceof Error ? value : new Error(String(value));
    const own = Object.fromEntries(Object.entries(error));
    const fields = { ...own, name: error.name, message: error.message, stack: error.stack };
    return [{ isInputError: error instanceof InputError, fields }, []];
  },
  deserialize({ isInputError, fields }: PackedError): never {
    throw Object.assign(isInputError ? new InputError("") : new Error(), fields);
  },
});

export interface Spawned<Api> {
  api: Remote<Api>;
  /** Settles as `call` does, or rejects when the worker dies, is stopped, or a signal aborts. */
  guard: <T>(call: Promise<T>, ...signals: (AbortSignal | undefined)[]) => Promise<T>;
  stop: () => void;
  /** Aborts when the worker dies or is stopped. */
  life: AbortSignal;
}

export function spawn<Api>(worker: Worker): Spawned<Api> {
  const life = new AbortController();
  worker.addEventListener("error", (event) => {
    worker.terminate();
    life.abort(
      new Error(`A background worker failed: ${event.message || "its script could not be loaded"}.`),
    );
  });

  // A worker that the browser kills sends no event, but the lock that it held comes free.
  worker.addEventListener("message", ({ data: { lock } }: MessageEvent<{ lock?: string }>) => {
    if (lock)
      void navigator.locks.request(lock, () =>
        life.abort(new Error("A background worker was stopped by the browser.")),
      );
  });

  const guard: Spawned<Api>["guard"] = (call, ...signals) => unlessAborted(call, life.signal, ...signals);

  function stop(): void {
    worker.terminate();
    life.abort();
  }

  return { api: wrap<Api>(worker), guard, stop, life: life.signal };
}

/** The worker's end of `spawn`. */
export function serve(api: object): void {
  expose(api);
  // Pages that are served without TLS have no locks.
  if (!isSecureContext) return;
  const lock = crypto.randomUUID();
  navigator.locks.request(lock, () => new Promise(() => postMessage({ lock }))).catch(() => {});
}
