import { html, LitElement, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { clamp } from '../../src/internal/math.js';
import { styles } from './phone-styles.js';
import { preventFling } from './prevent-fling.js';

/** Degrees: right edge away, bottom edge away, clockwise. */
type Turn = [x: number, y: number, z: number];

const MOST_DEGREES = 35;
const DEGREES_PER_PX = 0.6;
const KEYS: Record<string, Turn> = {
  ArrowLeft: [-6, 0, 0],
  ArrowRight: [6, 0, 0],
  ArrowUp: [0, -6, 0],
  ArrowDown: [0, 6, 0],
  ',': [0, 0, -10],
  '.': [0, 0, 10],
};
/** The drawn phone closes this share of the gap to the hand in each millisecond. */
const FOLLOW_PER_MS = 0.015;

function send(type: string, fields: object): void {
  // Plain events, because desktop Safari has no constructors for these.
  window.dispatchEvent(Object.assign(new Event(type), fields));
}

/** A phone to drag, which sends the page the sensor events that a real one would. */
class DemoPhone extends LitElement {
  static override styles = styles;

  #goal: Turn = [0, 0, 0];
  #turn: Turn = [0, 0, 0];
  #isRunning = false;

  override render(): TemplateResult {
    const [x, y, z] = this.#turn;
    const transform = `perspective(260px) rotate(${z}deg) rotateX(${-y}deg) rotateY(${x}deg)`;
    return html`<div
        class="ring"
        tabindex="0"
        role="application"
        aria-label="On-screen phone. Arrow keys tilt it; comma and full stop twist it."
        @pointerdown=${this.#grab}
        @touchmove=${preventFling}
        @keydown=${this.#onKey}
        @blur=${() => this.#aim([0, 0, 0])}
      >
        <div class="phone" style=${styleMap({ transform })}></div>
      </div>
      <p>Drag to tilt<br />Ring to twist</p>`;
  }

  #grab(down: PointerEvent): void {
    const ring = down.currentTarget as HTMLElement;
    const { x, y, width } = ring.getBoundingClientRect();
    const bearing = (at: PointerEvent): number =>
      (Math.atan2(at.clientY - y - width / 2, at.clientX - x - width / 2) * 180) / Math.PI;
    const tilt = (px: number): number => clamp(px * DEGREES_PER_PX, -MOST_DEGREES, MOST_DEGREES);
    const twists = down.target === ring;
    ring.setPointerCapture(down.pointerId);
    ring.onpointermove = (move) => {
      const twist = clamp(((bearing(move) - bearing(down) + 540) % 360) - 180, -120, 120);
      this.#aim(twists ? [0, 0, twist] : [tilt(move.clientX - down.clientX), tilt(move.clientY - down.clientY), 0]);
    };
    ring.onpointerup = ring.onpointercancel = () => {
      ring.onpointermove = null;
      this.#aim([0, 0, 0]);
    };
  }

  #onKey(event: KeyboardEvent): void {
    const step = KEYS[event.key];
    if (!step) return;
    event.preventDefault();
    this.#aim(this.#goal.map((degrees, axis) => clamp(degrees + step[axis]!, -MOST_DEGREES, MOST_DEGREES)) as Turn);
  }

  #aim(goal: Turn): void {
    this.#goal = goal;
    if (this.#isRunning || goal.every((degrees, axis) => degrees === this.#turn[axis])) return;
    this.#isRunning = true;
    // A stack takes its first reading for neutral, so it must hear where the phone starts from.
    this.#report([0, 0, 0]);
    requestAnimationFrame((nowMs) => this.#step(nowMs - 16, nowMs));
  }

  #step(thenMs: number, nowMs: number): void {
    const elapsedMs = Math.max(nowMs - thenMs, 1);
    const gaps = this.#goal.map((degrees, axis) => degrees - this.#turn[axis]!);
    const moves = gaps.map((gap) => gap * (1 - Math.exp(-FOLLOW_PER_MS * elapsedMs)));
    this.#isRunning = Math.hypot(...gaps) > 0.05;
    this.#turn = this.#isRunning ? (this.#turn.map((degrees, axis) => degrees + moves[axis]!) as Turn) : this.#goal;
    this.#report(moves.map((degrees) => (this.#isRunning ? (1000 * degrees) / elapsedMs : 0)));
    this.requestUpdate();
    if (this.#isRunning) requestAnimationFrame((nextMs) => this.#step(nowMs, nextMs));
  }

  #report(degreesPerSecond: number[]): void {
    const [x, y, z] = this.#turn;
    const [rateX, rateY, rateZ = 0] = degreesPerSecond;
    send('deviceorientation', { alpha: (360 - z) % 360, beta: y, gamma: x });
    send('devicemotion', { rotationRate: { alpha: rateY, beta: rateX, gamma: -rateZ } });
  }
}

customElements.define('demo-phone', DemoPhone);
