/** A fault in what the user gave, which they can put right. Anything else thrown is a bug. */
export class InputError extends Error {
  override name = "InputError";

  /** @param key The recipe key that settles it, such as `bars.threshold`. The message names it too. */
  constructor(
    message: string,
    readonly key?: string,
  ) {
    super(message);
  }
}

/** Something the user should know about a result that was produced all the same. */
export interface Notice {
  level: "info" | "warning";
  message: string;
  /** The page shows it without being asked, as it does any warning with a fix. */
  isPressing?: boolean;
  /** A change to one section of the recipe that would put it right. Undefined resets a value. */
  fix?: { title: string; section: string; values: Record<string, number | string | boolean | undefined> };
}

/** For a `catch` in which the user's fault is an answer. A bug is thrown on. */
export function inputFault(error: unknown): InputError {
  if (error instanceof InputError) return error;
  throw error;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
