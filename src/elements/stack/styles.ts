export const styles = /* css */ `
  :host {
    display: grid;
    /* In a row of 1fr, WebKit does not centre a layer again when its image arrives. */
    grid-template: minmax(0, auto) / minmax(0, 1fr);
    /* Stray line breaks land in rows of their own, which must take no room. */
    grid-auto-rows: 0;
    place-items: center;
    position: relative;
    /* Keeps a tilted layer from cutting through the stack's neighbours. */
    isolation: isolate;
  }

  ::slotted(:is(br, p:empty)) {
    display: none !important;
  }

  ::slotted(*) {
    grid-area: 1 / 1;
    /* Without this, a still child would paint below every moving one, whatever their order. */
    z-index: 0;
  }

  ::slotted(:is(img[alt=''], [aria-hidden='true'])) {
    pointer-events: none;
  }
`;

// The rest join a stack's own sheet only when it uses them.

export const CLIP = /* css */ `
  :host {
    overflow: hidden;
    overflow: clip;
  }
`;

export const BROADCAST = /* css */ `
  :host {
    --xl-pose-x: 0;
    --xl-pose-y: 0;
  }
`;
