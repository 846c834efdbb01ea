// The commands and keys of a theme's script.
import { atLeast, number, oneOf, positive, time, where, type Parser } from '../../shared/values.js';

/** The first word of a line of a theme. */
export type ThemeCommand = 'background' | 'floor' | 'ceiling' | 'screen' | 'add_sprite' | 'add_char' | 'add_particle';

/** One line of a theme. Every key has its default where the line does not, or cannot, set it. */
export interface ThemeElement {
  command: ThemeCommand;
  /** The line number, counted from 1. */
  line: number;
  name: string;
  instances: number;
  variations: number;
  frames: number;
  duration: number;
  yposition: 'floor' | 'top' | 'bottom';
  ydirection: number;
  xseparationmin: number;
  xseparationmax: number;
  yseparationmin: number;
  yseparationmax: number;
  layer: 'back' | 'front';
  xscroll: number;
  xanimation: number;
  yanimation: number;
  speed: number;
  type: 'floor' | 'sine' | 'between';
  /** True when the key is written without a value. */
  xoffset: number | boolean;
  ycollider?: number;
  between?: string;
}

export type Key = Exclude<keyof ThemeElement, 'command' | 'line'>;

const ANIMATED_KEYS: Key[] = ['name', 'instances', 'frames', 'duration', 'xscroll'];
const SCENERY_KEYS: Key[] = [...ANIMATED_KEYS, 'variations', 'layer', 'xanimation'];

export const KEYS_BY_COMMAND: Record<ThemeCommand, Key[]> = {
  background: ['name'],
  floor: ['name', 'ycollider'],
  ceiling: ['name'],
  screen: ['name'],
  add_sprite: [
    ...SCENERY_KEYS,
    'yposition',
    'ydirection',
    'xseparationmin',
    'xseparationmax',
    'yseparationmin',
    'yseparationmax',
    'xoffset',
  ],
  add_char: [...ANIMATED_KEYS, 'speed', 'type', 'between'],
  add_particle: [...SCENERY_KEYS, 'yanimation'],
};

export const DEFAULTS: Pick<ThemeElement, Key> = {
  name: '',
  instances: 1,
  variations: 1,
  frames: 1,
  duration: 100,
  yposition: 'floor',
  ydirection: 1,
  xseparationmin: 1,
  xseparationmax: 1,
  yseparationmin: 0,
  yseparationmax: 0,
  layer: 'back',
  xscroll: 50,
  xanimation: 0,
  yanimation: 0,
  speed: 1,
  type: 'floor',
  xoffset: false,
  ycollider: undefined,
  between: undefined,
};

/** A key that is written without a value counts as on. */
const WORDS_FOR_ON = ['', 'true', 'yes', 'on'];
const WORDS_FOR_OFF = ['false', 'no', 'off'];

const imageName: Parser<string> = (raw) => String(raw).replace(/\.png$/i, '');
const size = atLeast(0, number);
const whole = where(size, 'a whole number', Number.isInteger);
const count = positive(whole);
const numberOrSwitch: Parser<number | boolean> = (raw, complain) => {
  const word = String(raw).toLowerCase();
  if (WORDS_FOR_ON.includes(word)) return true;
  if (WORDS_FOR_OFF.includes(word)) return false;
  return number(raw, complain);
};

export const PARSERS: { [K in Key]: Parser<ThemeElement[K]> } = {
  name: imageName,
  instances: whole,
  variations: count,
  frames: count,
  duration: positive(time),
  yposition: oneOf('floor', 'top', 'bottom'),
  ydirection: where(number, '1 or -1', (value) => Math.abs(value) === 1),
  xseparationmin: size,
  xseparationmax: size,
  yseparationmin: number,
  yseparationmax: number,
  layer: oneOf('back', 'front'),
  xscroll: number,
  xanimation: number,
  yanimation: number,
  speed: number,
  type: oneOf('floor', 'sine', 'between'),
  xoffset: numberOrSwitch,
  ycollider: number,
  between: imageName,
};
