import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'vite';

const demo = resolve(import.meta.dirname, 'demo');
const pages = readdirSync(demo).filter((name) => name.endsWith('.html'));

// This configures the demo site. The library itself is built by .tools/build.mjs.
export default defineConfig({
  root: demo,
  base: './',
  optimizeDeps: { entries: pages },
  build: {
    outDir: resolve(demo, 'dist'),
    rolldownOptions: { input: pages.map((name) => resolve(demo, name)) },
  },
});
