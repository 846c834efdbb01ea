import type { Size } from '../formats/image/image-size.js';
import { GpuError, lostContextError } from './gpu-error.js';
import { Program } from './program.js';

/** Reallocating is slow, but so is copying from a far larger canvas: browsers take a snapshot of all of it. */
const MAX_SPARE_AREA = 4;
const POLL_MS = 4;
const CONTEXT_OPTIONS: WebGLContextAttributes = { antialias: false, depth: false, preserveDrawingBuffer: true };

/** The textures that one run of a program reads, in the order of their units. */
export type Pass = readonly WebGLTexture[];

/** A WebGL2 context. It draws off screen, and each picture is copied to its element's own canvas. */
export class Gpu {
  readonly gl: WebGL2RenderingContext;
  readonly #programs = new Map<string, Promise<Program>>();
  /** Passes add up here, in ten bits: in the canvas's eight, five roundings would show. */
  readonly #accumulator: WebGLFramebuffer;
  #errorCount = 0;
  #pictureId = 0;

  constructor(gl: WebGL2RenderingContext) {
    this.gl = gl;
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE);

    const storage = gl.createRenderbuffer();
    this.#accumulator = gl.createFramebuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, storage);
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.#accumulator);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, storage);
    this.shrink();
  }

  get isLost(): boolean {
    return this.gl.isContextLost();
  }

  /** The longest side that a texture may have. A lost context does not say. */
  get maxTextureSize(): number {
    return this.gl.getParameter(this.gl.MAX_TEXTURE_SIZE) || Infinity;
  }

  /** The program for a fragment shader, which is compiled once. Rejects with a GpuError. */
  program(fragmentShader: string): Promise<Program> {
    let program = this.#programs.get(fragmentShader);
    if (!program) {
      program = this.#compile(fragmentShader);
      this.#programs.set(fragmentShader, program);
      program.catch(() => this.#programs.delete(fragmentShader));
    }
    return program;
  }

  /**
   * Runs `work`, waits until the GPU has carried it out, and throws a GpuError if that failed. WebGL does not say whose
   * call went wrong, so an error fails all the work that is under way.
   */
  async checked<Result>(work: () => Promise<Result>): Promise<Result> {
    const { gl } = this;
    const errorsBefore = this.#errorCount;
    const result = await work();
    await this.idle();
    if (this.isLost) throw lostContextError();
    if (gl.getError() !== gl.NO_ERROR) this.#errorCount++;
    if (this.#errorCount > errorsBefore) throw new GpuError('the images could not be stored; memory may have run out');
    return result;
  }

  /** Resolves once the GPU has caught up. Until then, a WebGL query or a resize blocks the main thread. */
  async idle(): Promise<void> {
    const { gl } = this;
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    if (!fence) return;
    gl.flush();
    await this.#until(() => gl.clientWaitSync(fence, 0, 0) !== gl.TIMEOUT_EXPIRED);
    gl.deleteSync(fence);
  }

  /** Blocks the main thread until all drawing is done. `gl.finish()` does not wait in every browser; a read must. */
  waitForDrawing(): void {
    const { gl } = this;
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  }

  /** Gives back the memory of the drawing buffers, until the next picture needs it. */
  shrink(): void {
    this.#resize(1, 1);
  }

  /** Changes whenever the picture that `copyTo` would give does. */
  get pictureId(): number {
    return this.#pictureId;
  }

  /** Draws the sum of the passes of the program in use. */
  draw([width, height]: Size, passes: readonly Pass[], colourSpace: PredefinedColorSpace): void {
    const { gl } = this;
    this.#pictureId++;
    const needsAccumulator = passes.length > 1;
    this.#ensureSize(width, height);
    if ((gl.drawingBufferColorSpace ?? 'srgb') !== colourSpace) gl.drawingBufferColorSpace = colourSpace;
    gl.bindFramebuffer(gl.FRAMEBUFFER, needsAccumulator ? this.#accumulator : null);
    this.#run(passes, [width, height]);
    if (needsAccumulator) {
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
      gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    }
  }

  /** Copies the picture that was drawn last to a canvas of its size. */
  copyTo(target: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D): void {
    const { gl } = this;
    const { width, height } = target.canvas;
    target.clearRect(0, 0, width, height);
    // WebGL counts rows from the bottom.
    target.drawImage(gl.canvas, 0, height - gl.canvas.height);
  }

  #run(passes: readonly Pass[], [width, height]: Size): void {
    const { gl } = this;
    gl.viewport(0, 0, width, height);
    gl.clear(gl.COLOR_BUFFER_BIT);
    for (const textures of passes) {
      textures.forEach((texture, unit) => {
        gl.activeTexture(gl.TEXTURE0 + unit);
        gl.bindTexture(gl.TEXTURE_2D, texture);
      });
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    }
  }

  async #compile(fragmentShader: string): Promise<Program> {
    const program = new Program(this.gl, fragmentShader);
    await this.idle();
    await this.#until(() => program.isCompiled);
    if (this.isLost) throw lostContextError();
    program.finish();
    return program;
  }

  async #until(isDone: () => boolean): Promise<void> {
    while (!this.isLost && !isDone()) await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }

  #ensureSize(width: number, height: number): void {
    const { canvas } = this.gl;
    const isTooSmall = canvas.width < width || canvas.height < height;
    const isTooLarge = canvas.width * canvas.height > MAX_SPARE_AREA * width * height;
    if (isTooSmall || isTooLarge) this.#resize(width, height);
  }

  #resize(width: number, height: number): void {
    const { gl } = this;
    this.#pictureId++;
    gl.canvas.width = width;
    gl.canvas.height = height;
    gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGB10_A2, width, height);
  }
}

let shared: Gpu | undefined;

/**
 * The page's one Gpu, or undefined without WebGL2. A lost context is replaced rather than waited for, since browsers
 * do not always restore one.
 */
export function sharedGpu(): Gpu | undefined {
  if (!shared || shared.isLost) {
    const canvas = document.createElement('canvas');
    const gl = canvas.getContext('webgl2', CONTEXT_OPTIONS);
    shared = gl ? new Gpu(gl) : undefined;
  }
  return shared;
}
