import { newLayer, type Attributes, type Design, type Layer } from './design.js';

export interface Sample {
  readonly title: string;
  readonly design: Design;
}

export const DEFAULT_HEIGHT_PX = 640;

function art(name: string, attributes: Attributes, fields: Pick<Partial<Layer>, 'alt' | 'widthPx'> = {}): Layer {
  return newLayer({ picture: { source: 'art', name: `${name}.svg` }, attributes, ...fields });
}

const travel = (xPx: number, yPx = xPx): Attributes => ({ 'x-offset': `${xPx}`, 'y-offset': `${yPx}` });
const cover = (xPx: number, yPx = xPx): Attributes => ({ cover: '', ...travel(xPx, yPx) });
const sinking = (px: number): Attributes => ({ cover: '', 'y-offset': `${-px}` });
const tilt = (degrees: number): Attributes => ({ 'x-rotation': `${degrees}deg`, 'y-rotation': `${degrees}deg` });

function sample(title: string, attributes: Attributes, ...layers: Layer[]): Sample {
  return { title, design: { heightPx: DEFAULT_HEIGHT_PX, attributes, layers } };
}

/** Scenery, whose offsets are worked out again if its layers are reordered. */
const inOrder = (...layers: Layer[]): Layer[] => layers.map((layer) => ({ ...layer, autoDepth: 'order' }));

const valley = sample(
  'Valley',
  { duration: '700', 'drag-duration': '400' },
  ...inOrder(
    art('valley-sky', cover(-4, -2), { alt: 'A mountain lake at sunset' }),
    art('valley-peaks', cover(-10, -5)),
    art('valley-lake', cover(-18, -9)),
    art('valley-balloons', cover(-26, -18)),
    art('valley-shore', cover(-34, -14)),
    art('valley-pines', cover(-56, -22)),
  ),
);

export const DEFAULT_SAMPLE = valley;
export const EMPTY_DESIGN: Design = {
  heightPx: DEFAULT_HEIGHT_PX,
  attributes: { duration: '700', 'drag-duration': '400' },
  layers: [],
};

/** Places to start from. Links name their art, so none of it may be renamed or dropped. */
export const SAMPLES: readonly Sample[] = [
  valley,
  sample(
    'Desert',
    { duration: '700', 'drag-duration': '400' },
    ...inOrder(
      art('desert-sky', cover(-4, -2), { alt: 'A desert at night' }),
      art('desert-mesas', cover(-16, -7)),
      art('desert-dunes', cover(-32, -13)),
      art('desert-cacti', cover(-56, -22)),
    ),
  ),
  sample(
    'Space',
    { inputs: 'pointer sensors auto', 'auto-path': 'drift', 'auto-period': '4000', 'drag-duration': '600' },
    art('stars-far', cover(-8)),
    art('stars-mid', cover(-24)),
    art('planet', { ...travel(-36), offset: '-50 30' }, { alt: 'A ringed planet', widthPx: 280 }),
    art('rocket', { ...travel(50), 'z-rotation': '-20deg', offset: '100 -60' }, { alt: 'A rocket' }),
    art('stars-near', cover(-70)),
  ),
  sample(
    'Card',
    {},
    art('card-sky', { ...tilt(16), glare: '0.4', shadow: '20', lift: '1.06' }, { widthPx: 220 }),
    art('card-fox', { ...travel(12), ...tilt(16), shadow: '8', lift: '1.06' }, { alt: 'A fox', widthPx: 220 }),
    art('card-sparks', { ...travel(26), ...tilt(16), lift: '1.06' }, { widthPx: 220 }),
  ),
  sample(
    'Spinner',
    { curve: 'spring', duration: '1400', 'gyro-range': '180deg' },
    art('top-rim', { ...tilt(25), 'z-rotation': '40deg', 'z-rotation-by-gyro': '360deg' }, { alt: 'A spinning top' }),
    art('top-ring', { ...travel(16), ...tilt(25), 'z-rotation': '-60deg', 'z-rotation-by-gyro': '-360deg' }),
    art('top-knob', travel(36)),
  ),
  sample(
    'Story',
    { inputs: 'scroll', duration: '0', 'scroll-subject': 'story', 'scroll-range': 'contain', direct: '' },
    art('valley-sky', sinking(24), { alt: 'Balloons rise over a mountain lake' }),
    art('valley-peaks', sinking(10)),
    art('valley-balloons', {
      cover: '',
      drive: 'translate-y: scroll-y * 70px; opacity: stops(scroll-y, -1 0, -0.6 1, 0.6 1, 1 0)',
    }),
    art('valley-lake', { cover: '' }),
    art('valley-shore', sinking(14)),
    art('valley-pines', { cover: '', drive: 'scale: stops(scroll-y, -1 1.5, 0.6 1)' }),
  ),
];

export const ART_NAMES: ReadonlySet<string> = new Set(
  SAMPLES.flatMap(({ design }) => design.layers.map(({ picture }) => picture.name)),
);
