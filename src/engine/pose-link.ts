import type { ReactiveController } from '@lit/reactive-element';
import { atRest, snapshot, type Pose } from '../pose/signals.js';
import type { ControllerHost } from './activity.js';
import { Membership } from './membership.js';
import { PoseController, type PoseFrame } from './pose-controller.js';
import { StackSettings } from '../elements/stack/settings.js';

/** Gives an element the pose of the nearest stack above it or, with none, a pose of its own. */
export class PoseLink implements ReactiveController {
  pose: Readonly<Pose> = snapshot(atRest());
  readonly #host: ControllerHost;
  readonly #onPose: (pose: Readonly<Pose>, isMoving: boolean) => void;
  #hasLeader = false;
  #own: PoseController | undefined;
  #isMoving = false;

  /** `onPose` runs in the frame's write phase, when the pose has changed or has stopped changing. */
  constructor(host: ControllerHost, onPose: (pose: Readonly<Pose>, isMoving: boolean) => void) {
    this.#host = host;
    this.#onPose = onPose;
    new Membership(host, { element: host, draw: this.#draw }, (leader) => {
      this.#hasLeader = !!leader;
      this.#chooseSource();
    });
    host.addController(this);
  }

  hostConnected(): void {
    this.#chooseSource();
  }

  #chooseSource(): void {
    const isAlone = !this.#hasLeader && this.#host.isConnected;
    // Read on the prototype, where nothing has been set, each setting gives its default.
    if (isAlone) this.#own ??= new PoseController(this.#host, StackSettings.prototype, { draw: this.#draw });
    if (!this.#own) return;
    this.#own.isEnabled = isAlone;
    this.#own.sync();
    if (isAlone) this.#draw(this.#own);
  }

  readonly #draw = ({ mix, phase }: PoseFrame): void => {
    const wasMoving = this.#isMoving;
    this.#isMoving = phase === 'moving';
    if (mix.x === this.pose.x && mix.y === this.pose.y && wasMoving === this.#isMoving) return;
    this.pose = snapshot(mix);
    this.#onPose(this.pose, this.#isMoving);
  };
}
