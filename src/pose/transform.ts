import { largest, plus, ramp, times, toCss, withUnit, type Value } from './css-maths.js';
import { travelFactor, type Formula, type Stop, type Term } from './formula.js';
import type { Channel } from './signals.js';
import { isFactor, TARGET_UNITS, type Target } from './targets.js';

/** Gives each channel's level: as a number, or as CSS that reads it. */
export type Levels = (channel: Channel) => Value;
/** CSS values by property name. */
export type Style = Record<string, string>;

export const AT_REST: Levels = () => 0;

function interpolate(stops: readonly Stop[], level: Value, unit: string): Value {
  let value: Value = 0;
  let previous: Stop | undefined;
  for (const stop of stops) {
    const [position, amount] = stop;
    if (!previous) {
      value = amount;
    } else if (amount !== previous[1]) {
      const rise = plus(amount, times(-1, previous[1], unit), unit);
      value = plus(value, times(ramp(level, previous[0], position), rise, unit), unit);
    }
    previous = stop;
  }
  return value;
}

/** Makes the function that gives a target's value in any pose; undefined if no term drives it. */
export function evaluatorOf(formula: Formula, target: Target): ((levels: Levels) => Value) | undefined {
  const terms: Term[] = formula.terms.filter(([driven]) => driven === target);
  if (terms.length === 0) return undefined;
  const unit = TARGET_UNITS[target];
  const travel = travelFactor(formula, target);
  const multiplies = isFactor(target);
  return (levels) => {
    let sum: Value = multiplies ? 1 : 0;
    let factor: Value = travel;
    for (const [, channel, amount] of terms) {
      const level = levels(channel);
      if (typeof amount !== 'object') sum = plus(sum, times(level, amount, unit), unit);
      else if (multiplies) factor = times(factor, largest(0, interpolate(amount, level, unit)));
      else sum = plus(sum, interpolate(amount, level, unit), unit);
    }
    // A scale below 0 would mirror the layer.
    return times(factor, multiplies ? largest(0, sum) : sum, unit);
  };
}

/** Makes the function that gives a layer's `transform` and `opacity` in any pose. It leaves out any that it lacks. */
export function stylerOf(formula: Formula, enlargement = 1): (levels: Levels) => Style {
  const cssOf = (target: Target): ((levels: Levels) => string) | undefined => {
    const evaluate = evaluatorOf(formula, target);
    return evaluate && ((levels) => toCss(evaluate(levels), TARGET_UNITS[target]));
  };
  const [x, y, z] = [cssOf('translateX'), cssOf('translateY'), cssOf('translateZ')];
  const [rotateX, rotateY, rotateZ] = [cssOf('rotateX'), cssOf('rotateY'), cssOf('rotateZ')];
  const [scale, opacity] = [cssOf('scale'), cssOf('opacity')];
  const { perspectivePx, offset, terms } = formula;
  const shift = offset.some(Boolean) ? `translate(${offset.map((length) => withUnit(length))})` : '';

  return (levels) => {
    // A 3D function makes browsers keep a GPU layer and blur its text, even when its amount is zero.
    const isFlat = levels === AT_REST && [z, rotateX, rotateY].every((css) => !css || parseFloat(css(levels)) === 0);
    const isDeep = !isFlat && (z || rotateX || rotateY);
    const functions: string[] = [];
    if (isDeep && perspectivePx) functions.push(`perspective(${perspectivePx}px)`);
    if (x || y) functions.push(`translate(${x?.(levels) ?? '0px'},${y?.(levels) ?? '0px'})`);
    if (isDeep && z) functions.push(`translateZ(${z(levels)})`);
    if (isDeep && rotateX) functions.push(`rotateX(${rotateX(levels)})`);
    if (isDeep && rotateY) functions.push(`rotateY(${rotateY(levels)})`);
    if (rotateZ) functions.push(`rotate(${rotateZ(levels)})`);
    if (shift) functions.push(shift);
    if (scale) functions.push(`scale(${scale(levels)})`);
    if (enlargement !== 1) functions.push(`scale(${enlargement})`);
    // Any transform makes a containing block, so a layer that will move has one at rest too.
    if (functions.length === 0 && terms.length > 0) functions.push('translate(0)');

    const style: Style = {};
    if (functions.length > 0) style.transform = functions.join(' ');
    if (opacity) style.opacity = opacity(levels);
    return style;
  };
}
