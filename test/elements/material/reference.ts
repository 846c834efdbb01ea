// The formulas of docs/material.md in plain arithmetic, sharing no code with the element.

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const plus = (a, b) => a.map((value, axis) => value + b[axis]);
const times = (vector, factor) => vector.map((value) => value * factor);
const unit = (vector) => times(vector, Math.hypot(...vector) > 1e-9 ? 1 / Math.hypot(...vector) : 0);
const clamp = (value) => Math.min(1, Math.max(0, value));
const radians = (degrees) => (degrees * Math.PI) / 180;

/** Applies the transpose of a right-handed rotation about axis 0 (x), 1 (y) or 2 (z). */
function unturn(vector, axis, degrees) {
  const [first, second] = [(axis + 1) % 3, (axis + 2) % 3];
  const [cos, sin] = [Math.cos(radians(degrees)), Math.sin(radians(degrees))];
  return vector
    .with(first, cos * vector[first] + sin * vector[second])
    .with(second, cos * vector[second] - sin * vector[first]);
}

const [a, b] = [2 / Math.sqrt(5), 1 / Math.sqrt(5)];
export const SIX_LIGHTS = [
  [0, 0, 1],
  [0, 0, -1],
  [a, 0, b],
  [-a, 0, b],
  [0, a, b],
  [0, -a, b],
].map((direction) => ({ direction, color: [0.6, 0.6, 0.6] }));

const PIXELATED = {
  base: 'PixelatedBase',
  reflections: 'PixelatedReflections',
  normal: 'PixelatedNormal',
  shininess: 'PixelatedShininess',
  brush: 'PixelatedBrush',
  brush_intensity: 'PixelatedBrushIntensity',
};

/** The bytes of a `{ width, height, at(column, row) }` map at (u, v), repeating outside the unit square. */
function sample({ width, height, at }, [u, v], isNearest) {
  const texel = (column, row) => at(((column % width) + width) % width, ((row % height) + height) % height);
  if (isNearest) return texel(Math.floor(u * width), Math.floor(v * height));
  const [x, y] = [u * width - 0.5, v * height - 0.5];
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const mix = (from, to, share) => plus(times(from, 1 - share), times(to, share));
  const row = (index) => mix(texel(left, index), texel(left + 1, index), x - left);
  return mix(row(top), row(top + 1), y - top);
}

function viewer(intoSurface) {
  const e = intoSurface([0, 0, 1]);
  if (Math.acos(e[2]) <= Math.PI / 4) return e;
  const bearing = Math.atan2(e[1], e[0]);
  return times([Math.cos(bearing), Math.sin(bearing), 1], Math.SQRT1_2);
}

/**
 * The unrounded [r, g, b] bytes at (x, y) in −1…1, y up. `layers` hold maps by name, `config` is as in config.json,
 * and angles are degrees. `nudge` shifts uv, to find the pixels that hang on which texel is nearest.
 */
export function shade(material, x, y, nudge = 0) {
  const { layers, config = {}, aspect: A, orientation: [alpha, beta, gamma] = [0, 0, 0] } = material;
  const { pose = { x: 0, y: 0 }, tilt = 30, parallax = true, exposure = 1, lights = SIX_LIGHTS } = material;
  const undoPose = (vector) => unturn(unturn(vector, 0, tilt * pose.y), 1, tilt * pose.x);
  const undoRest = (vector) => unturn(unturn(unturn(vector, 2, alpha), 0, beta), 1, gamma);
  const e = viewer(undoPose);
  const shifts = parallax && layers.some((layer) => layer.depth || layer.height);
  const k = (shifts ? (config.FrameWithParallaxEnabled ?? 0.9) : config.FrameWithParallaxDisabled) || 1;
  const o = [0.1 * A * x, 0.1 * y];
  const p = [(e[0] - o[0]) / e[2], -(e[1] - o[1]) / e[2]];

  let out = [0, 0, 0];
  for (const layer of layers) {
    let uv = [0.5 + 0.5 * k * x * Math.min(A, 1) + nudge, 0.5 - 0.5 * k * y * Math.min(1 / A, 1) + nudge];
    const bytes = (name) => layer[name] && sample(layer[name], uv, config[PIXELATED[name]]);
    const read = (name, absent) => bytes(name)?.map((byte) => byte / 255) ?? absent;
    if (shifts) {
      uv = plus(uv, times(p, -(config.DepthIntensity ?? 0.05) * read('depth', [0])[0]));
      uv = plus(uv, times(p, (config.HeightIntensity ?? 0.05) * read('height', [0])[0]));
    }
    let n = read('normal', [0.5, 0.5, 1]).map((value) => (Math.abs(2 * value - 1) < 0.01 ? 0 : 2 * value - 1));
    if (config.NormalizeNormal ?? true) n = unit(n);
    const m = unit(plus(times(unit([...o, 1]), n[2]), [n[0], n[1], 0]));
    const t = (bytes('brush') ?? [128, 128, 128]).map(
      (byte) => (read('brush_intensity', [1])[0] * (byte - 128)) / 127.5,
    );
    let [D, S] = [
      [0, 0, 0],
      [0, 0, 0],
    ];
    for (const { direction, color } of lights) {
      const l = undoPose(undoRest(unit(direction)));
      const h = unit(plus(l, [0, 0, 1]));
      const g = Math.max(0, 1 - (100 * dot(plus(h, times(m, -1)), t)) ** 2);
      D = plus(D, times(color, Math.max(0, dot(n, l))));
      S = plus(S, times(color, (g * Math.max(0, dot(m, h))) ** (20 + 10000 * read('shininess', [0])[0])));
    }
    const [base, reflections] = [read('base', [0, 0, 0]), read('reflections', [0, 0, 0])];
    out = out.map((sum, index) => sum + clamp(exposure * (base[index] * D[index] + reflections[index] * S[index])));
  }
  return out.map((value) => 255 * clamp(value));
}
