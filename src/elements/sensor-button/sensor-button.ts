import { animate, type Options as AnimateOptions } from '@lit-labs/motion';
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { sensorHub, type SensorState } from '../../input/sensors/hub.js';
import { unsubscribeAll, type Unsubscribe } from '../../shared/listen.js';
import { motionPreference } from '../../engine/motion-preference.js';
import { setting } from '../../shared/setting.js';
import { boolean } from '../../shared/values.js';
import { storeChoice, storedChoice } from '../../engine/stored-choice.js';
import { styles } from './styles.js';

const REASONS: Partial<Record<SensorState, string>> = {
  denied: 'Motion access was refused. To be asked again, close the browser and reopen it.',
  blocked: 'This frame is not allowed to use motion sensors.',
  insecure: 'Motion sensors need an HTTPS page.',
  unavailable: 'This device has no motion sensors.',
};
const ASK_LABEL = 'Enable tilt';
const HIDDEN: Keyframe = { opacity: 0, transform: 'scale(0.7)' };
const SHOWN: Keyframe = {};

/** The white space and `<br>`s that editors leave between tags are not a label, though a slot would take them for one. */
function isLabel(node: Node & Partial<Pick<Element, 'slot'>>): boolean {
  if (node.nodeType === Node.TEXT_NODE) return Boolean(node.textContent?.trim());
  return node.nodeType === Node.ELEMENT_NODE && !node.slot && node.nodeName !== 'BR';
}

/**
 * A button that appears only while the sensors need a gesture, and asks for them when clicked.
 *
 * @tag xl-sensor-button
 * @slot - The label.
 * @slot ask - With `toggle`, the label of the second button, which asks for the sensors.
 * @slot denied - Says that the visitor refused permission.
 * @slot blocked - Says that the frame may not use sensors.
 * @slot insecure - Says that the page is not served over HTTPS.
 * @slot unavailable - Says that the device has no sensors.
 * @csspart button - The button. With `toggle`, both buttons.
 * @csspart ask - With `toggle`, the second button, which shows while the sensors need a gesture.
 * @csspart message - The reason for a refusal.
 * @cssprop [--xl-button-background=#1d1b3a] - The background of the button and the message.
 * @cssprop [--xl-button-color=#fff] - The text colour of the button and the message.
 */
export class XlSensorButton extends LitElement {
  static override styles = styles;
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  /** Makes the button a permanent switch for all motion on the page. The choice is kept in `localStorage`. */
  @setting(boolean, false) toggle!: boolean;

  #hasAsked = false;
  #unsubscribe: Unsubscribe | undefined;
  #fade: AnimateOptions = {};

  override connectedCallback(): void {
    super.connectedCallback();
    const refresh = (): void => this.requestUpdate();
    const content = new MutationObserver(refresh);
    content.observe(this, { subtree: true, childList: true, characterData: true, attributeFilter: ['slot'] });
    this.#unsubscribe = unsubscribeAll(
      sensorHub().stateChanges.subscribe(refresh),
      motionPreference().changes.subscribe(refresh),
      () => content.disconnect(),
    );
    refresh();
  }

  override disconnectedCallback(): void {
    // The directive would take this for the button's own exit, and remove it for good.
    this.#fade.out = undefined;
    super.disconnectedCallback();
    this.#unsubscribe?.();
  }

  protected override willUpdate(changes: PropertyValues<this>): void {
    // An older copy of the library may own the preference, and that one reads no storage.
    const choice = changes.has('toggle') && this.toggle ? storedChoice() : undefined;
    if (choice !== undefined) motionPreference().choose(choice);
  }

  protected override render(): TemplateResult {
    const { state } = sensorHub();
    const mayMove = motionPreference().allows();
    // A visitor who has turned motion off is not offered more of it.
    const asks = state === 'needs-gesture' && (mayMove || !this.toggle);
    return html`
      <div class="buttons">
        ${this.toggle ? this.#renderSwitch(mayMove) : nothing}${asks ? this.#renderAskButton(mayMove) : nothing}
      </div>
      <div role="status">${this.#renderReason(state)}</div>
    `;
  }

  #renderSwitch(mayMove: boolean): TemplateResult {
    return html`
      <button part="button" role="switch" aria-checked=${mayMove} @click=${this.#onSwitch}>
        ${this.#renderLabel('Motion')}
      </button>
    `;
  }

  #renderAskButton(mayMove: boolean): TemplateResult {
    this.#fade = { in: [HIDDEN, SHOWN], out: [SHOWN, HIDDEN], properties: [], disabled: !mayMove };
    return html`
      <button part=${this.toggle ? 'button ask' : 'button'} @click=${this.#onAsk} ${animate(this.#fade)}>
        ${this.toggle ? html`<slot name="ask">${ASK_LABEL}</slot>` : this.#renderLabel(ASK_LABEL)}
      </button>
    `;
  }

  #renderLabel(defaultLabel: string): TemplateResult {
    const hasLabel = [...this.childNodes].some(isLabel);
    return html`<slot ?hidden=${!hasLabel}></slot>${hasLabel ? nothing : defaultLabel}`;
  }

  /** Only a visitor who has asked for tilt is told why there is none. */
  #renderReason(state: SensorState): TemplateResult | typeof nothing {
    const reason = REASONS[state];
    if (!this.#hasAsked || !reason) return nothing;
    return html`<span part="message"><slot name=${state}>${reason}</slot></span>`;
  }

  readonly #onSwitch = (): void => {
    const wantsMotion = !motionPreference().allows();
    storeChoice(wantsMotion);
    motionPreference().choose(wantsMotion);
    if (wantsMotion) this.#onAsk();
  };

  readonly #onAsk = (): void => {
    this.#hasAsked ||= sensorHub().state === 'needs-gesture';
    void sensorHub().request();
  };
}
