import { defineConfig } from "vitest/config";

// The tests run the built package as Node loads it, so `npm run build:package` comes first.
export default defineConfig({
  test: {
    include: ["tests/wasm/**/*.test.ts"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    server: { deps: { external: [/\/dist\/package\//] } },
  },
});
