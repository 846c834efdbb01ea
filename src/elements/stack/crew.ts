import { compile, makeFormula, type Formula, type Phase } from '../../pose/formula.js';
import type { PresetSettings } from '../../pose/presets.js';
import type { Channel } from '../../pose/signals.js';
import { LiveSheet } from '../../shared/live-sheet.js';
import { arrange, PRESET_ATTRIBUTES, presetFor } from './arrangement.js';
import type { Follower, Leader } from '../../engine/membership.js';
import type { PoseFrame } from '../../engine/pose-controller.js';
import { bindingsFor, PoseProperties } from '../../engine/pose-properties.js';
import type { StackSettings } from './settings.js';

const INTERACTIVE = 'a[href],button,input,select,textarea,summary,[tabindex],[controls]';

/** Plain children are styled from the stack's own sheet, so that their attributes stay as the author left them. */
function selectorOf(child: Element): string {
  return `::slotted(:nth-child(${[...(child.parentNode?.children ?? [])].indexOf(child) + 1}))`;
}

/** Everything that one stack moves: its followers, and the plain children that a preset makes layers of. */
export class Crew implements Leader {
  readonly element: StackSettings;
  /** What the layers need, as of the last `arrange`. */
  channels: Channel[] = [];
  hasCover = false;

  readonly #frame: () => PoseFrame;
  readonly #followers = new Set<Follower>();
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

  join(follower: Follower): void {
    this.#followers.add(follower);
    follower.draw(this.#frame());
    if (follower.place) this.refresh();
  }

  leave(follower: Follower): void {
    this.#followers.delete(follower);
    if (follower.place) this.refresh();
  }

  refresh(): void {
    this.element.requestUpdate();
  }

  /** Gives each layer and plain child its place. */
  arrange(children: Element[]): void {
    const stack = this.element;
    const travel = [stack.scaleHorizontal, stack.scaleVertical] as const;
    const layers = new Map(
      [...this.#followers].filter(({ place }) => place).map((each) => [each.element as Element, each]),
    );
    const { items, paragraphs } = arrange(children, new Set(layers.keys()));
    const presets = new Map(items.map((item, position) => [item, presetFor(stack as PresetSettings, items, position)]));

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
      this.#properties.push(
        new PoseProperties(stack, [
          { property: '--xl-pose-x', key: 'x' },
          { property: '--xl-pose-y', key: 'y' },
        ]),
      );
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
    for (const follower of this.#followers) follower.draw(frame);
    for (const properties of this.#properties) properties.draw(frame);
    if (frame.phase === 'held') this.#styleObserver?.takeRecords();
  }

  /** Stops the layers in front of a link or a control from swallowing its clicks. */
  letClicksThrough(): void {
    const control = this.element.querySelector(INTERACTIVE);
    if (!control) return;
    for (const follower of this.#followers) {
      if (control.compareDocumentPosition(follower.element) === control.DOCUMENT_POSITION_FOLLOWING) {
        follower.letClicksThrough?.();
      }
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
    for (const { element } of [...this.#followers, ...this.#properties]) {
      this.#styleObserver.observe(element, { attributeFilter: ['style'] });
    }
  }
}
