// A stand-in phone, for engines that cannot emulate sensors. Its events are dispatched, not trusted.
import { fixtureCleanup } from '@open-wc/testing';

const send = (type, fields) => window.dispatchEvent(Object.assign(new Event(type), fields));
const xyz = (vector) => vector && { x: vector[0], y: vector[1], z: vector[2] };

export const orient = (alpha, beta, gamma) => send('deviceorientation', { alpha, beta, gamma });

export const move = ({ rate, push, total }) =>
  send('devicemotion', {
    rotationRate: rate && { alpha: rate[0], beta: rate[1], gamma: rate[2] },
    acceleration: xyz(push),
    accelerationIncludingGravity: xyz(total),
  });

export function rotateScreen(angle) {
  window.orientation = angle;
  send('orientationchange');
}

/** Gives each test in a suite a page that has never heard from a sensor, and shuts out the browser's own events. */
export function useStandInPhone({ requestPermission } = {}) {
  const names = ['DeviceOrientationEvent', 'DeviceMotionEvent'];
  const originals = names.map((name) => window[name]);
  const shutOut = (event) => event.isTrusted && event.stopImmediatePropagation();
  const types = ['deviceorientation', 'devicemotion'];
  let click;
  const noteClick = (event) => (click = event);
  beforeEach(() => {
    forgetSensors();
    // The browser's own activation lasts for seconds, and so would carry over from an earlier test's click.
    const get = () => ({ isActive: Boolean(click?.eventPhase) });
    window.addEventListener('click', noteClick, true);
    Object.defineProperty(navigator, 'userActivation', { get, configurable: true });
    for (const name of names) window[name] = { requestPermission };
    for (const type of types) window.addEventListener(type, shutOut, true);
  });
  afterEach(() => {
    forgetSensors();
    names.forEach((name, index) => (window[name] = originals[index]));
    for (const type of types) window.removeEventListener(type, shutOut, true);
    delete window.orientation;
    delete navigator.userActivation;
    window.removeEventListener('click', noteClick, true);
  });
}

export function forgetSensors() {
  fixtureCleanup();
  delete window[Symbol.for('xl-stack.sensor-hub@1')];
}
