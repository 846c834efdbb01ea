import { html, type TemplateResult } from 'lit';

const PATHS = {
  grip: 'M6 4h.01M10 4h.01M6 8h.01M10 8h.01M6 12h.01M10 12h.01',
  close: 'M4 4l8 8M12 4l-8 8',
  reset: 'M3 3v3.5h3.5M3.3 6.5A5 5 0 1 1 3.5 10',
  Undo: 'M5.5 3L2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  Redo: 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
  Desktop: 'M1.5 3h13v8h-13zM5.5 14h5M8 11v3',
  Tablet: 'M3 1.5h10v13H3zM7.5 12.3h1',
  Phone: 'M4.8 2h6.4v12H4.8zM7.7 12h.6',
  designs: 'M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9.5 9.5h4v4h-4z',
  delete: 'M2.5 4h11M6 4V2.3h4V4M4 4l.7 9.7h6.6L12 4M6.7 6.7v4.4M9.3 6.7v4.4',
  stack: 'M8 2l6 3-6 3-6-3zM2 8l6 3 6-3M2 11l6 3 6-3',
};

export function icon(name: keyof typeof PATHS): TemplateResult {
  return html`<svg class="icon ${name}" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
}
