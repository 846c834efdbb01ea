import { GpuError } from './gpu-error.js';

/** One triangle that covers the viewport, so that no buffer is needed. `pixel` runs from −1 to 1, with y up. */
const VERTEX_SHADER = /* glsl */ `#version 300 es
  out vec2 pixel;

  void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID / 2);
    pixel = corner * 4.0 - 1.0;
    gl_Position = vec4(pixel, 0, 1);
  }
`;

/** Values by the names that the shader gives them. An array of vectors is given as one flat list. */
export type Uniforms = Readonly<Record<string, boolean | number | readonly number[]>>;

type Setter = (values: number[]) => void;

/** A fragment shader that runs once for each pixel. */
export class Program {
  readonly #gl: WebGL2RenderingContext;
  readonly #program: WebGLProgram;
  readonly #setters = new Map<string, Setter>();

  constructor(gl: WebGL2RenderingContext, fragmentShader: string) {
    this.#gl = gl;
    this.#program = gl.createProgram();
    this.#attach(gl.VERTEX_SHADER, VERTEX_SHADER);
    this.#attach(gl.FRAGMENT_SHADER, fragmentShader);
    gl.linkProgram(this.#program);
  }

  /** False while the browser is still compiling in the background, where it can tell. */
  get isCompiled(): boolean {
    const parallel = this.#gl.getExtension('KHR_parallel_shader_compile');
    return !parallel || this.#gl.getProgramParameter(this.#program, parallel.COMPLETION_STATUS_KHR) !== false;
  }

  /** Makes the compiled program ready for use, or throws a GpuError. */
  finish(): void {
    const gl = this.#gl;
    if (gl.getProgramParameter(this.#program, gl.LINK_STATUS)) return this.#findUniforms();
    const log = gl.getProgramInfoLog(this.#program)?.trim();
    gl.deleteProgram(this.#program);
    throw new GpuError(`this device could not compile the shader${log ? ` (${log})` : ''}`);
  }

  /** Makes this the program in use, with these values. A sampler's value is its texture unit. */
  use(uniforms: Uniforms): void {
    this.#gl.useProgram(this.#program);
    for (const [name, value] of Object.entries(uniforms)) {
      const values = typeof value === 'object' ? [...value] : [Number(value)];
      if (values.length > 0) this.#setters.get(name)?.(values);
    }
  }

  #attach(type: GLenum, source: string): void {
    const gl = this.#gl;
    const shader = gl.createShader(type);
    // A lost context makes none.
    if (!shader) return;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(this.#program, shader);
  }

  #findUniforms(): void {
    const gl = this.#gl;
    const count: number = gl.getProgramParameter(this.#program, gl.ACTIVE_UNIFORMS);
    for (let index = 0; index < count; index++) {
      const uniform = gl.getActiveUniform(this.#program, index);
      if (!uniform) continue;
      const location = gl.getUniformLocation(this.#program, uniform.name);
      this.#setters.set(uniform.name.replace('[0]', ''), setterFor(gl, uniform.type, location));
    }
  }
}

function setterFor(gl: WebGL2RenderingContext, type: GLenum, location: WebGLUniformLocation | null): Setter {
  switch (type) {
    case gl.FLOAT:
      return (values) => gl.uniform1fv(location, values);
    case gl.FLOAT_VEC2:
      return (values) => gl.uniform2fv(location, values);
    case gl.FLOAT_VEC3:
      return (values) => gl.uniform3fv(location, values);
    // Integers, flags and samplers.
    default:
      return (values) => gl.uniform1iv(location, values);
  }
}
