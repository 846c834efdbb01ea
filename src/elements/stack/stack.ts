import type { PropertyValues } from '@lit/reactive-element';
import { sensorHub, type SensorState } from '../../input/sensor-hub.js';
import type { InputReading, InputSource } from '../../input/source.js';
import { STACK_PRESETS } from '../../pose/presets.js';
import { snapshot, type Pose } from '../../pose/signals.js';
import { listen, type Stop } from '../../shared/listen.js';
import { overrideDefaults } from '../../shared/setting.js';
import { warn } from '../../shared/warn.js';
import { Crew } from './crew.js';
import { XlPoseEvent, XlSensorStateEvent } from './events.js';
import { registry } from '../../engine/membership.js';
import { PoseController } from '../../engine/pose-controller.js';
import { registerPoseProperties } from '../../engine/pose-properties.js';
import { StackSettings } from './settings.js';
import { styles } from './styles.js';

/**
 * Turns the pointer, touch, tilt, scrolling and more into one pose, which the layers inside it draw.
 *
 * @tag xl-stack
 * @slot - Layers and plain children, from back to front.
 * @cssprop --xl-pose-x - With `broadcast`, the pose's x, readable in every descendant.
 * @cssprop --xl-pose-y - With `broadcast`, the pose's y, readable in every descendant.
 * @fires {XlPoseEvent} xl-enter - A pointer has come into the pointer area.
 * @fires {XlPoseEvent} xl-exit - It has left.
 * @fires {XlPoseEvent} xl-move - The pose has changed; at most once a frame.
 * @fires {XlPoseEvent} xl-settle - The pose has stopped changing.
 * @fires {XlPoseEvent} xl-compensate - The present attitude has become neutral.
 * @fires {XlSensorStateEvent} xl-sensor-state - `sensorState` has changed.
 */
export class XlStack extends StackSettings {
  static override styles = styles;

  readonly #slot = document.createElement('slot');
  readonly #crew: Crew = new Crew(this, () => this.#controller);
  readonly #controller: PoseController = new PoseController(this, this, {
    draw: (frame) => this.#crew.draw(frame),
    onAwake: () => this.#crew.letClicksThrough(),
    notify: (type) => {
      if (type === 'xl-enter') this.#crew.letClicksThrough();
      this.dispatchEvent(new XlPoseEvent(type, this.pose));
    },
  });
  #stopSensorState: Stop | undefined;
  #stopAskOnTap: Stop | undefined;
  #announcedState: SensorState = 'waiting';
  #hasOwnTabStop = false;

  /** The smoothed pose: `x` and `y` as an `<x-layer>` gets them, and each signal. */
  get pose(): Readonly<Pose> {
    return snapshot(this.#controller.mix);
  }

  /** Whether tilt works and, if not, why. `active` only after a real reading. */
  get sensorState(): SensorState {
    return this.inputs.includes('sensors') ? sensorHub().state : 'off';
  }

  /** Adds a pose from code to the other inputs. `null` releases it. */
  setPose(pose: InputReading | null): void {
    const isPose = typeof pose === 'object' && Object.values(pose ?? {}).every((value) => Number.isFinite(value ?? 0));
    if (isPose) this.#controller.setPose(pose);
    else warn(this, 'setPose: expected finite numbers, as in { x: 1, y: 0 }, or null. Keeping the pose.');
  }

  /** Plugs in a source, such as a gamepad. Returns a function that removes it. */
  addInput(source: InputSource): () => void {
    const { inputs, sync } = this.#controller;
    if (typeof source?.read === 'function') inputs.added.add(source);
    else warn(this, 'addInput: expected an object with a read() method.');
    sync();
    return () => void (inputs.added.delete(source) && sync());
  }

  /** Makes the device's present attitude neutral. */
  recenter(): void {
    this.#controller.inputs.tilt.recenter();
  }

  /** Asks for sensor permission; call it in a click. Never rejects. One grant starts every stack. */
  async requestSensors(): Promise<SensorState> {
    if (this.sensorState !== 'off') await sensorHub().request();
    return this.sensorState;
  }

  override connectedCallback(): void {
    registerPoseProperties();
    registry().leaders.set(this, this.#crew);
    registry().reportMove();
    super.connectedCallback();
    this.#stopSensorState = sensorHub().stateChanges.subscribe(() => this.#announceSensorState());
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#crew.stopObserving();
    this.#stopSensorState?.();
    this.#stopAskOnTap = void this.#stopAskOnTap?.();
    registry().reportMove();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#slot);
    this.#slot.onslotchange = () => {
      registry().reportMove();
      this.requestUpdate();
    };
    return root;
  }

  protected override update(changes: PropertyValues): void {
    super.update(changes);
    const crew = this.#crew;
    const preset = STACK_PRESETS[this.preset];
    overrideDefaults<XlStack>(this, preset);
    crew.arrange(this.#slot.assignedElements({ flatten: true }));
    overrideDefaults<XlStack>(this, { ...preset, clip: crew.hasCover });
    crew.restyle();

    this.#controller.inputs.channels = crew.channels;
    this.#controller.sync();
    this.#syncTabStop();
    this.#stopAskOnTap = void this.#stopAskOnTap?.();
    if (this.askOnTap && this.isConnected) this.#stopAskOnTap = listen(this, 'click', this.#ask, { capture: true });
    this.#announceSensorState();
  }

  readonly #ask = (): void => {
    if (/needs-gesture|waiting/.test(this.sensorState)) void this.requestSensors();
  };

  #syncTabStop(): void {
    const needsOne = this.inputs.includes('keyboard');
    if (needsOne === this.#hasOwnTabStop || (needsOne && this.hasAttribute('tabindex'))) return;
    this.#hasOwnTabStop = needsOne;
    if (needsOne) this.tabIndex = 0;
    else this.removeAttribute('tabindex');
  }

  #announceSensorState(): void {
    const state = this.sensorState;
    if (state === this.#announcedState) return;
    this.#announcedState = state;
    this.dispatchEvent(new XlSensorStateEvent(state));
  }
}
