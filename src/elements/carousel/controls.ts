import { html, type TemplateResult } from 'lit';

const ICON_PATHS = {
  previous: 'm22 13-7 7 7 7',
  next: 'm18 13 7 7-7 7',
  pause: 'M16 14v12m8 0V14',
  play: 'm16 14 10 6-10 6z',
};

interface Button {
  part: 'previous' | 'next' | 'autoplay';
  icon: keyof typeof ICON_PATHS;
  label: string;
  isDisabled?: boolean;
  onClick(): void;
}

/** Text for an element's `style` property. Lit's `styleMap` starts with the attribute, which a strict CSP forbids. */
export function styleText(properties: Record<string, string | number>): string {
  return Object.entries(properties)
    .map(([name, value]) => `${name}: ${value}`)
    .join('; ');
}

export function renderButton({ part, icon, label, isDisabled = false, onClick }: Button): TemplateResult {
  return html`
    <button part="button ${part}" aria-label=${label} aria-disabled=${isDisabled} @click=${onClick}>
      <svg viewBox="0 0 40 40"><path d=${ICON_PATHS[icon]}></path></svg>
    </button>
  `;
}
