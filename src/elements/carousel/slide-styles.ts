import { css } from 'lit';

/**
 * The carousel hands down `--_xl-strength`, the length of its view as `--_xl-view`, and `--_xl-y`, 1 if it is vertical.
 *
 * With a frame of length F, a view of length V and a strength s, the least picture that covers whatever can be seen of
 * the frame, at every position, is |1 − s|·F + |s|·V long.
 */
export const slideStyles = css`
  :host {
    display: grid;
    grid-template: 100% / 100%;
    position: relative;
    flex: 0 0 var(--_xl-slide-size);
    height: 100%;
    min-width: 0;
    min-height: 0;
    aspect-ratio: var(--_xl-shape, 3/2);
    scroll-snap-align: var(--_xl-snap, start);
  }
  [part='card'] {
    grid-area: 1/1;
    display: grid;
    grid-template: minmax(0, 1fr) auto / 100%;
    margin: var(--xl-slide-margin, 25px);
    padding: var(--xl-slide-mat, 10px);
    border-radius: var(--xl-slide-radius, 15px);
    background: var(--xl-slide-mat-color, #fff);
    color: var(--xl-slide-color, #1c2030);
    overflow: clip;
    box-shadow: var(--xl-slide-shadow, 0 6px 18px #1c203033);
  }
  [part='frame'] {
    grid-area: 1/1;
    position: relative;
    /* Not hidden: that would make a scroller, which focus could scroll and a stack would follow. */
    overflow: clip;
    border-radius: calc(var(--xl-slide-radius, 15px) - var(--xl-slide-mat, 10px) / 2);
  }
  .picture {
    /* One pixel more hides rounding. */
    --_xl-bleed: (
      50% - max(1 - var(--_xl-strength), var(--_xl-strength) - 1) *
        50% - max(var(--_xl-strength), 0 - var(--_xl-strength)) * var(--_xl-view) / 2 - 1px
    );
    display: grid;
    grid-template: 100% / 100%;
    position: absolute;
    inset: calc(var(--_xl-bleed, 0px) * var(--_xl-y, 0)) calc(var(--_xl-bleed, 0px) * (1 - var(--_xl-y, 0)));
  }
  .picture::slotted(*) {
    grid-area: 1/1;
  }
  .picture::slotted(:is(h1, h2, h3, h4, p, span, button)) {
    place-self: center;
  }
  [name] {
    display: block;
  }
  [name]::slotted(:where(:not(dialog, [popover], script, style, template))) {
    display: block;
    margin: 8px 6px 2px;
  }
  ::slotted(br),
  ::slotted([hidden]) {
    display: none !important;
  }
  @supports not (overflow: clip) {
    [part='card'],
    [part='frame'] {
      overflow: hidden;
    }
  }

  /* A thumbnail. Its button is for the keyboard and assistive technology, and lets the pointer through. */
  button {
    grid-area: 1/1;
    position: relative;
    padding: 0;
    margin: var(--xl-slide-margin, 25px);
    border: 0;
    border-radius: var(--xl-slide-radius, 15px);
    background: none;
    pointer-events: none;
  }
  .dimmed {
    opacity: 0.5;
  }
  :host(:hover) .dimmed {
    opacity: 0.8;
  }

  @media print {
    /* Some PDF viewers draw a blurred shadow as a solid block. */
    [part='card'] {
      box-shadow: var(--xl-slide-shadow, 0 0 0 1px #1c203033);
    }
    /* Its size and shift were worked out for the screen. */
    .picture {
      inset: 0;
      translate: none !important;
    }
  }
`;
