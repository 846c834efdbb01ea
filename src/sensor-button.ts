import './elements/sensor-button/register.js';

export { XlSensorButton } from './elements/sensor-button/sensor-button.js';
