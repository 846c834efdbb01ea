// Where the model runs: on the GPU, or else on the CPU.

export type Backend = 'webgpu' | 'wasm';

export interface Device {
  readonly backend: Backend;
  /** Whether the GPU computes with 16-bit floats. */
  readonly hasFloat16: boolean;
}

interface GpuAdapter {
  readonly features: ReadonlySet<string>;
  readonly info?: { readonly isFallbackAdapter?: boolean };
}

/** An ONNX file lists its operators before its weights. */
const OPERATORS_WITHIN_BYTES = 2e6;

export async function detectDevice(): Promise<Device> {
  const { gpu } = navigator as { gpu?: { requestAdapter(): Promise<GpuAdapter | null> } };
  const adapter = await gpu?.requestAdapter().catch(() => null);
  // A GPU that is emulated in software is slower than WebAssembly.
  if (!adapter || adapter.info?.isFallbackAdapter) return { backend: 'wasm', hasFloat16: false };
  return { backend: 'webgpu', hasFloat16: adapter.features.has('shader-f16') };
}

/** The backends to try, in order. On WebGPU, 8-bit models are known to give wrong values with no error. */
export async function backendsFor(model: Blob, { backend }: Device): Promise<Backend[]> {
  if (backend === 'wasm') return ['wasm'];
  const isQuantized = /quantizeLinear/i.test(await model.slice(0, OPERATORS_WITHIN_BYTES).text());
  return isQuantized ? ['wasm'] : ['webgpu', 'wasm'];
}
