import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Control, Slider, Words } from './control-kinds.js';
import { MOST_CHARACTERS } from '../design/design.js';
import { LONGEST_TITLE } from '../design/names.js';
import { icon } from './icons.js';

export interface Field {
  readonly id: string;
  readonly label: string;
  /** Words between backticks are code. */
  readonly help: string;
  readonly control: Control;
  /** What the user has set, if anything. */
  readonly text: string | undefined;
  /** The value in effect, set or not. */
  readonly value: unknown;
  readonly examples?: readonly string[];
  readonly problem?: string;
  /** Undefined goes back to the default. The values of one drag make one undo step. */
  readonly set: (text: string | undefined, isDrag?: boolean) => void;
}

const inputOf = (event: Event): HTMLInputElement => event.target as HTMLInputElement;

function placeholder({ value, control }: Field): string {
  if (value === Infinity) return 'all';
  if (typeof value !== 'number' || control.kind !== 'slider') return [value ?? ''].flat().join(' ');
  return `${Number((value / control.scale).toPrecision(4))}${control.unit}`;
}

function textBox(field: Field): TemplateResult {
  const { id, control, text, problem, set } = field;
  const words = field.examples ?? (control.kind === 'text' ? control.words : []);
  const unit = control.kind === 'slider' ? control.unit : '';
  // Beside a slider in degrees, nobody who types 20 means radians.
  const commit = (typed: string): void => set(typed ? typed.replace(/\d$/, `$&${unit}`) : undefined);
  return html`<input
      type="text"
      id=${id}
      .value=${text ?? ''}
      data-applied=${text ?? ''}
      placeholder=${placeholder(field)}
      maxlength=${MOST_CHARACTERS}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      list=${words.length > 0 ? `${id}-words` : nothing}
      aria-describedby="${id}-help"
      aria-invalid=${!!problem}
      @change=${(event: Event) => {
        const input = inputOf(event);
        const typed = input.value.trim();
        // Lit writes the value only when the binding changes, which a respelling of the same value would not do.
        input.value = text ?? '';
        commit(typed);
      }}
    />
    <datalist id="${id}-words">${words.map((word) => html`<option value=${word}></option>`)}</datalist>`;
}

function slider({ id, label, value, set }: Field, { range: [min, max, step], unit, scale }: Slider): TemplateResult {
  // A list of values has no place on a slider, which then rests at its end.
  const number = parseFloat(`${value ?? 0}`);
  const amount = Number.isNaN(number) ? max : number / scale;
  return html`<input
    type="range"
    id="${id}-slider"
    aria-label="${label} slider"
    min=${min}
    max=${max}
    step=${step}
    .value=${live(`${Math.min(amount, max)}`)}
    @input=${(event: Event) => set(inputOf(event).value + unit, true)}
  />`;
}

function chips({ id, value, set }: Field, { kind, words, labels }: Words): TemplateResult {
  const chosen = `${value}`.split(' ');
  const toggled = (word: string): string =>
    words.filter((other) => chosen.includes(other) !== (other === word)).join(' ') || 'none';
  const chip = (word: string): TemplateResult =>
    html`<button aria-pressed=${chosen.includes(word)} @click=${() => set(kind === 'flags' ? toggled(word) : word)}>
      ${labels?.[word] ?? word}
    </button>`;
  return html`<div class="chips" id=${id} role="group" aria-labelledby="${id}-label">${words.map(chip)}</div>`;
}

/** A design's name, which is edited where it stands. */
export function nameBox(label: string, name: string, rename: (text: string) => void): TemplateResult {
  function onChange(event: Event): void {
    const input = inputOf(event);
    const typed = input.value;
    // An empty name is refused, and Lit would not write the old one again.
    input.value = name;
    rename(typed);
  }
  return html`<input
    type="text"
    class="name-box"
    aria-label=${label}
    .value=${name}
    data-applied=${name}
    maxlength=${LONGEST_TITLE}
    autocomplete="off"
    spellcheck="false"
    @change=${onChange}
  />`;
}

function inputs(field: Field): TemplateResult {
  const { id, control, value, set } = field;
  switch (control.kind) {
    case 'slider':
      return html`${textBox(field)}${slider(field, control)}`;
    case 'text':
      return textBox(field);
    case 'flags':
    case 'choice':
      return chips(field, control);
    case 'colour':
      return html`<input
        type="color"
        id=${id}
        aria-describedby="${id}-help"
        .value=${live(value)}
        @input=${(event: Event) => set(inputOf(event).value, true)}
      />`;
    case 'switch':
      return html`<input
        type="checkbox"
        role="switch"
        id=${id}
        aria-describedby="${id}-help"
        .checked=${live(!!value)}
        @change=${(event: Event) => set(`${inputOf(event).checked}`)}
      />`;
    case 'select':
      return html`<select id=${id} aria-describedby="${id}-help" @change=${(event: Event) => set(inputOf(event).value)}>
        ${control.words.map((word) => html`<option .selected=${live(word === value)}>${word}</option>`)}
      </select>`;
  }
}

/** One labelled control, with its help or its problem, and a button to reset it. */
export function fieldView(field: Field): TemplateResult {
  const { id, label, help, control, text, problem, set } = field;
  function reset(): void {
    set(undefined);
    // The button is gone. A text box would bring up a phone's keyboard, so a slider is better.
    document
      .querySelector<HTMLElement>(control.kind === 'slider' ? `#${id}-slider` : `#${id} button, #${id}:not(div)`)
      ?.focus();
  }
  return html`<div class="field ${control.kind}">
    <div class="caption">
      <label id="${id}-label" for=${control.kind === 'flags' || control.kind === 'choice' ? nothing : id}
        >${label}</label
      >
      ${
        text === undefined
          ? nothing
          : html`<button class="tool" aria-label="Reset ${label}" title="Reset" @click=${reset}>
              ${icon('reset')}
            </button>`
      }
    </div>
    ${inputs(field)}
    <p class="help" id="${id}-help">
      ${
        problem
          ? html`<span class="problem" role="alert">Not applied: ${problem}.</span>`
          : help.split('`').map((part, index) => (index % 2 ? html`<code>${part}</code>` : part))
      }
    </p>
  </div>`;
}
