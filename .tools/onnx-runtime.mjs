// ONNX Runtime, as files that the demo serves unchanged. They are tens of megabytes, so the bundler never reads them.
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';

const PACKAGE = resolve(import.meta.dirname, '../node_modules/onnxruntime-web');
const { version } = JSON.parse(readFileSync(`${PACKAGE}/package.json`, 'utf8'));

/** The version keeps a cached script from meeting the WebAssembly of another. */
export const ONNX_RUNTIME_FOLDER = `onnxruntime-${version}`;

const BUILDS = {
  wasm: { script: 'ort.wasm.bundle.min.mjs', wasm: 'ort-wasm-simd-threaded.wasm' },
  webgpu: { script: 'ort.webgpu.bundle.min.mjs', wasm: 'ort-wasm-simd-threaded.asyncify.wasm' },
};

/** @param {string} name */
const remoteFile = (name) => ({
  url: `${ONNX_RUNTIME_FOLDER}/${name}`,
  bytes: statSync(`${PACKAGE}/dist/${name}`).size,
});

/** For the playground: the address and size of each backend's files. */
export const ONNX_RUNTIME_FILES = Object.fromEntries(
  Object.entries(BUILDS).map(([backend, { script, wasm }]) => [
    backend,
    { script: remoteFile(script), wasm: remoteFile(wasm) },
  ]),
);

/** How to read each file, by its name. */
export const ONNX_RUNTIME_READERS = Object.fromEntries(
  Object.values(BUILDS)
    .flatMap(({ script, wasm }) => [script, wasm])
    .map((name) => [name, () => readFileSync(`${PACKAGE}/dist/${name}`)]),
);
