import { animate } from '@lit-labs/motion';
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { sensorHub } from '../../input/sensor-hub.js';
import { stopAll, type Stop } from '../../shared/listen.js';
import { motionPreference } from '../../engine/motion-preference.js';
import { setting } from '../../shared/setting.js';
import { boolean } from '../../shared/values.js';
import { storeChoice, storedChoice } from './stored-choice.js';
import { styles } from './styles.js';

const REASONS: Record<string, string | undefined> = {
  denied: 'Motion access was refused. To be asked again, close the browser and reopen it.',
  blocked: 'This frame is not allowed to use motion sensors.',
  insecure: 'Motion sensors need an HTTPS page.',
  unavailable: 'This device has no motion sensors.',
};
const AWAY = { opacity: 0, transform: 'scale(0.7)' };

/**
 * A button that appears only while the sensors need a gesture, and asks for them when clicked.
 *
 * @tag xl-sensor-button
 * @slot - The label.
 * @slot denied - Says that the visitor refused permission.
 * @slot blocked - Says that the frame may not use sensors.
 * @slot insecure - Says that the page is not served over HTTPS.
 * @slot unavailable - Says that the device has no sensors.
 * @csspart button - The button.
 * @csspart message - The reason for a refusal.
 * @cssprop [--xl-button-background=#1d1b3a] - The background of both.
 * @cssprop [--xl-button-color=#fff] - The text colour of both.
 */
export class XlSensorButton extends LitElement {
  static override styles = styles;

  /** Stays, as the visitor's switch for all motion on the page. Their choice is remembered in `localStorage`. */
  @setting(boolean, false) toggle!: boolean;

  #hasAsked = false;
  #stop: Stop | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    const refresh = (): void => this.requestUpdate();
    this.#stop = stopAll(sensorHub().stateChanges.subscribe(refresh), motionPreference().changes.subscribe(refresh));
    refresh();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop?.();
  }

  protected override willUpdate(changes: Map<string, unknown>): void {
    const choice = changes.has('toggle') && this.toggle ? storedChoice() : undefined;
    if (choice !== undefined) motionPreference().choose(choice);
  }

  protected override render(): TemplateResult {
    const { state } = sensorHub();
    const mayMove = motionPreference().allows();
    // A switch that is on while sensors wait for a gesture has nothing to turn off yet: its first click asks.
    const isSwitch = this.toggle && !(mayMove && state === 'needs-gesture');
    const reason = this.#hasAsked && REASONS[state];
    const button = html`<button
      part="button"
      role=${isSwitch ? 'switch' : nothing}
      aria-checked=${isSwitch ? mayMove : nothing}
      @click=${() => this.#onClick(isSwitch)}
      ${animate({ in: [AWAY, {}], out: [{}, AWAY], properties: [], skipInitial: this.toggle, disabled: !mayMove })}
    >
      <slot>${isSwitch ? 'Motion' : 'Enable tilt'}</slot>
    </button>`;
    const message = reason ? html`<span part="message"><slot name=${state}>${reason}</slot></span>` : nothing;
    return html`${this.toggle || state === 'needs-gesture' ? button : nothing}
      <div role="status">${message}</div>`;
  }

  #onClick(isSwitch: boolean): void {
    const wantsMotion = !isSwitch || !motionPreference().allows();
    if (isSwitch) {
      storeChoice(wantsMotion);
      motionPreference().choose(wantsMotion);
    }
    if (!wantsMotion) return;
    this.#hasAsked ||= sensorHub().state === 'needs-gesture';
    void sensorHub().request();
  }
}
