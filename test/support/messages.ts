import { expect } from "vitest";

export const messagesOf = ({ notices }) => notices.map(({ message }) => message).join("\n");

/** For `toMatchObject`, on the error that bad input gets. */
export const refusal = (pattern: RegExp) => ({ name: "InputError", message: expect.stringMatching(pattern) });
