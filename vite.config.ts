import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'vite';
import { selfSignedCertificate } from './.tools/certificate.mjs';
import { classicScriptText } from './.tools/classic-script.mjs';
import { DOWNLOADS } from './.tools/downloads.mjs';
import { exampleSource } from './.tools/example-source.mjs';
import { generatedFiles } from './.tools/generated-files.mjs';
import { DEMO_LICENCES } from './.tools/licences.mjs';
import { manual } from './.tools/manual/site.mjs';
import { ONNX_RUNTIME_FILES, ONNX_RUNTIME_FOLDER, ONNX_RUNTIME_READERS } from './.tools/onnx-runtime.mjs';

const demo = resolve(import.meta.dirname, 'demo');
const pages = readdirSync(demo).filter((name) => name.endsWith('.html'));

// This configures the demo site. The library itself is built by .tools/build.mjs.
export default defineConfig(({ mode }) => ({
  root: demo,
  base: './',
  plugins: [
    classicScriptText(),
    exampleSource(),
    manual(),
    generatedFiles('downloads', DOWNLOADS),
    generatedFiles(ONNX_RUNTIME_FOLDER, ONNX_RUNTIME_READERS),
    generatedFiles('licences', DEMO_LICENCES),
  ],
  define: { ONNX_RUNTIME_FILES },
  // A phone reaches the server over the network, and gives its sensors only to HTTPS.
  server: mode === 'phone' ? { host: true, https: selfSignedCertificate() } : {},
  optimizeDeps: { entries: pages },
  build: {
    outDir: resolve(demo, 'dist'),
    rolldownOptions: { checks: { bundlerTimings: false }, input: pages.map((name) => resolve(demo, name)) },
  },
}));
