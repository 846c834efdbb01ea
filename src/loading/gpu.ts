import { Program } from './program.js';

/** Reallocating is slow, but so is copying from a far larger canvas: browsers take a snapshot of all of it. */
const MOST_SPARE_AREA = 4;

/** A WebGL2 context. It draws out of sight, and each picture is copied to its element's own canvas. */
export class Gpu {
  readonly gl: WebGL2RenderingContext;
  readonly #programs = new Map<string, Program>();
  /** Passes add up here, in ten bits: in the canvas's eight, five roundings would show. */
  readonly #sum: WebGLFramebuffer;

  constructor(gl: WebGL2RenderingContext) {
    this.gl = gl;
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE);

    const storage = gl.createRenderbuffer();
    this.#sum = gl.createFramebuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, storage);
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.#sum);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, storage);
    this.shrink();
  }

  get isLost(): boolean {
    return this.gl.isContextLost();
  }

  /** The program for a fragment shader, which is compiled once. */
  program(fragmentShader: string): Program {
    const program = this.#programs.get(fragmentShader) ?? new Program(this.gl, fragmentShader);
    this.#programs.set(fragmentShader, program);
    return program;
  }

  /** Gives back the memory of the drawing buffers, until the next picture needs it. */
  shrink(): void {
    this.#resize(1, 1);
  }

  /**
   * Fills `target`, at the size it has, with the sum of the passes. Each pass runs the program in use on its own
   * textures, given in the order of their units.
   */
  draw(target: CanvasRenderingContext2D, passes: readonly (readonly WebGLTexture[])[]): void {
    const { gl } = this;
    const { width, height } = target.canvas;
    const needsSum = passes.length > 1;
    this.#makeRoom(width, height);
    gl.bindFramebuffer(gl.FRAMEBUFFER, needsSum ? this.#sum : null);
    gl.viewport(0, 0, width, height);
    gl.clear(gl.COLOR_BUFFER_BIT);
    for (const textures of passes) {
      textures.forEach((texture, unit) => {
        gl.activeTexture(gl.TEXTURE0 + unit);
        gl.bindTexture(gl.TEXTURE_2D, texture);
      });
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    }
    if (needsSum) {
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
      gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    }
    // WebGL counts rows from the bottom.
    target.drawImage(gl.canvas, 0, height - gl.canvas.height);
  }

  #makeRoom(width: number, height: number): void {
    const { canvas } = this.gl;
    const isTooSmall = canvas.width < width || canvas.height < height;
    const isTooLarge = canvas.width * canvas.height > MOST_SPARE_AREA * width * height;
    if (isTooSmall || isTooLarge) this.#resize(width, height);
  }

  #resize(width: number, height: number): void {
    const { gl } = this;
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
    const gl = document.createElement('canvas').getContext('webgl2', { antialias: false, depth: false });
    shared = gl ? new Gpu(gl) : undefined;
  }
  return shared;
}
