import { defineConfig } from 'vite';

/** Bundles the `chaski` command for Node. Packages under `dependencies` stay outside the bundle. */
export default defineConfig({
  publicDir: false,
  build: { ssr: 'src/cli/main.ts', outDir: 'dist/cli', target: 'node20' },
});
