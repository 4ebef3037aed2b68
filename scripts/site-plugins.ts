// What a deployable site needs besides its code: a content policy and a service worker.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Plugin, transformWithOxc } from "vite";

/** Styles may be inline because the SQL editor and the controls write their own. Data may be fetched from any secure host. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self' data:",
  "connect-src 'self' https: http://localhost:* http://127.0.0.1:*",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

export const contentPolicy: Plugin = {
  name: "content-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(
      '<meta charset="utf-8" />',
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    ),
};

const MOST_BYTES = 25 * 2 ** 20;

export const serviceWorker: Plugin = {
  name: "service-worker",
  async writeBundle({ dir = "" }, bundle) {
    const names = [...Object.keys(bundle), ...readdirSync("public")].sort();
    const hash = createHash("sha256");
    for (const name of names) {
      const bytes = readFileSync(join(dir, name));
      if (bytes.length > MOST_BYTES) this.error(`${name} is over 25 MiB, which some hosts refuse.`);
      hash.update(name).update(bytes);
    }
    const release = {
      id: hash.digest("hex").slice(0, 16),
      entry: Object.values(bundle).find((file) => file.type === "chunk" && file.isEntry)?.fileName,
      files: names.map((name) => (name === "index.html" ? "./" : name)),
    };
    const source = "src/offline/service-worker.ts";
    const { code } = await transformWithOxc(readFileSync(source, "utf8"), source);
    writeFileSync(
      join(dir, "service-worker.js"),
      `const RELEASE = ${JSON.stringify(release)};\n${code.replace("export {};", "")}`,
    );
  },
};
