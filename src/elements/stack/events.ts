import type { SensorState } from '../../input/sensor-hub.js';
import type { Pose } from '../../pose/signals.js';

export type PoseEventType = 'xl-enter' | 'xl-exit' | 'xl-move' | 'xl-settle' | 'xl-compensate';

const BUBBLES = { bubbles: true, composed: true };

/** Something happened to a stack's pose. */
export class XlPoseEvent extends Event {
  declare readonly type: PoseEventType;
  /** The pose at that moment. */
  readonly pose: Readonly<Pose>;

  constructor(type: PoseEventType, pose: Readonly<Pose>) {
    super(type, BUBBLES);
    this.pose = pose;
  }
}

/** A stack's `sensorState` changed. */
export class XlSensorStateEvent extends Event {
  readonly state: SensorState;

  constructor(state: SensorState) {
    super('xl-sensor-state', BUBBLES);
    this.state = state;
  }
}

declare global {
  interface GlobalEventHandlersEventMap extends Record<PoseEventType, XlPoseEvent> {
    'xl-sensor-state': XlSensorStateEvent;
  }
}
