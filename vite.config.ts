import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { splitWorker, workerBundle, workerSource } from "./scripts/bundles.mjs";

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** A meta tag, since many static hosts send no headers. Vite's dev server needs inline styles. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: () => [
    { tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY } },
  ],
};

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Adds the script that tells old browsers so. It must stay apart from the modules. */
const oldBrowsers: Plugin = {
  name: "old-browsers",
  apply: "build",
  buildStart() {
    const source = readFileSync(fromRoot("web/old-browsers.js"));
    this.emitFile({ type: "asset", fileName: "old-browsers.js", source });
  },
  transformIndexHtml: () => [
    { tag: "script", attrs: { src: "./old-browsers.js", defer: true }, injectTo: "head" },
  ],
};

/** The package's worker is one file. The page builds its own, which fetches readers when needed. */
const lazyWorker: Plugin = {
  name: "lazy-worker",
  load: (id) => (id === workerBundle ? readFileSync(workerSource, "utf8") : null),
  // Spares Vite from looking for the wasm file where Emscripten's glue would, unasked.
  transform: (code, id) =>
    id.endsWith("/glue.js") ? code.replaceAll("import.meta.url", "self.location.href") : null,
};

export default defineConfig({
  root: fromRoot("web"),
  base: "./",
  publicDir: fromRoot("public"),
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  worker: { format: "es", plugins: () => [lazyWorker], rolldownOptions: { output: splitWorker } },
  build: { outDir: fromRoot("dist/site"), emptyOutDir: true, assetsInlineLimit: 0 },
  plugins: [
    contentSecurityPolicy,
    oldBrowsers,
    // A new version waits until the user accepts it, so that a page never mixes two versions.
    VitePWA({
      registerType: "prompt",
      injectRegister: false,
      manifest: false,
      workbox: {
        globPatterns: ["**/*"],
        clientsClaim: true,
        inlineWorkboxRuntime: true,
        navigateFallback: null,
        maximumFileSizeToCacheInBytes: 8 << 20,
      },
    }),
  ],
});
