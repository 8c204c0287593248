import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self'",
  "font-src 'self'",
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

export default defineConfig({
  root: fromRoot("web"),
  base: "./",
  publicDir: fromRoot("public"),
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  worker: { format: "es" },
  build: { outDir: fromRoot("dist/site"), emptyOutDir: true, assetsInlineLimit: 0 },
  plugins: [
    contentSecurityPolicy,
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
