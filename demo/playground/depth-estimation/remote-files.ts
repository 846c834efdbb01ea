// The files that estimation downloads: the model, and the runtime that runs it.
import type { Backend, Device } from './backend.js';

export interface RemoteFile {
  readonly url: string;
  /** 0 if the server does not say. */
  readonly bytes: number;
  /** In hex. The demo's own server is trusted without one. */
  readonly sha256?: string;
}

export type RuntimeFiles = Readonly<Record<'script' | 'wasm', RemoteFile>>;

/** Defined in vite.config.ts. The demo serves these files itself. */
declare const ONNX_RUNTIME_FILES: Record<Backend, RuntimeFiles>;

export const MODEL_PAGE = 'https://huggingface.co/onnx-community/depth-anything-v2-small';
const REVISION = '4472b7362082ad9968fee890ca0f1e5aca36b93d';
/** Relative to the playground's page. */
const SELF_HOSTED_MODEL = 'depth-model.onnx';

const published = (name: string, bytes: number, sha256: string): RemoteFile => ({
  url: `${MODEL_PAGE}/resolve/${REVISION}/onnx/${name}`,
  bytes,
  sha256,
});

/** Depth Anything V2 Small, in three precisions. Its larger sizes are for non-commercial use only. */
const PUBLISHED_MODELS = {
  int8: published('model_quantized.onnx', 27258801, 'fcf51f1b230362b28690bb9d1809bf0431f29cad20534e3f589bd7285547f20d'),
  float16: published('model_fp16.onnx', 49642442, '2df6223f206b5164e21f664ace61dabeb9bb6a49b8b5a3e00510b4807d0f5b04'),
  float32: published('model.onnx', 99060839, 'afb6a5c28f3b6bf1618c6e43f02073ef9dfdc70e937502d51603e57b0a1df10c'),
};

export function runtimeFilesFor(backend: Backend): RuntimeFiles {
  return ONNX_RUNTIME_FILES[backend];
}

/** The smallest that the device runs well. */
export function publishedModelFor({ backend, hasFloat16 }: Device): RemoteFile {
  if (backend === 'wasm') return PUBLISHED_MODELS.int8;
  return hasFloat16 ? PUBLISHED_MODELS.float16 : PUBLISHED_MODELS.float32;
}

/** The model that whoever hosts the demo has put beside it, if there is one. */
export async function selfHostedModel(signal: AbortSignal): Promise<RemoteFile | undefined> {
  const response = await fetch(SELF_HOSTED_MODEL, { method: 'HEAD', signal }).catch(() => undefined);
  // Many servers answer every unknown path with their home page.
  if (!response?.ok || response.headers.get('content-type')?.includes('html')) return undefined;
  return { url: SELF_HOSTED_MODEL, bytes: Number(response.headers.get('content-length')) };
}
