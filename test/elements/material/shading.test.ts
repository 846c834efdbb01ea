import { expect, fixtureCleanup } from '@open-wc/testing';
import { autoExposure } from '../../../src/elements/material/lights.js';
import { engine, itIf, screenshot } from '../../support/browser.js';
import { eventually, expectClose, warningsDuring } from '../../support/checks.js';
import { between, fc, forAll } from '../../support/property.js';
import { shade, SIX_LIGHTS } from './reference.js';
import { expectCentre, filesFor, material, pictureOf, turnTo, uniform } from './support.js';

/** Maps, orientation, and the byte at (0, 0), (0.8, 0) and (0, 0.8) for A = 0.5. */
const KNOWN_VALUES = [
  [{ base: uniform(128) }, [0, 0, 0], [214, 214, 214]],
  [{ base: uniform(128) }, [0, 90, 0], [69, 69, 69]],
  [{ reflections: uniform(255) }, [0, 0, 0], [177, 176, 172]],
  [{ reflections: uniform(255), shininess: uniform(16) }, [0, 0, 0], [153, 91, 19]],
  [
    { reflections: uniform(255), brush: uniform(255, 128, 128), brush_intensity: uniform(16) },
    [0, 0, 0],
    [165, 45, 160],
  ],
];

const degrees = (angles) => angles.map((angle) => `${angle}deg`).join(' ');
const byte = (min = 0, max = 255) => fc.integer({ min, max });
const hundredths = byte(-100, 100).map((value) => value / 100);
const triple = (part) => fc.tuple(part, part, part);
const sometimes = (part) => fc.option(part, { nil: undefined, freq: 4 });
const withoutGaps = (parts) =>
  fc
    .record(parts)
    .map((record) => Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)));

const mapOf = (texel) =>
  fc
    .tuple(byte(1, 5), byte(1, 5), fc.array(texel, { minLength: 25, maxLength: 25 }))
    .map(([width, height, texels]) => ({ width, height, at: (column, row) => texels[row * 5 + column] }));

/** Ranges in which highlights are common and sums seldom clip: black or white would agree with any formula. */
const layerOf = ({ normal, shininess, brushIntensity }) =>
  withoutGaps({
    base: mapOf(triple(byte(0, 50))),
    reflections: sometimes(mapOf(triple(byte()))),
    normal: sometimes(mapOf(normal)),
    shininess: sometimes(mapOf(fc.tuple(shininess, byte(), byte()))),
    brush: sometimes(mapOf(triple(byte()))),
    brush_intensity: sometimes(mapOf(fc.tuple(brushIntensity, byte(), byte()))),
    depth: sometimes(mapOf(triple(byte()))),
    height: sometimes(mapOf(triple(byte()))),
  });

const light = fc.record({
  direction: fc.tuple(between(-1, 1), between(-1, 1), between(0.2, 2)),
  color: triple(between(0, 0.7)),
});

const materialOf = (layer, filters) =>
  withoutGaps({
    layers: fc.array(layer, { minLength: 1, maxLength: 5 }),
    config: withoutGaps({
      ...filters,
      NormalizeNormal: sometimes(fc.boolean()),
      DepthIntensity: sometimes(between(-0.2, 0.2)),
      HeightIntensity: sometimes(between(-0.2, 0.2)),
      FrameWithParallaxEnabled: sometimes(fc.constantFrom(0, 0.7, 2.3)),
      FrameWithParallaxDisabled: sometimes(fc.constantFrom(0, 0.7, 2.3)),
    }),
    size: fc.constantFrom([23, 23], [31, 17], [13, 29]),
    orientation: fc.tuple(byte(-180, 180), byte(-50, 50), byte(-50, 50)),
    pose: fc.record({ x: hundredths, y: hundredths }),
    tilt: fc.constantFrom(10, 30, 80),
    parallax: fc.constantFrom(true, true, false),
    exposure: fc.constantFrom(1, 0.6, 1.3),
    lights: fc.option(fc.array(light, { minLength: 1, maxLength: 8 }), { nil: undefined, freq: 2 }),
  });

const filtersOf = (value) =>
  Object.fromEntries(
    ['Base', 'Reflections', 'Normal', 'Shininess', 'Brush', 'BrushIntensity'].map((map) => [`Pixelated${map}`, value]),
  );

/** Compares every pixel, except the few whose value jumps within the GPU's precision in uv. */
async function expectReference(materials, seed) {
  const counts = { all: 0, compared: 0, telling: 0 };
  for (const [index, given] of fc.sample(materials, { numRuns: 25, seed, unbiased: true }).entries()) {
    const { size, orientation, tilt, parallax, exposure, lights, pose } = given;
    const element = await material(`max-layers="4" orientation="${degrees(orientation)}" tilt="${tilt}deg"`, size);
    Object.assign(element, { parallax, exposure, lights });
    await turnTo(element, pose);
    expect(await element.load(await filesFor(given))).to.eql([]);
    await eventually(() => expect([pictureOf(element).width, pictureOf(element).height]).to.eql(size));
    const { width, height, at } = pictureOf(element);
    for (let pixel = 0; pixel < width * height; pixel++) {
      const [column, row] = [pixel % width, Math.floor(pixel / width)];
      const [expected, ...nearby] = [0, -1e-4, 1e-4].map((nudge) =>
        shade({ ...given, aspect: width / height }, (2 * column + 1) / width - 1, 1 - (2 * row + 1) / height, nudge),
      );
      counts.all++;
      if (nearby.some((other) => other.some((value, channel) => Math.abs(value - expected[channel]) > 1))) continue;
      counts.compared++;
      if (expected.some((value) => value > 5 && value < 250)) counts.telling++;
      const error = Math.max(
        ...at(column, row).map((value, channel) => Math.abs(value - Math.round(expected[channel]))),
      );
      if (error > 1) expect.fail(`material ${index} at ${column}, ${row}: [${at(column, row)}] for [${expected}]`);
    }
    fixtureCleanup();
  }
  expect(counts.compared / counts.all).to.be.above(0.9);
  expect(counts.telling / counts.all).to.be.above(0.8);
}

/** Some software renderers round each interpolated texel to a byte, which a highlight then magnifies. */
function filtersFinely() {
  const gl = document.createElement('canvas').getContext('webgl2');
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, 'void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 4.; }'],
    [gl.FRAGMENT_SHADER, 'uniform highp sampler2D t; void main() { gl_FragColor = 255. * texture2D(t, vec2(.5)); }'],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.R8, 2, 1, 0, gl.RED, gl.UNSIGNED_BYTE, Uint8Array.of(0, 1));
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  gl.drawArrays(gl.POINTS, 0, 1);
  const halfway = new Uint8Array(4);
  gl.readPixels(150, 75, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, halfway);
  return Math.abs(halfway[0] - 127.5) < 4;
}

const itWithFineFiltering = itIf(filtersFinely(), 'a GPU that interpolates in more than eight bits');
const itWithStraightAlpha = itIf(engine !== 'webkit', 'image bitmaps that are never premultiplied');

describe('the shading of a material', () => {
  afterEach(fixtureCleanup);

  for (const [layer, orientation, expected] of KNOWN_VALUES) {
    it(`gives the known values for ${Object.keys(layer).join(', ')} at ${orientation}`, async () => {
      const points = [
        [0, 0],
        [0.8, 0],
        [0, 0.8],
      ];
      const reference = points.map(([x, y]) => shade({ layers: [layer], orientation, aspect: 0.5 }, x, y)[0]);
      expect(reference.map(Math.round)).to.eql(expected);

      // No size of this shape has a pixel centred on all three points, so each is read between two rows.
      const element = await material(`orientation="${degrees(orientation)}"`, [205, 410]);
      await element.load(await filesFor({ layers: [layer] }));
      await eventually(async () => {
        const { at } = await screenshot();
        const between = ([x, y]) => [-0.5, 0.5].map((half) => at(102.5 * (1 + x), 205 * (1 - y) + half)[0]);
        expectClose(
          points.map(between).map(([above, below]) => (above + below) / 2),
          expected,
          1,
        );
      });
    });
  }

  it('is within 1/255 of the reference on random pixelated maps', () => {
    const normal = fc.oneof(triple(byte()), fc.tuple(byte(100, 156), byte(100, 156), byte(200)));
    const [shininess, brushIntensity] = [fc.oneof(byte(0, 3), byte()), fc.oneof(byte(0, 8), byte())];
    return expectReference(materialOf(layerOf({ normal, shininess, brushIntensity }), filtersOf(fc.constant(true))), 1);
  });

  it('is within 1/255 of the reference with any mix of filters, where interpolation lands on whole bytes', () => {
    // Two texels across eight pixels are mixed in eighths.
    const eighths = (min, max) => byte(min, max).map((value) => 8 * value);
    const pairOf = (texel) =>
      fc.tuple(fc.nat(1), texel, texel).map(([isRow, ...texels]) => ({
        width: 1 + isRow,
        height: 2 - isRow,
        at: (column, row) => texels[column + row],
      }));
    const layer = fc.record({
      base: pairOf(triple(eighths(0, 12))),
      reflections: pairOf(triple(eighths(8, 31))),
      normal: pairOf(fc.tuple(eighths(13, 19), eighths(13, 19), eighths(28, 31))),
      shininess: pairOf(triple(eighths(0, 1))),
      brush: pairOf(triple(eighths(10, 22))),
      brush_intensity: pairOf(triple(eighths(0, 2))),
    });
    const filters = filtersOf(fc.boolean());
    const plainFrame = (given) => ({
      ...given,
      size: [8, 8],
      layers: given.layers.slice(0, 2),
      config: { ...given.config, FrameWithParallaxDisabled: 1 },
    });
    return expectReference(materialOf(layer, filters).map(plainFrame), 3);
  });

  itWithFineFiltering('is within 1/255 of the reference on random maps with any mix of filters', () => {
    // GPUs round the weights of a mix, so the maps that a highlight magnifies are kept gentle.
    const normal = fc.tuple(byte(135, 165), byte(90, 120), byte(220));
    const layer = layerOf({ normal, shininess: byte(0, 2), brushIntensity: byte(0, 4) });
    return expectReference(materialOf(layer, filtersOf(fc.boolean())), 2);
  });

  it('scales by 0.598 for exposure="auto", and follows the lights', async () => {
    const element = await material('exposure="auto"');
    await element.load(await filesFor({ layers: [{ base: uniform(200) }] }));
    await expectCentre(element, 200);
    expect(autoExposure(SIX_LIGHTS)).to.be.closeTo(0.598, 0.0005);
    element.lights = [{ direction: [0, 0, 5], color: [4, 2, 1] }];
    await expectCentre(element, 200, 100, 50);
    element.lights = [];
    await expectCentre(element, 0);
  });

  it('finds the exposure at which the brightest normal just reaches 1, for any lights', () => {
    const normals = Array.from({ length: 1500 }, (_, index) => {
      const z = 1 - (2 * index + 1) / 1500;
      return [Math.cos(2.4 * index), Math.sin(2.4 * index)].map((value) => value * Math.sqrt(1 - z * z)).concat(z);
    });
    const lit = light.filter(({ color }) => color.some(Boolean));
    forAll(fc.array(lit, { minLength: 1, maxLength: 8 }), (lights) => {
      const facing = (normal, l) =>
        Math.max(0, normal[0] * l[0] + normal[1] * l[1] + normal[2] * l[2]) / Math.hypot(...l);
      const diffuse = (normal, channel) =>
        lights.reduce((sum, { direction, color }) => sum + color[channel] * facing(normal, direction), 0);
      const brightest = Math.max(...normals.flatMap((normal) => [0, 1, 2].map((channel) => diffuse(normal, channel))));
      expect(brightest * autoExposure(lights)).to.be.within(0.99, 1.000001);
    });
  });

  it('warns of lights that it cannot use, and keeps the default ones', async () => {
    const element = await material();
    await element.load(await filesFor({ layers: [{ base: uniform(128) }] }));
    const good = SIX_LIGHTS[0];
    for (const lights of [
      'red',
      [{ ...good, direction: [0, 0, 0] }],
      [{ ...good, color: 'red' }],
      Array(9).fill(good),
    ]) {
      element.lights = [good];
      await expectCentre(element, 77);
      const warnings = await warningsDuring(() => (element.lights = lights));
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('expected a list of up to 8');
      await expectCentre(element, 214);
    }
  });

  itWithStraightAlpha('reads the colour of a transparent texel as it is', async () => {
    const element = await material('lighting="none"');
    await element.load(await filesFor({ layers: [{ base: uniform(200, 100, 50, 3) }] }));
    await expectCentre(element, 200, 100, 50);
  });
});
