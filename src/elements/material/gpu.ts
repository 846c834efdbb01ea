import { FRAGMENT_SHADER, VERTEX_SHADER } from './shader.js';

/** A texture for each of MAP_NAMES. */
export type Layer = WebGLTexture[];

/** A WebGL2 context with the material shader. It draws out of sight, and each picture is copied to its element. */
export class Gpu {
  declare readonly gl: WebGL2RenderingContext;
  readonly #vectors: WebGLUniformLocation | null;
  /** Layers add up here, in ten bits: in the canvas's eight, five roundings would show. */
  readonly #sum: WebGLFramebuffer;

  constructor(gl: WebGL2RenderingContext) {
    this.gl = gl;
    const program = gl.createProgram();
    [FRAGMENT_SHADER, VERTEX_SHADER].forEach((source, isVertex) => {
      const shader = gl.createShader(isVertex ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER)!;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    });
    gl.linkProgram(program);
    gl.useProgram(program);
    gl.uniform1iv(gl.getUniformLocation(program, 'maps'), [0, 1, 2, 3, 4, 5, 6, 7]);
    this.#vectors = gl.getUniformLocation(program, 'vectors');
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE);
    const buffer = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
    gl.bindFramebuffer(gl.FRAMEBUFFER, (this.#sum = gl.createFramebuffer()));
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, buffer);
    this.resize(1, 1);
  }

  resize(width: number, height: number): void {
    const { gl } = this;
    Object.assign(gl.canvas, { width, height });
    gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGB10_A2, width, height);
  }

  /** Fills `target`, at the size it has. `vectors` is the shader's uniform of that name. */
  draw(target: CanvasRenderingContext2D, layers: Layer[], vectors: number[]): void {
    const { gl } = this;
    const { canvas } = gl;
    const { width, height } = target.canvas;
    // Reallocating is slow, but so is copying from a far larger canvas: browsers take a snapshot of all of it.
    if (canvas.width < width || canvas.height < height || canvas.width * canvas.height > 4 * width * height) {
      this.resize(width, height);
    }
    gl.uniform3fv(this.#vectors, vectors);
    gl.bindFramebuffer(gl.FRAMEBUFFER, layers[1] ? this.#sum : null);
    gl.viewport(0, 0, width, height);
    gl.clear(gl.COLOR_BUFFER_BIT);
    for (const layer of layers) {
      layer.forEach((texture, unit) => {
        gl.activeTexture(gl.TEXTURE0 + unit);
        gl.bindTexture(gl.TEXTURE_2D, texture);
      });
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    }
    if (layers[1]) {
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
      gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    }
    // WebGL counts rows from the bottom.
    target.drawImage(canvas, 0, height - canvas.height);
  }
}

let shared: Gpu | undefined;

/**
 * The page's one Gpu, or undefined without WebGL2. A lost context is replaced rather than waited for, since browsers
 * do not always restore one.
 */
export function sharedGpu(): Gpu | undefined {
  if (shared?.gl.isContextLost() ?? true) {
    const gl = document.createElement('canvas').getContext('webgl2', { antialias: false, depth: false });
    shared = gl ? new Gpu(gl) : undefined;
  }
  return shared;
}
