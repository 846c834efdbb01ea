import type { PropertyValues } from '@lit/reactive-element';
import { PoseController } from '../../engine/pose-controller.js';
import { registerPoseProperties } from '../../engine/pose-properties.js';
import { DEFAULT_POSE_SETTINGS, hasInput } from '../../engine/settings.js';
import { stackRegistry } from '../../engine/stack-registry.js';
import { sensorHub, type SensorState } from '../../input/sensor-hub.js';
import type { InputReading, InputSource } from '../../input/source.js';
import { STACK_PRESETS } from '../../pose/presets.js';
import { snapshot, type Pose } from '../../pose/signals.js';
import { listen, type Stop } from '../../shared/listen.js';
import { overrideDefaults, readSettings } from '../../shared/setting.js';
import { warn } from '../../shared/warn.js';
import { XlPoseEvent, XlSensorStateEvent } from './events.js';
import { Members } from './members.js';
import { StackSettings } from './settings.js';
import { styles } from './styles.js';

const STATES_WORTH_ASKING: SensorState[] = ['needs-gesture', 'waiting'];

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
  readonly #members: Members = new Members(this, () => this.#controller);
  readonly #controller: PoseController = new PoseController(this, {
    draw: (frame) => this.#members.draw(frame),
    onAwake: () => this.#members.letClicksThrough(),
    notify: (happening) => {
      if (happening === 'enter') this.#members.letClicksThrough();
      this.dispatchEvent(new XlPoseEvent(`xl-${happening}`, this.pose));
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
    return hasInput(this, 'sensors') ? sensorHub().state : 'off';
  }

  /** Adds a pose from code to the other inputs. `null` releases it. */
  setPose(pose: InputReading | null): void {
    const isPose = typeof pose === 'object' && Object.values(pose ?? {}).every((value) => Number.isFinite(value ?? 0));
    if (isPose) this.#controller.setPose(pose);
    else warn(this, 'setPose: expected finite numbers, as in { x: 1, y: 0 }, or null. Keeping the pose.');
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
    registerPoseProperties(this);
    stackRegistry().leaders.set(this, this.#members);
    stackRegistry().reportMove();
    super.connectedCallback();
    this.#stopSensorState = sensorHub().stateChanges.subscribe(() => this.#announceSensorState());
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#members.stopObserving();
    this.#stopSensorState?.();
    this.#stopAskOnTap?.();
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

  protected override update(changes: PropertyValues): void {
    super.update(changes);
    const members = this.#members;
    const preset = STACK_PRESETS[this.preset];
    overrideDefaults<XlStack>(this, preset);
    members.arrange(this.#slot.assignedElements({ flatten: true }));
    overrideDefaults<XlStack>(this, { ...preset, clip: members.hasCover });
    members.restyle();

    this.#controller.inputs.channels = members.channels;
    this.#configure();
    this.#syncTabStop();
    this.#stopAskOnTap?.();
    if (this.askOnTap && this.isConnected) this.#stopAskOnTap = listen(this, 'click', this.#ask, { capture: true });
    this.#announceSensorState();
  }

  #configure(): void {
    this.#controller.configure(readSettings(this, DEFAULT_POSE_SETTINGS));
  }

  readonly #ask = (): void => {
    if (STATES_WORTH_ASKING.includes(this.sensorState)) void this.requestSensors();
  };

  #syncTabStop(): void {
    const needsOne = hasInput(this, 'keyboard');
    const hasAuthorsOwn = !this.#hasOwnTabStop && this.hasAttribute('tabindex');
    if (hasAuthorsOwn || needsOne === this.#hasOwnTabStop) return;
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
