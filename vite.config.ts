import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { duckdb } from "./scripts/duckdb-plugin.ts";
import { licences } from "./scripts/licences-plugin.ts";
import { contentPolicy, serviceWorker } from "./scripts/site-plugins.ts";

export default defineConfig({
  // Relative addresses let the site work under any path.
  base: "./",
  plugins: [react(), duckdb(), contentPolicy, licences(true), serviceWorker],
  // DuckDB's bundle holds an eval, of which every build would warn.
  worker: {
    format: "es",
    plugins: () => [duckdb(), licences(false)],
    rolldownOptions: { checks: { eval: false } },
  },
  build: { outDir: "dist/site", target: "es2023", assetsInlineLimit: 0, chunkSizeWarningLimit: 1500 },
});
