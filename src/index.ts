import './elements/stack/register.js';
import './elements/layer/register.js';

export { PLayer, XLayer } from './elements/layer/layer.js';
export { XlPoseEvent, XlSensorStateEvent } from './elements/stack/events.js';
export { XlStack } from './elements/stack/stack.js';
export type { SensorState } from './input/sensors/hub.js';
export type { InputReading, InputSource } from './input/source.js';
export type { Drive } from './pose/drive.js';
export type { Pose, Signal } from './pose/signals.js';
export type { Angle, Length, Time } from './shared/values.js';
