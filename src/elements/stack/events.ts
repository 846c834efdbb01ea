import type { SensorState } from '../../input/sensors/hub.js';
import type { Pose } from '../../pose/signals.js';
import { XlEvent } from '../../shared/event.js';

export type PoseEventType = 'xl-enter' | 'xl-exit' | 'xl-move' | 'xl-settle' | 'xl-compensate';

/** Something happened to a stack's pose. */
export class XlPoseEvent extends XlEvent {
  declare readonly type: PoseEventType;
  /** The pose at that moment. */
  readonly pose: Readonly<Pose>;

  constructor(type: PoseEventType, pose: Readonly<Pose>) {
    super(type);
    this.pose = pose;
  }
}

/** A stack's `sensorState` changed. */
export class XlSensorStateEvent extends XlEvent {
  readonly state: SensorState;

  constructor(state: SensorState) {
    super('xl-sensor-state');
    this.state = state;
  }
}

declare global {
  interface GlobalEventHandlersEventMap extends Record<PoseEventType, XlPoseEvent> {
    'xl-sensor-state': XlSensorStateEvent;
  }
}
