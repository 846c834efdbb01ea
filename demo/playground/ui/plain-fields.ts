// The few settings that come first, in plain words.
import { arranged } from '../design/arrange.js';
import { atDepth, depthOf, withAutoDepths } from '../design/depth.js';
import {
  BLENDS,
  isOn,
  isSize,
  LARGEST_SIZE_PX,
  newPlacement,
  plainText,
  shaped,
  sizeOf,
  withAttribute,
  withLayer,
} from '../design/design.js';
import type { Attributes, Layer, Placement } from '../design/design.js';
import { placementOf } from '../design/layout.js';
import {
  amountOf,
  feelOf,
  FEELS,
  inputsOf,
  mostAmountOf,
  withAmount,
  withFeel,
  withInputs,
  type Feel,
} from '../design/motion.js';
import { DEFAULT_HEIGHT_PX } from '../design/samples.js';
import { DEFAULT_BACKGROUND } from '../export/pages.js';
import type { Store } from '../state/store.js';
import type { Range } from './control-kinds.js';
import type { Field } from './controls.js';
import { checked, layerEditor, stackEditor } from './field-edits.js';

const INPUT_LABELS = { pointer: 'Pointer', sensors: 'Tilt', scroll: 'Scroll', auto: 'By itself' };

interface NumberField extends Pick<Field, 'id' | 'label' | 'help' | 'value'> {
  readonly range: Range;
  /** What may be typed, if that is more than the slider's range. */
  readonly limits?: readonly [least: number, most: number];
  /** Whether there is something to reset. */
  readonly isSet: boolean;
  readonly set: (value: number | undefined, isDrag?: boolean) => void;
}

function numberField(store: Store, { range, limits, isSet, set, ...field }: NumberField): Field {
  const [least, most] = limits ?? range;
  const read = (text: string): number => Number(text.replace(',', '.').replace(/\s*(px|%)$/i, ''));
  const control = { kind: 'slider', range, unit: '', scale: 1 } as const;
  return checked(
    store,
    {
      ...field,
      control,
      text: isSet ? `${field.value}` : undefined,
      set: (text, isDrag) => set(text ? read(text) : undefined, isDrag),
    },
    (text) => (read(text) >= least && read(text) <= most ? undefined : `expected a number from ${least} to ${most}`),
  );
}

const wholePx = (px: number | undefined): number | undefined =>
  px && isSize(Math.round(px)) ? Math.round(px) : undefined;

export function plainStackFields(store: Store): Field[] {
  const { design } = store.state;
  const { shape, heightPx, background } = design;
  const setAttributes = (label: string, attributes: Attributes, isDrag?: boolean): void =>
    stackEditor(store, label)({ attributes }, isDrag);
  const defaultHeightPx = shape ? shaped(shape).heightPx : DEFAULT_HEIGHT_PX;
  const amount = amountOf(design);
  const inputs = inputsOf(design);
  const otherInputs = inputs.filter((input) => !(input in INPUT_LABELS));
  return [
    {
      id: 'set-moves-with',
      label: 'Moves with',
      help: 'A mouse or a finger, a phone’s tilt, the page’s scroll, or no input at all.',
      control: { kind: 'flags', words: [...Object.keys(INPUT_LABELS), ...otherInputs], labels: INPUT_LABELS },
      text: undefined,
      value: inputs.join(' '),
      set: (text = 'none') => setAttributes('what moves it', withInputs(design, text)),
    },
    numberField(store, {
      id: 'set-amount',
      label: 'Amount',
      help: 'How much everything moves, in percent.',
      range: [0, mostAmountOf(design), 5],
      value: amount,
      isSet: amount !== 100,
      set: (percent = 100, isDrag) => setAttributes('amount', withAmount(design, percent), isDrag),
    }),
    {
      id: 'set-feel',
      label: 'Feel',
      help: '',
      control: { kind: 'choice', words: Object.keys(FEELS) },
      text: undefined,
      value: feelOf(design),
      set: (feel) => setAttributes('feel', withFeel(design, feel as Feel)),
    },
    numberField(store, {
      id: 'set-height',
      label: shape ? 'Greatest height' : 'Height',
      help: shape ? 'In px. It keeps its shape, and shrinks to fit the page.' : 'In px. It is as wide as the page.',
      range: [160, 800, 10],
      limits: [1, LARGEST_SIZE_PX],
      value: heightPx,
      isSet: heightPx !== defaultHeightPx,
      set: (px, isDrag) => stackEditor(store, 'height')({ heightPx: wholePx(px) ?? defaultHeightPx }, isDrag),
    }),
    {
      id: 'set-background',
      label: 'Page colour',
      help: 'Only the downloaded page has it.',
      control: { kind: 'colour', words: [] },
      text: background,
      value: background ?? DEFAULT_BACKGROUND,
      set: (colour, isDrag) => stackEditor(store, 'page colour')({ background: colour }, isDrag),
    },
  ];
}

export function depthField(store: Store, layer: Layer): Field {
  const { design } = store.state;
  const { id, map, autoDepth, attributes } = layer;
  function reset(): void {
    const changes = map
      ? { attributes: withAttribute(attributes, 'strength', undefined) }
      : { autoDepth: 'order' as const };
    store.edit(withAutoDepths(withLayer(design, id, changes)), { label: 'reset depth' });
  }
  const flatHelp = autoDepth
    ? 'It follows the order of layers until you set it.'
    : 'Reset it to follow the order of layers.';
  return numberField(store, {
    id: 'set-depth',
    label: 'Depth',
    help: map
      ? 'How far the near parts stand out.'
      : `At 0 it is far away and still; closer, it moves more. ${flatHelp}`,
    range: [0, 100, 1],
    limits: [0, 1000],
    value: depthOf(layer),
    isSet: map ? 'strength' in attributes : !autoDepth,
    set: (depth, isDrag) =>
      depth === undefined ? reset() : layerEditor(store, layer, 'depth')(atDepth(layer, depth), isDrag),
  });
}

/** A picture with a place is sized about its middle, and moved by it. */
function placementFields(store: Store, layer: Layer, { left, top, width }: Placement): Field[] {
  const { design } = store.state;
  const size = sizeOf(layer.picture);
  const { shape } = design;
  // A layer of a layered file is not measured, so it is moved by its top edge.
  const heightPerWidth = size && shape ? (size.height / size.width) * (shape.width / shape.height) : 0;
  const [across, down] = [left + width / 2, top + (width * heightPerWidth) / 2];
  function field(label: string, value: number, range: Range, place: (to: number) => [number, number, number]): Field {
    function set(to: number | undefined, isDrag?: boolean): void {
      if (to === undefined)
        return store.edit(arranged(withLayer(design, layer.id, { autoLayout: true })), { label: 'reset place' });
      const [x, y, newWidth] = place(to);
      const placement = newPlacement(x - newWidth / 2, y - (newWidth * heightPerWidth) / 2, newWidth);
      layerEditor(store, layer, label.toLowerCase())({ placement, autoLayout: undefined }, isDrag);
    }
    const isSet = Boolean(size && !layer.autoLayout);
    const limits = [label === 'Size' ? 0.1 : -500, 500] as const;
    return numberField(store, {
      id: `set-${label.toLowerCase()}`,
      label,
      help: '',
      range,
      limits,
      value: Number(value.toFixed(1)),
      isSet,
      set,
    });
  }
  return [
    field('Size', width, [2, 150, 0.5], (to) => [across, down, to]),
    field('Across', across, [-10, 110, 0.5], (to) => [to, down, width]),
    field('Down', down, [-10, 110, 0.5], (to) => [across, to, width]),
  ];
}

function sizeFields(store: Store, layer: Layer): Field[] {
  const placement = placementOf(layer);
  if (placement) return placementFields(store, layer, placement);
  if (isOn(layer.attributes.cover)) return [];
  const { widthPx } = layer;
  return [
    numberField(store, {
      id: 'set-width',
      label: 'Width',
      help: 'In px, if not the image’s own.',
      range: [20, 1000, 5],
      limits: [1, LARGEST_SIZE_PX],
      value: widthPx ?? sizeOf(layer.picture)?.width,
      isSet: widthPx !== undefined,
      set: (px, isDrag) => layerEditor(store, layer, 'width')({ widthPx: wholePx(px), autoLayout: undefined }, isDrag),
    }),
  ];
}

/** All but the depth, which comes before the photo's panel. */
export function plainLayerFields(store: Store, layer: Layer): Field[] {
  const { alt, blend, opacity, map } = layer;
  const description: Field = {
    id: 'set-alt',
    label: 'Description',
    help: 'What a screen reader says. Leave it empty for decoration.',
    control: { kind: 'text', words: [] },
    text: alt || undefined,
    value: '',
    set: (text = '') => layerEditor(store, layer, 'description')({ alt: plainText(text) }),
  };
  if (map) return [description];
  return [
    ...sizeFields(store, layer),
    numberField(store, {
      id: 'set-opacity',
      label: 'Opacity',
      help: '',
      range: [0, 1, 0.01],
      value: opacity ?? 1,
      isSet: opacity !== undefined,
      set: (value, isDrag) => layerEditor(store, layer, 'opacity')({ opacity: value }, isDrag),
    }),
    {
      id: 'set-blend',
      label: 'Blend',
      help: '',
      control: { kind: 'select', words: [...BLENDS] },
      text: blend,
      value: blend ?? 'normal',
      set: (text) =>
        layerEditor(store, layer, 'blend')({ blend: BLENDS.find((other) => other === text && other !== 'normal') }),
    },
    description,
  ];
}
