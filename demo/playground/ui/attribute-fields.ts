// A field for each attribute in the manifest.
import { STACK_PRESETS } from '../../../src/internal/attributes.js';
import { BLEED_PERCENT } from '../artwork/bleed.js';
import { problemWith } from '../design/check-value.js';
import { withAttribute, type Design, type Layer } from '../design/design.js';
import { fitOf, followsScroll } from '../design/layout.js';
import type { Setting } from '../design/manifest.js';
import { valueInUse } from '../preview/frame.js';
import type { Store } from '../state/store.js';
import { controlFor, EXAMPLES, type Control } from './control-kinds.js';
import type { Field } from './controls.js';
import { checked, layerEditor, stackEditor } from './field-edits.js';

/** A preset or a `cover` layer changes the defaults of these, so even the manifest's default must be written out. */
const SHIFTING_DEFAULTS = new Set(['clip', ...Object.values(STACK_PRESETS).flatMap(Object.keys)]);

/** Where the playground does more with an attribute than the reference says. */
const HELP: Readonly<Record<string, string>> = {
  drive: 'Any signal to any target, by a factor or through `stops()`. The field’s list has examples.',
  fit: '`contain` shrinks pictures to the stack’s width, and `cover` makes every layer fill it.',
  'scroll-subject': 'Any id pins the stack in a tall section of that id, whose scrolling is measured instead.',
};

function helpFor(design: Design, { name, description }: Setting): string {
  const help = HELP[name] ?? description;
  return name.startsWith('scroll-') && !followsScroll(design) ? `${help} First add \`scroll\` to the inputs.` : help;
}

/** An offset in percent grows with the stack. Beyond the bleed, the edge of a layered file would show. */
const PERCENT_OFFSET: Control = { kind: 'slider', range: [-BLEED_PERCENT, BLEED_PERCENT, 0.1], unit: '%', scale: 1 };
const OFFSETS = new Set(['x-offset', 'y-offset']);

/** Setting an attribute by hand ends the guessing that would overwrite it. */
function endedGuesses(layer: Layer, name: string): Partial<Layer> {
  if (OFFSETS.has(name)) return { autoDepth: undefined };
  if (name !== 'cover') return {};
  // Without `cover` or a place, a picture would have its own size, however small the stack.
  const fillsStack = layer.autoLayout && !layer.placement && layer.attributes['x-offset']?.endsWith('%');
  return { autoLayout: undefined, ...(fillsStack && { placement: { left: 0, top: 0, width: 100 } }) };
}

/** An attribute of `layer`, or of the stack if there is none. */
export function attributeField(store: Store, layer: Layer | undefined, setting: Setting): Field {
  const { name, fieldName } = setting;
  const { attributes } = layer ?? store.state.design;
  const control =
    OFFSETS.has(name) && (layer?.placement || attributes[name]?.endsWith('%')) ? PERCENT_OFFSET : controlFor(setting);

  function set(text: string | undefined, isDrag?: boolean): void {
    const isChoice = control.kind === 'switch' || control.kind === 'select';
    const mayShift = SHIFTING_DEFAULTS.has(fieldName) || (name === 'cover' && fitOf(store.state.design) === 'cover');
    const isDefault = isChoice && !mayShift && text === setting.default?.replaceAll("'", '');
    const written = isDefault ? undefined : control.kind === 'switch' && text === 'true' ? '' : text;
    const changes = { attributes: withAttribute(attributes, name, written) };
    if (layer) layerEditor(store, layer, name)({ ...changes, ...endedGuesses(layer, name) }, isDrag);
    else stackEditor(store, name)(changes, isDrag);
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

export function tagField(store: Store, { id, tag }: Layer): Field {
  return {
    id: 'set-element',
    label: 'element',
    help: 'An `x-layer` follows tilt and a `p-layer` the pointer. The stack says whether they share.',
    control: { kind: 'select', words: ['x-layer', 'p-layer'] },
    text: undefined,
    value: tag,
    set: (text) => store.editLayer(id, { tag: text === 'p-layer' ? text : 'x-layer' }, { label: 'set element' }),
  };
}
