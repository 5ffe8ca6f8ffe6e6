import { defineConfig } from "vite";

export default defineConfig({
  // Straight into the jar's folder, which is emptied first, so that no file of an earlier build lingers.
  build: { outDir: "target/classes/org/pokerarena/web", assetsInlineLimit: 0 },
  server: { proxy: { "/api": { target: "http://127.0.0.1:8080", ws: true } } },
});
