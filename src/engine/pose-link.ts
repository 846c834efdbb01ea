import type { ReactiveController } from '@lit/reactive-element';
import { atRest, snapshot, type Pose } from '../pose/signals.js';
import type { ControllerHost } from './activity.js';
import { Membership } from './membership.js';
import { PoseController } from './pose-controller.js';
import type { PoseFrame } from './pose-frame.js';

/** Gives an element the pose of the nearest stack above it or, with none, a pose of its own. */
export class PoseLink implements ReactiveController {
  pose: Readonly<Pose> = snapshot(atRest());
  readonly #host: ControllerHost;
  readonly #onPose: (pose: Readonly<Pose>, isMoving: boolean) => void;
  #hasStack = false;
  #ownPose: PoseController | undefined;
  #isMoving = false;

  /** `onPose` runs in the frame's write phase, when the pose has changed or has stopped changing. */
  constructor(host: ControllerHost, onPose: (pose: Readonly<Pose>, isMoving: boolean) => void) {
    this.#host = host;
    this.#onPose = onPose;
    new Membership(host, { element: host, draw: this.#draw }, (stack) => {
      this.#hasStack = stack !== undefined;
      this.#chooseSource();
    });
    host.addController(this);
  }

  hostConnected(): void {
    this.#chooseSource();
  }

  #chooseSource(): void {
    const isAlone = !this.#hasStack && this.#host.isConnected;
    if (isAlone) this.#ownPose ??= new PoseController(this.#host, { draw: this.#draw });
    if (!this.#ownPose) return;
    this.#ownPose.isEnabled = isAlone;
    this.#ownPose.sync();
    if (isAlone) this.#draw(this.#ownPose);
  }

  readonly #draw = ({ mix, phase }: PoseFrame): void => {
    const wasMoving = this.#isMoving;
    this.#isMoving = phase === 'moving';
    const hasMoved = mix.x !== this.pose.x || mix.y !== this.pose.y;
    if (!hasMoved && wasMoving === this.#isMoving) return;
    this.pose = snapshot(mix);
    this.#onPose(this.pose, this.#isMoving);
  };
}
