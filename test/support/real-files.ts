// Vendors' files cannot be shipped with the project, so their tests run only where they lie beside the checkout.
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

export const realFile = (name: string) => resolve("../shared/data", name);
export const hasRealFiles = existsSync(realFile(""));

/** Each file's name, kind and facts. */
export const realManifest = () => JSON.parse(readFileSync(realFile("manifest.json"), "utf8"));
