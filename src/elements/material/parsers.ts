import type { Vector3 } from '../../pose/rotation.js';
import { atLeast, list, number, tidy, where, type Parser } from '../../shared/values.js';
import { MAX_LIGHTS, type MaterialLight } from './lights.js';

const LAYER_NUMBERS = [0, 1, 2, 3, 4];

export const layerNumber = where(number, '0, 1, 2, 3 or 4', (value) => LAYER_NUMBERS.includes(value));

export const exposure: Parser<number | 'auto'> = (raw, complain) =>
  tidy(raw).toLowerCase() === 'auto' ? 'auto' : atLeast(0, number)(raw, complain);

const vector: Parser<Vector3> = (raw, complain) => {
  const values = list(3, number)(raw, complain);
  return values && [values[0]!, values[1]!, values[2]!];
};

const light: Parser<MaterialLight> = (raw, complain) => {
  const given: { direction?: unknown; color?: unknown } = Object(raw);
  const direction = vector(given.direction, complain);
  const color = vector(given.color, complain);
  const pointsSomewhere = direction?.some((component) => component !== 0);
  return direction && pointsSomewhere && color ? { direction, color } : undefined;
};

export const lightList: Parser<MaterialLight[]> = (raw, complain) => {
  if (Array.isArray(raw) && raw.length <= MAX_LIGHTS) {
    const lights = raw.map((each) => light(each, complain));
    if (lights.every((each) => each !== undefined)) return lights;
  }
  complain(`expected a list of up to ${MAX_LIGHTS} lights, each with a non-zero direction and a color`);
  return undefined;
};
