// Estimates the depth of one picture. Nothing is freed, since the page then ends the worker.
import type * as Onnx from 'onnxruntime-web';
import type { Size } from '../images/canvas.js';
import type { Backend } from './backend.js';
import { depthMapOf, inputSizeFor, inputValuesOf } from './tensors.js';

export interface DepthRequest {
  readonly picture: ImageData;
  readonly model: Blob;
  readonly backend: Backend;
  readonly runtimeScript: Blob;
  readonly runtimeWasm: Blob;
}

export type DepthFailure = 'no-runtime' | 'no-memory' | 'not-a-model' | 'other-model' | 'no-depth';

/** White is near. */
export type DepthAnswer = ImageData | DepthFailure;

/** The runtime has no error codes. These are its words, and those of each browser's WebAssembly. */
const OUT_OF_MEMORY = /out of memory|bad_alloc|(failed to|could not|cannot) allocate|allocation failed/i;

async function loadRuntime({ runtimeScript, runtimeWasm }: DepthRequest): Promise<typeof Onnx> {
  const scriptUrl = URL.createObjectURL(new Blob([runtimeScript], { type: 'text/javascript' }));
  const onnx: typeof Onnx = await import(/* @vite-ignore */ scriptUrl);
  onnx.env.wasm.wasmBinary = await runtimeWasm.arrayBuffer();
  // Threads need cross-origin isolation, which a static host does not give.
  onnx.env.wasm.numThreads = 1;
  onnx.env.logLevel = 'fatal';
  return onnx;
}

/** Some exports of the model take one size only. */
function fixedInputSize({ inputMetadata: [input] }: Onnx.InferenceSession): Size | undefined {
  const [, , height, width] = input?.isTensor ? input.shape : [];
  return typeof width === 'number' && typeof height === 'number' ? { width, height } : undefined;
}

async function run(onnx: typeof Onnx, session: Onnx.InferenceSession, picture: ImageData): Promise<DepthAnswer> {
  const size = fixedInputSize(session) ?? inputSizeFor(picture);
  const input = new onnx.Tensor('float32', inputValuesOf(picture, size), [1, 3, size.height, size.width]);
  const outputs = await session.run({ [session.inputNames[0]!]: input });
  const { data, dims } = outputs[session.outputNames[0]!]!;
  const [height = 0, width = 0] = dims.slice(-2);
  const isOnePlane = Math.min(width, height) > 1 && data.length === width * height;
  if (!isOnePlane || !(data instanceof Float32Array)) return 'other-model';
  return depthMapOf(data, { width, height }) ?? 'no-depth';
}

async function answer(request: DepthRequest): Promise<DepthAnswer> {
  let failure: DepthFailure = 'no-runtime';
  try {
    const onnx = await loadRuntime(request);
    failure = 'not-a-model';
    const model = new Uint8Array(await request.model.arrayBuffer());
    const options = { executionProviders: [request.backend], logSeverityLevel: 4 } as const;
    const session = await onnx.InferenceSession.create(model, options);
    failure = 'other-model';
    return await run(onnx, session, request.picture);
  } catch (error) {
    if (error instanceof RangeError || OUT_OF_MEMORY.test(String(error))) return 'no-memory';
    // The runtime starts its WebAssembly only with the first session.
    return String(error).includes('no available backend') ? 'no-runtime' : failure;
  }
}

addEventListener('message', async ({ data }: MessageEvent<DepthRequest>) => postMessage(await answer(data)));
