import type { PoseFrame } from '../../engine/pose-frame.js';
import type { LayerContext, Stack, StackMember } from '../../engine/stack-registry.js';
import type { Phase } from '../../pose/declarations.js';
import type { Formula } from '../../pose/formula.js';
import type { PresetSettings } from '../../pose/presets.js';
import type { Channel } from '../../pose/signals.js';
import type { ControllerHost } from '../../engine/activity.js';
import { arrange, PRESET_ATTRIBUTES, presetFor } from './arrangement.js';
import { Content3d } from './content-3d.js';
import { PlainChild } from './plain-child.js';

const INTERACTIVE = 'a[href],button,input,select,textarea,summary,[tabindex],[controls]';

export interface MemberSettings extends PresetSettings {
  readonly travel: Formula['travel'];
  readonly intensity: number;
  readonly isDirect: boolean;
  /** Each plain child acts as a `cover` layer. */
  readonly covers: boolean;
}

/** What the stack has to know of its members, once they are arranged. */
export interface MemberSummary {
  /** The channels that layers read. */
  readonly channels: Channel[];
  readonly hasCover: boolean;
  readonly moving: Element[];
  readonly stillChildren: Element[];
  readonly paragraphs: Element[];
}

/** Everything that one stack moves: the elements that have joined it, and its plain children. */
export class Members implements Stack {
  readonly element: ControllerHost;

  readonly #frame: () => PoseFrame;
  readonly #redraw: () => void;
  readonly #joined = new Set<StackMember>();
  readonly #content3d: Content3d;
  #plain = new Map<Element, PlainChild>();
  #phase: Phase | undefined;
  #presetObserver: MutationObserver | undefined;
  #styleObserver: MutationObserver | undefined;

  constructor(stack: ControllerHost, frame: () => PoseFrame, redraw: () => void) {
    this.element = stack;
    this.#frame = frame;
    this.#redraw = redraw;
    this.#content3d = new Content3d(stack, () => this.refresh());
  }

  /** An extrusion, a scene or a material draws from script, and so needs every frame. */
  get areAllLayers(): boolean {
    return [...this.#joined].every((member) => member.place);
  }

  join(member: StackMember): void {
    const frame = this.#frame();
    this.#joined.add(member);
    member.draw(frame);
    if (member.place || frame.animation) this.refresh();
  }

  leave(member: StackMember): void {
    this.#joined.delete(member);
    if (member.place) this.refresh();
  }

  refresh(): void {
    this.element.requestUpdate();
  }

  /** Gives each layer and plain child its preset values and the stack's settings. */
  arrange(children: Element[], settings: MemberSettings): MemberSummary {
    const { travel, intensity, isDirect, covers } = settings;
    const layers = new Map<Element, StackMember>();
    for (const member of this.#joined) if (member.place) layers.set(member.element, member);
    const { items, paragraphs } = arrange(children, new Set(layers.keys()));
    const presets = new Map(items.map((item, position) => [item, presetFor(settings, item, position, items.length)]));

    const contextOf = (element: Element): Omit<LayerContext, 'defaults' | 'isNested'> => ({
      travel,
      intensity,
      isDirect,
      has3dContent: this.#content3d.found.has(element),
    });
    const channels = new Set<Channel>();
    const moving: Element[] = [];
    let hasCover = covers;
    for (const [element, layer] of layers) {
      const defaults = presets.get(element) ?? {};
      const needs = layer.place?.({ ...contextOf(element), defaults, isNested: !presets.has(element) });
      for (const channel of needs?.channels ?? []) channels.add(channel);
      if (needs?.channels.length) moving.push(element);
      hasCover ||= !!needs?.covers;
    }

    const previous = this.#plain;
    const stillChildren: Element[] = [];
    this.#plain = new Map();
    for (const [item, defaults] of presets) {
      if (layers.has(item)) continue;
      const context = { ...contextOf(item), defaults: defaults ?? {}, covers };
      const kept = previous.get(item);
      previous.delete(item);
      const isUnchanged = kept && JSON.stringify(kept.context) === JSON.stringify(context);
      if (!isUnchanged) kept?.stop();
      if (defaults || covers)
        this.#plain.set(item, isUnchanged ? kept : new PlainChild(item as HTMLElement, this.element, context));
      (this.#plain.get(item)?.moves ? moving : stillChildren).push(item);
    }
    for (const child of previous.values()) child.stop();

    this.#presetObserver?.disconnect();
    for (const item of settings.preset === 'none' ? [] : items) {
      this.#presetObserver ??= new MutationObserver(() => this.refresh());
      this.#presetObserver.observe(item, { attributeFilter: PRESET_ATTRIBUTES });
    }
    this.#content3d.watch([...layers.keys(), ...this.#plain.keys()]);
    this.#phase = undefined;
    return { channels: [...channels], hasCover, moving, stillChildren, paragraphs };
  }

  draw(frame: PoseFrame): void {
    for (const member of this.#joined) member.draw(frame);
    for (const child of this.#plain.values()) child.draw(frame);
    if (frame.phase !== this.#phase) this.#enter(frame.phase);
    if (frame.phase === 'held') this.#styleObserver?.takeRecords();
  }

  /** Stops the layers in front of a link or a control from swallowing its clicks. */
  letClicksThrough(): void {
    const control = this.element.querySelector(INTERACTIVE);
    if (!control) return;
    const inOrder = [...this.element.querySelectorAll('*')];
    const inFront = new Set(inOrder.slice(inOrder.indexOf(control)));
    for (const member of this.#joined) {
      if (inFront.has(member.element) && !control.contains(member.element)) member.letClicksThrough?.();
    }
  }

  /** Restores the plain children, for a stack that has left the page. */
  stop(): void {
    this.#content3d.stop();
    this.#presetObserver?.disconnect();
    this.#styleObserver?.disconnect();
    for (const child of this.#plain.values()) child.stop();
    this.#plain.clear();
  }

  #enter(phase: Phase): void {
    // Nothing reports a change of style, so each movement that starts from rest looks for one.
    if (this.#phase === 'rest' && phase === 'moving') this.#content3d.read();
    this.#phase = phase;
    this.#styleObserver?.disconnect();
    if (phase !== 'held' || !this.element.isConnected) return;
    // A framework that binds `style` wipes the pose, and no frame is coming to put it back.
    this.#styleObserver ??= new MutationObserver(() => this.#redraw());
    for (const { element } of [this, ...this.#joined, ...this.#plain.values()]) {
      this.#styleObserver.observe(element, { attributeFilter: ['style'] });
    }
  }
}
