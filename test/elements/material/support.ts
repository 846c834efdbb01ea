import { fixture } from '@open-wc/testing';
import { zlibSync } from 'fflate';
import '../../../src/index.js';
import '../../../src/material.js';
import { crc32, fields, filesOf } from '../../support/bundles.js';
import { eventually, expectClose } from '../../support/checks.js';

export const bigEndian = (value) => fields([value, 4]).reverse();

export function chunk(type, ...data) {
  const body = Uint8Array.from([...new TextEncoder().encode(type), ...data.flatMap((part) => [...part])]);
  return [bigEndian(body.length - 4), body, bigEndian(crc32(body))];
}

/**
 * A map as a PNG of exactly its bytes, which a canvas cannot promise. It declares a gamma of 1, so a decoder that
 * converts colours changes them.
 */
export function pngOf({ width, height, at }) {
  const rows = Array.from({ length: height }, (_, row) => [
    0,
    ...Array.from({ length: width }, (_, column) => [...at(column, row), 255].slice(0, 4)).flat(),
  ]);
  return new Blob([
    Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10),
    ...chunk('IHDR', bigEndian(width), bigEndian(height), [8, 6, 0, 0, 0]),
    ...chunk('gAMA', bigEndian(100000)),
    ...chunk('IDAT', zlibSync(Uint8Array.from(rows.flat()))),
    ...chunk('IEND'),
  ]);
}

export const uniform = (...bytes) => ({
  width: 1,
  height: 1,
  at: () => (bytes.length > 1 ? bytes : [...bytes, ...bytes, ...bytes]),
});
export const plainPng = (...bytes) => pngOf(uniform(...bytes));

/** The files of a material, from `{ layers, config }` as the reference takes them. */
export function filesFor({ layers, config = {} }) {
  const maps = layers.flatMap((layer, index) =>
    Object.entries(layer).map(([name, map]) => [`${name}${index || ''}.png`, pngOf(map)]),
  );
  return filesOf({ ...Object.fromEntries(maps), 'config.json': JSON.stringify(config) });
}

/** A material in a stack whose pose only code can set. */
export async function material(attributes = '', [width, height] = [40, 40], poster = '') {
  const stack = await fixture(
    `<xl-stack inputs="none" duration="0" style="width: ${width}px; height: ${height}px">
       <xl-material ${attributes} style="width: ${width}px; height: ${height}px">${poster}</xl-material>
     </xl-stack>`,
  );
  return stack.firstElementChild;
}

export const canvasOf = (element) => element.shadowRoot.querySelector('canvas');

/** What the element's canvas holds. `at(column, row)` gives [r, g, b]. */
export function pictureOf(element) {
  const { width, height } = canvasOf(element);
  // Reading the canvas itself would make the browser stop accelerating it.
  const copy = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  copy.drawImage(canvasOf(element), 0, 0);
  const { data } = copy.getImageData(0, 0, width, height);
  const start = (column, row) => 4 * (row * width + column);
  return { width, height, at: (column, row) => [...data.subarray(start(column, row), start(column, row) + 3)] };
}

export function centreOf(element) {
  const { width, height, at } = pictureOf(element);
  return at(width >> 1, height >> 1);
}

export const expectCentre = (element, ...bytes) =>
  eventually(() => expectClose(centreOf(element), uniform(...bytes).at(), 1));

export async function turnTo(element, pose) {
  element.parentElement.setPose(pose);
  await eventually(() => {
    const { x, y } = element.parentElement.pose;
    expectClose([x, y], [pose.x ?? 0, pose.y ?? 0], 1e-9);
  });
}

/** Records `{ target, args, result }` for each call of a method while `action` runs. */
export async function callsDuring(prototype, method, action) {
  const original = prototype[method];
  const calls = [];
  prototype[method] = function (...args) {
    calls.push({ target: this, args, result: original.apply(this, args) });
    return calls.at(-1).result;
  };
  try {
    await action();
  } finally {
    prototype[method] = original;
  }
  return calls;
}

export const drawsDuring = (action) => callsDuring(WebGL2RenderingContext.prototype, 'drawArrays', action);
