import { define } from '../../shared/define.js';
import { XlSensorButton } from './sensor-button.js';

define('xl-sensor-button', XlSensorButton);

declare global {
  interface HTMLElementTagNameMap {
    'xl-sensor-button': XlSensorButton;
  }
}
