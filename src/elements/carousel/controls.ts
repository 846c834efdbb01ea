import { animate } from '@lit-labs/motion';
import { html, type TemplateResult } from 'lit';
import { motionPreference } from '../../engine/motion-preference.js';

const MARKER_MOTION = { duration: 200, easing: 'ease-out' };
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

interface Pagination {
  /** A function, because the marker asks before the next render whether it is about to move. */
  currentIndex(): number;
  count: number;
  label: string;
  labelOf(index: number): string;
  onChoose(index: number): void;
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

function renderDot(index: number, pagination: Pagination): TemplateResult {
  const isCurrent = index === pagination.currentIndex();
  return html`
    <button
      part="dot"
      aria-label=${pagination.labelOf(index)}
      aria-current=${isCurrent}
      tabindex=${isCurrent ? 0 : -1}
      @click=${() => pagination.onChoose(index)}
    ></button>
  `;
}

export function renderPagination(pagination: Pagination): TemplateResult {
  const { currentIndex, count, label } = pagination;
  const style = styleText({ '--_xl-index': currentIndex(), '--_xl-stops': count });
  const glide = animate({
    properties: ['left', 'top'],
    guard: currentIndex,
    keyframeOptions: MARKER_MOTION,
    disabled: !motionPreference().allows(),
  });
  return html`
    <div part="pagination" role="group" aria-label=${label} .style=${style}>
      ${Array.from({ length: count }, (_, each) => renderDot(each, pagination))}
      <div part="marker" ${glide}></div>
    </div>
  `;
}
