import type { PoseFrame } from '../../engine/pose-frame.js';
import { bindingsFor, PoseProperties, type Binding } from '../../engine/pose-properties.js';
import type { Stack, StackMember } from '../../engine/stack-registry.js';
import { compile, makeFormula, type Formula, type Phase } from '../../pose/formula.js';
import { DEFAULT_PRESET_SETTINGS } from '../../pose/presets.js';
import type { Channel } from '../../pose/signals.js';
import { LiveSheet } from '../../shared/live-sheet.js';
import { readSettings } from '../../shared/setting.js';
import { arrange, PRESET_ATTRIBUTES, presetFor } from './arrangement.js';
import type { StackSettings } from './settings.js';

const BROADCAST: Binding[] = [
  { property: '--xl-pose-x', key: 'x' },
  { property: '--xl-pose-y', key: 'y' },
];
const INTERACTIVE = 'a[href],button,input,select,textarea,summary,[tabindex],[controls]';

/** Plain children are styled from the stack's own sheet, so that their attributes stay as the author left them. */
function selectorOf(child: Element): string {
  const siblings = [...(child.parentNode?.children ?? [])];
  return `::slotted(:nth-child(${siblings.indexOf(child) + 1}))`;
}

/** Everything that one stack moves: its members, and the plain children that a preset makes layers of. */
export class Members implements Stack {
  readonly element: StackSettings;
  /** What the layers need, as of the last `arrange`. */
  channels: Channel[] = [];
  hasCover = false;

  readonly #frame: () => PoseFrame;
  readonly #members = new Set<StackMember>();
  readonly #sheet = new LiveSheet();
  #plain: [selector: string, formula: Formula][] = [];
  #properties: PoseProperties[] = [];
  #fixedRules = '';
  #phase: Phase | undefined;
  #presetObserver: MutationObserver | undefined;
  #styleObserver: MutationObserver | undefined;

  constructor(stack: StackSettings, frame: () => PoseFrame) {
    this.element = stack;
    this.#frame = frame;
  }

  join(member: StackMember): void {
    this.#members.add(member);
    member.draw(this.#frame());
    if (member.place) this.refresh();
  }

  leave(member: StackMember): void {
    this.#members.delete(member);
    if (member.place) this.refresh();
  }

  refresh(): void {
    this.element.requestUpdate();
  }

  /** Gives each layer and plain child its place. */
  arrange(children: Element[]): void {
    const stack = this.element;
    const travel = [stack.scaleHorizontal, stack.scaleVertical] as const;
    const layers = new Map<Element, StackMember>();
    for (const member of this.#members) if (member.place) layers.set(member.element, member);
    const { items, paragraphs } = arrange(children, new Set(layers.keys()));
    const settings = readSettings(stack, DEFAULT_PRESET_SETTINGS);
    const presets = new Map(items.map((item, position) => [item, presetFor(settings, item, position, items.length)]));

    const needs = [...layers].map(([element, layer]) =>
      layer.place?.({ defaults: presets.get(element) ?? {}, travel, isNested: !presets.has(element) }),
    );
    this.channels = [...new Set(needs.flatMap((need) => need?.channels ?? []))];
    this.hasCover = needs.some((need) => need?.covers);

    for (const properties of this.#properties) properties.clear();
    this.#plain = [];
    this.#properties = [];
    for (const [item, defaults] of presets) {
      if (!defaults || layers.has(item)) continue;
      this.#plain.push([selectorOf(item), makeFormula(defaults, travel)]);
      this.#properties.push(new PoseProperties(item as HTMLElement, bindingsFor([])));
    }
    this.#fixedRules = paragraphs.map((paragraph) => `${selectorOf(paragraph)}{display:contents!important}`).join('');
    if (stack.broadcast) {
      this.#fixedRules += ':host{--xl-pose-x:0;--xl-pose-y:0}';
      this.#properties.push(new PoseProperties(stack, BROADCAST));
    }

    this.stopObserving();
    if (stack.preset !== 'none' && stack.isConnected) {
      this.#presetObserver ??= new MutationObserver(() => this.refresh());
      for (const item of items) this.#presetObserver.observe(item, { attributeFilter: PRESET_ATTRIBUTES });
    }
  }

  /** Finishes `arrange`, once the stack knows whether it clips. */
  restyle(): void {
    if (this.element.clip) this.#fixedRules += ':host{overflow:hidden;overflow:clip}';
    this.#phase = undefined;
    this.draw(this.#frame());
  }

  draw(frame: PoseFrame): void {
    if (frame.phase !== this.#phase) this.#enter(frame.phase);
    for (const member of this.#members) member.draw(frame);
    for (const properties of this.#properties) properties.draw(frame);
    if (frame.phase === 'held') this.#styleObserver?.takeRecords();
  }

  /** Stops the layers in front of a link or a control from swallowing its clicks. */
  letClicksThrough(): void {
    const control = this.element.querySelector(INTERACTIVE);
    if (!control) return;
    for (const member of this.#members) {
      const isInFront = control.compareDocumentPosition(member.element) === Node.DOCUMENT_POSITION_FOLLOWING;
      if (isInFront) member.letClicksThrough?.();
    }
  }

  stopObserving(): void {
    this.#presetObserver?.disconnect();
    this.#styleObserver?.disconnect();
  }

  #enter(phase: Phase): void {
    const stack = this.element;
    this.#phase = phase;
    const rules = this.#plain.map(([selector, formula]) => `${selector}{${compile(formula, phase)}}`);
    this.#sheet.write(stack.shadowRoot as ShadowRoot, this.#fixedRules + rules.join(''));

    this.#styleObserver?.disconnect();
    if (phase !== 'held' || !stack.isConnected) return;
    // A framework that binds `style` wipes the pose, and no frame is coming to put it back.
    this.#styleObserver ??= new MutationObserver(() => this.draw(this.#frame()));
    for (const { element } of [...this.#members, ...this.#properties]) {
      this.#styleObserver.observe(element, { attributeFilter: ['style'] });
    }
  }
}
