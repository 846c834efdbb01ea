// Ties each control to the part of the design that it edits.
import { STACK_PRESETS } from '../../../src/internal/attributes.js';
import { BLEED_PERCENT } from '../artwork/bleed.js';
import { problemWith } from '../design/check-value.js';
import { controlFor, EXAMPLES, type Control, type Range } from './control-kinds.js';
import type { Field } from './controls.js';
import {
  BLENDS,
  isSize,
  LARGEST_SIZE_PX,
  plainText,
  withAttribute,
  type Design,
  type Layer,
} from '../design/design.js';
import { fitOf, followsScroll } from '../design/layout.js';
import type { Setting } from '../design/manifest.js';
import { valueInUse } from './preview.js';
import { DEFAULT_DESIGN } from '../design/samples.js';
import type { Store } from '../state/store.js';

/** A preset or a `cover` layer changes the defaults of these, so even the manifest's default must be written out. */
const SHIFTING_DEFAULTS = new Set(['clip', ...Object.values(STACK_PRESETS).flatMap(Object.keys)]);

/** Where the playground does more with an attribute than the reference says. */
const HELP: Readonly<Record<string, string>> = {
  drive: 'Any signal to any target, by a factor or through `stops()`. The field’s list has examples.',
  fit: '`contain` shrinks pictures to the stack’s width, and `cover` makes every layer fill it.',
  'scroll-subject': 'Any id pins the stack in a tall section of that id, whose scrolling is measured instead.',
};

function helpFor(design: Design, { name, description }: Setting): string {
  // The playground writes attributes, so a closing remark on the property is of no use here.
  const help = HELP[name] ?? description.split(' The property ')[0]!;
  return name.startsWith('scroll-') && !followsScroll(design) ? `${help} First add \`scroll\` to the inputs.` : help;
}

/** Lets only text without a problem through to the field's `set`. */
function checked(store: Store, field: Field, check: (text: string) => string | undefined): Field {
  const { refusal } = store.state;
  return {
    ...field,
    ...(refusal?.fieldId === field.id && { text: refusal.text, problem: refusal.problem }),
    set(typed) {
      const text = typed && plainText(typed);
      const problem = text && check(text);
      if (text && problem) store.update({ refusal: { fieldId: field.id, text, problem } });
      else field.set(text);
    },
  };
}

/** A layer of an artwork grows with the stack, and so does its travel. Beyond the bleed, its edge would show. */
const TRAVEL_IN_ARTWORK: Control = { kind: 'slider', range: [-BLEED_PERCENT, BLEED_PERCENT, 0.1], unit: '%', scale: 1 };
const TRAVELS = new Set(['x-offset', 'y-offset']);

/** An attribute of `layer`, or of the stack if there is none. */
export function attributeField(store: Store, layer: Layer | undefined, setting: Setting): Field {
  const { name, fieldName } = setting;
  const { attributes } = layer ?? store.state.design;
  const control = layer?.placement && TRAVELS.has(name) ? TRAVEL_IN_ARTWORK : controlFor(setting);

  function set(text: string | undefined): void {
    const isChoice = control.kind === 'switch' || control.kind === 'select';
    const mayShift = SHIFTING_DEFAULTS.has(fieldName) || (name === 'cover' && fitOf(store.state.design) === 'cover');
    const isDefault = isChoice && !mayShift && text === setting.default?.replaceAll("'", '');
    const written = isDefault ? undefined : control.kind === 'switch' && text === 'true' ? '' : text;
    const changes = { attributes: withAttribute(attributes, name, written) };
    if (layer) store.editLayer(layer.id, changes);
    else store.editStack(changes);
  }

  const inUse = valueInUse(layer, fieldName);
  // An amount that may stand bare, such as `glare`, is false until it is set.
  const value = control.kind === 'slider' && inUse === false ? 0 : inUse;
  const field = {
    id: `set-${name}`,
    label: name,
    help: helpFor(store.state.design, setting),
    examples: EXAMPLES[name],
    control,
    text: attributes[name],
    value,
    set,
  };
  return checked(store, field, (text) => problemWith(layer?.tag ?? 'xl-stack', name, text));
}

function sizeField(
  store: Store,
  field: Pick<Field, 'label' | 'help' | 'text' | 'value'>,
  range: Range,
  setPx: (px: number | undefined) => void,
): Field {
  const read = (text: string): number => Number(text.replace(/px$/i, ''));
  const control = { kind: 'slider', range, unit: '', scale: 1 } as const;
  const set = (text: string | undefined): void => setPx(text ? read(text) : undefined);
  return checked(store, { ...field, id: `set-${field.label}`, control, set }, (text) =>
    isSize(read(text)) ? undefined : `expected a whole number of px from 1 to ${LARGEST_SIZE_PX}`,
  );
}

export function heightField(store: Store): Field {
  const { heightPx: value, shape } = store.state.design;
  const text = value === DEFAULT_DESIGN.heightPx ? undefined : `${value}`;
  const help = shape
    ? 'The most that it grows to, in px. It keeps its shape, and shrinks to fit what holds it.'
    : 'In px. The stack is as wide as what holds it.';
  return sizeField(
    store,
    { label: 'height', help, text, value },
    [160, 800, 10],
    (heightPx = DEFAULT_DESIGN.heightPx) => store.editStack({ heightPx }),
  );
}

export function widthField(store: Store, { id, widthPx: value }: Layer): Field {
  const help = 'The image’s width in px, if not its own. `cover` overrides it.';
  return sizeField(store, { label: 'width', help, text: value?.toString(), value }, [20, 1000, 5], (widthPx) =>
    store.editLayer(id, { widthPx }),
  );
}

export function altField(store: Store, { id, alt }: Layer): Field {
  return {
    id: 'set-alt',
    label: 'alt',
    help: 'What a screen reader says. Leave it empty for decoration.',
    control: { kind: 'text', words: [] },
    text: alt || undefined,
    value: '',
    set: (text = '') => store.editLayer(id, { alt: plainText(text) }),
  };
}

export function tagField(store: Store, { id, tag }: Layer): Field {
  return {
    id: 'set-element',
    label: 'element',
    help: 'An `x-layer` follows tilt and a `p-layer` the pointer. The stack says whether they share.',
    control: { kind: 'select', words: ['x-layer', 'p-layer'] },
    text: undefined,
    value: tag,
    set: (text) => store.editLayer(id, { tag: text === 'p-layer' ? text : 'x-layer' }),
  };
}

export function blendField(store: Store, { id, blend }: Layer): Field {
  return {
    id: 'set-blend',
    label: 'blend',
    help: 'How its colours mix with the layers behind it.',
    control: { kind: 'select', words: [...BLENDS] },
    text: blend,
    value: blend ?? 'normal',
    set: (text) => store.editLayer(id, { blend: BLENDS.find((other) => other === text && other !== 'normal') }),
  };
}

export function opacityField(store: Store, { id, opacity }: Layer): Field {
  const read = (text: string): number => Number(text.replace(',', '.'));
  const field: Field = {
    id: 'set-opacity',
    label: 'opacity',
    help: 'From 0, which hides it, to 1.',
    control: { kind: 'slider', range: [0, 1, 0.01], unit: '', scale: 1 },
    text: opacity?.toString(),
    value: opacity ?? 1,
    set: (text) => store.editLayer(id, { opacity: text ? read(text) : undefined }),
  };
  return checked(store, field, (text) =>
    read(text) >= 0 && read(text) <= 1 ? undefined : 'expected a number from 0 to 1',
  );
}
