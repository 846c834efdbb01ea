import { unsafeCSS, type PropertyValues } from '@lit/reactive-element';
import { CoverGroup } from '../../draw/cover-group.js';
import { canAnimateLayers } from '../../engine/native-animation.js';
import type { PoseFrame } from '../../engine/pose-frame.js';
import { PoseProperties, registerPoseProperties, type Binding } from '../../draw/pose-properties.js';
import { DEFAULT_POSE_SETTINGS, hasInput } from '../../engine/settings.js';
import { StackController } from '../../engine/stack-controller.js';
import { stackRegistry } from '../../engine/stack-registry.js';
import { sensorHub, type SensorState } from '../../input/sensors/hub.js';
import type { InputReading, InputSource } from '../../input/source.js';
import type { ViewSource } from '../../pose/cover.js';
import { DEFAULT_PRESET_SETTINGS, STACK_PRESETS } from '../../pose/presets.js';
import { scrollViews } from '../../pose/scroll-views.js';
import { snapshot, type Pose } from '../../pose/signals.js';
import { setCustomState } from '../../shared/custom-states.js';
import { listen, type Unsubscribe } from '../../shared/listen.js';
import { LiveSheet } from '../../shared/live-sheet.js';
import { overrideDefaults, readSettings } from '../../shared/setting.js';
import { warnAboutTagsInSvg } from '../../shared/define.js';
import { warn } from '../../shared/warn.js';
import { paragraphRules } from './arrangement.js';
import { Containment } from './containment.js';
import { XlPoseEvent, XlSensorStateEvent } from './events.js';
import { applyFit, COVER } from './fit.js';
import { followIntensity } from '../../shared/intensity.js';
import { Members } from './members.js';
import { scrolledAxes } from './scrolled-axes.js';
import { StackSettings } from './settings.js';
import { BROADCAST, CLIP, styles } from './styles.js';
import { TabStop } from './tab-stop.js';

const STATES_WORTH_ASKING: SensorState[] = ['needs-gesture', 'waiting'];
const BROADCAST_BINDINGS: Binding[] = [
  { property: '--xl-pose-x', key: 'x' },
  { property: '--xl-pose-y', key: 'y' },
];

/**
 * Turns the pointer, touch, tilt, scrolling and more into one pose, which the layers inside it draw.
 *
 * @tag xl-stack
 * @slot - Layers and plain children, from back to front.
 * @cssprop --xl-pose-x - With `broadcast`, the pose's x, readable in every descendant.
 * @cssprop --xl-pose-y - With `broadcast`, the pose's y, readable in every descendant.
 * @cssstate still - Motion is off, through reduced motion, the visitor's switch or an `intensity` of 0.
 * @fires {XlPoseEvent} xl-enter - A pointer has come into the pointer area.
 * @fires {XlPoseEvent} xl-exit - The pointer has left the pointer area.
 * @fires {XlPoseEvent} xl-move - The pose has changed; at most once a frame.
 * @fires {XlPoseEvent} xl-settle - The pose has stopped changing.
 * @fires {XlPoseEvent} xl-compensate - The device's current orientation has become the neutral one.
 * @fires {XlSensorStateEvent} xl-sensor-state - `sensorState` has changed.
 */
export class XlStack extends StackSettings {
  static override styles = unsafeCSS(styles);

  readonly #slot = document.createElement('slot');
  readonly #members: Members = new Members(
    this,
    () => this.#controller,
    () => this.#draw(this.#controller),
  );
  readonly #controller: StackController = new StackController(this, {
    draw: (frame) => this.#draw(frame),
    canAnimate: () => this.direct && !this.broadcast && !this.#needsLoop && this.#members.areAllLayers,
    onSync: (mayMove, isAwake) => {
      this.#setStill(!mayMove);
      if (!isAwake) return;
      this.#members.letClicksThrough();
      this.#containment.check();
    },
    notify: (name) => {
      if (name === 'enter') this.#members.letClicksThrough();
      this.dispatchEvent(new XlPoseEvent(`xl-${name}`, this.pose));
    },
  });
  readonly #sheet = new LiveSheet();
  readonly #containment = new Containment(this);
  readonly #covers = CoverGroup.of(this);
  readonly #tabStop = new TabStop(this);
  #broadcast: PoseProperties | undefined;
  #moving: Element[] = [];
  #needsLoop = false;
  #isStill = false;
  #intensity = 1;
  #unsubscribeIntensity: Unsubscribe | undefined;
  #unsubscribeSensorState: Unsubscribe | undefined;
  #unsubscribeAskOnTap: Unsubscribe | undefined;
  #announcedState: SensorState = 'waiting';

  /** The smoothed pose: `x` and `y` as an `<x-layer>` gets them, and each signal. */
  get pose(): Readonly<Pose> {
    return snapshot(this.#controller.presentMix);
  }

  /** Whether tilt works and, if not, why. `active` only after a real reading. */
  get sensorState(): SensorState {
    return hasInput(this, 'sensors') ? sensorHub().state : 'off';
  }

  /** Adds a pose from code to the other inputs. `null` releases it. */
  setPose(pose: InputReading | null): void {
    const isPose = typeof pose === 'object' && Object.values(pose ?? {}).every((value) => Number.isFinite(value ?? 0));
    if (isPose) this.#controller.setPose(pose);
    else warn(this, 'setPose: expected finite numbers, as in { x: 1, y: 0 }, or null. Keeping the pose.');
    this.#syncCoverViews();
  }

  /** Plugs in a source, such as a gamepad. Returns a function that removes it. */
  addInput(source: InputSource): () => void {
    const { added } = this.#controller.inputs;
    if (typeof source?.read === 'function') added.add(source);
    else warn(this, 'addInput: expected an object with a read() method.');
    this.#configure();
    return () => {
      added.delete(source);
      this.#configure();
    };
  }

  /** Makes the device's current orientation the neutral one, at which there is no tilt. */
  recenter(): void {
    this.#controller.inputs.tilt.recenter();
  }

  /** Asks for sensor permission; call it in a click. Never rejects. One grant starts every stack. */
  async requestSensors(): Promise<SensorState> {
    if (this.sensorState !== 'off') await sensorHub().request();
    return this.sensorState;
  }

  override connectedCallback(): void {
    registerPoseProperties(this);
    // A clone carries the pose that its original had.
    for (const { property } of BROADCAST_BINDINGS) this.style.removeProperty(property);
    stackRegistry().leaders.set(this, this.#members);
    stackRegistry().reportMove();
    super.connectedCallback();
    this.#unsubscribeSensorState = sensorHub().stateChanges.subscribe(() => this.#announceSensorState());
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#members.stop();
    this.#containment.stop();
    this.#unsubscribeIntensity?.();
    this.#unsubscribeSensorState?.();
    this.#unsubscribeAskOnTap?.();
    stackRegistry().reportMove();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#slot);
    this.#slot.onslotchange = () => {
      stackRegistry().reportMove();
      this.requestUpdate();
    };
    return root;
  }

  /** The parser adds children one at a time, and arranging all of them after each would be O(n²). */
  protected override scheduleUpdate(): void | Promise<unknown> {
    if (!this.hasUpdated || this.ownerDocument.readyState !== 'loading') return super.scheduleUpdate();
    return new Promise((resolve) => {
      requestAnimationFrame(resolve);
      setTimeout(resolve);
    }).then(() => super.scheduleUpdate());
  }

  protected override update(changes: PropertyValues): void {
    applyFit(this, this.fit);
    super.update(changes);
    overrideDefaults<XlStack>(this, STACK_PRESETS[this.preset]);
    this.#configure();
    if (this.isConnected) this.#arrange();
    this.#tabStop.update(hasInput(this, 'keyboard'));
    this.#unsubscribeAskOnTap?.();
    const asksOnTap = this.askOnTap && this.isConnected && this.#intensity > 0;
    if (asksOnTap) this.#unsubscribeAskOnTap = listen(this, 'click', this.#ask, { capture: true });
    this.#announceSensorState();
  }

  #configure(): void {
    this.#unsubscribeIntensity?.();
    const { value, unsubscribe } = followIntensity(this, this.intensity, () => this.requestUpdate());
    this.#intensity = value;
    this.#unsubscribeIntensity = unsubscribe;
    this.#controller.configure({ ...readSettings(this, DEFAULT_POSE_SETTINGS), intensity: value });
    this.#syncCoverViews();
  }

  #setStill(isStill: boolean): void {
    if (isStill === this.#isStill) return;
    this.#isStill = isStill;
    setCustomState(this, 'still', isStill);
    // The author's CSS for this state may show a layer that had faded out, which must then take clicks again.
    this.requestUpdate();
  }

  /** While the pose is locked to the scroll, `cover` layers need to hide only the gaps that come into view. */
  #syncCoverViews(): void {
    const { isLockedToScroll, scroll } = this.#controller;
    const covers = this.#covers;
    if (isLockedToScroll || covers.views) covers.remeasure();
    covers.views = isLockedToScroll ? this.#scrollViews : undefined;
    scroll.onRampChange = isLockedToScroll ? () => covers.remeasure() : undefined;
  }

  readonly #scrollViews: ViewSource = (stopLevels) => {
    const axes = scrolledAxes(this, this.#controller.scroll);
    return axes && scrollViews(axes, stopLevels, { response: this.response, intensity: this.#intensity });
  };

  #arrange(): void {
    const children = this.#slot.assignedElements({ flatten: true });
    const covers = this.fit === 'cover';
    warnAboutTagsInSvg(this, 'x-layer,p-layer');
    const { channels, hasCover, moving, stillChildren, paragraphs } = this.#members.arrange(children, {
      ...readSettings(this, DEFAULT_PRESET_SETTINGS),
      travel: [this.scaleHorizontal, this.scaleVertical],
      intensity: this.#intensity,
      isDirect: this.direct,
      covers,
    });
    overrideDefaults<XlStack>(this, { ...STACK_PRESETS[this.preset], clip: hasCover });
    const rules = [
      paragraphRules(paragraphs, children),
      covers && COVER,
      this.clip && CLIP,
      this.broadcast && BROADCAST,
    ];
    this.#sheet.write(this.renderRoot as ShadowRoot, rules.filter(Boolean).join(''));
    this.#containment.configure(moving.length > 0 && !this.clip, stillChildren);
    this.#covers.isAligned = this.aligned;
    this.#covers.scheduleScales();
    this.#moving = moving;
    this.#broadcast?.clear();
    this.#broadcast = this.broadcast ? new PoseProperties(this, BROADCAST_BINDINGS) : undefined;
    this.#draw(this.#controller);
    this.#controller.inputs.channels = channels;
    this.#controller.sync();
  }

  #draw(frame: PoseFrame): void {
    this.#broadcast?.draw(frame);
    this.#members.draw(frame);
    if (frame.animation && !canAnimateLayers(this.#moving)) {
      this.#needsLoop = true;
      this.requestUpdate();
    }
  }

  readonly #ask = (): void => {
    if (STATES_WORTH_ASKING.includes(this.sensorState)) void this.requestSensors();
  };

  #announceSensorState(): void {
    const state = this.sensorState;
    if (state === this.#announcedState) return;
    this.#announcedState = state;
    this.dispatchEvent(new XlSensorStateEvent(state));
  }
}
