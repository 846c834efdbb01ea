// Says why a file was not opened, wherever the page is scrolled to, until the visitor moves on.
import { html, nothing, render } from 'lit';

const region = document.querySelector('main')!.appendChild(document.createElement('div'));
region.id = 'refusal';
region.setAttribute('role', 'alert');

export function clearRefusal(): void {
  render(nothing, region);
}

export function showRefusal(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  render(
    html`<div>
      <p>${message}</p>
      <button class="button" @click=${clearRefusal}>Dismiss</button>
    </div>`,
    region,
  );
}
