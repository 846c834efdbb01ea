import { css } from 'lit';

export const carouselStyles = css`
  :host {
    display: block;
    position: relative;
    width: 100%;
    aspect-ratio: 3/2;
    /* Otherwise Chromium reports a layout shift from the corner of the page when the preloaded scroller gives way. */
    translate: 0;
  }
  :host([hidden]),
  ::slotted(br) {
    display: none !important;
  }
  .carousel,
  .scroller {
    position: absolute;
    inset: 0;
  }
  .carousel {
    --_xl-axis: x;
    --_xl-shape: auto;
    display: grid;
    grid-template: 100% / 100%;
    isolation: isolate;
  }
  .scroller {
    display: flex;
    overflow: auto hidden;
    overscroll-behavior-x: contain;
    scroll-snap-type: var(--_xl-axis) mandatory;
    scrollbar-width: none;
    z-index: -1;
  }
  .vertical {
    --_xl-axis: y;
  }
  .vertical .scroller {
    flex-direction: column;
    overflow: hidden auto;
  }
  ::slotted(*) {
    flex: 0 0 var(--_xl-pitch);
    min-width: 0;
    min-height: 0;
    margin: 0 !important;
    box-sizing: border-box;
    scroll-snap-align: start;
  }
  ::slotted(p) {
    display: contents !important;
  }
  /* Its padding, and so its content box, depends on the text direction. */
  .probe {
    position: absolute;
    width: 2px;
    box-sizing: border-box;
    padding-inline-start: 1px;
    padding-left: 0;
  }
  .vertical .probe {
    height: 1px;
  }

  /* Turning the writing mode turns the controls, which are placed by start and end. */
  .vertical .controls {
    writing-mode: vertical-lr;
    direction: ltr;
  }
  .controls {
    display: grid;
    grid-template: 100% / 100%;
    margin: var(--xl-slide-margin, 25px);
    padding: var(--xl-slide-mat, 10px);
    pointer-events: none;
  }
  button {
    pointer-events: auto;
    padding: 0;
    border: 0;
    color: inherit;
    cursor: pointer;
  }
  [part~='button'] {
    grid-area: 1/1;
    place-self: center start;
    margin: 10px;
    width: 40px;
    height: 40px;
    border-radius: 50%;
    background: var(--xl-slide-mat-color, #fff);
    color: var(--xl-slide-color, #1c2030);
    box-shadow: 0 2px 8px #1c203033;
  }
  [part~='next'] {
    place-self: center end;
  }
  [part~='autoplay'] {
    place-self: start end;
  }
  [aria-disabled='true'] {
    opacity: 0.4;
    cursor: default;
  }
  svg {
    display: block;
    fill: none;
    stroke: currentColor;
    stroke-width: 2.5;
    stroke-linecap: round;
    stroke-linejoin: round;
    pointer-events: none;
  }
  :not([part~='autoplay']) > svg {
    rotate: calc(90deg * (1 - var(--_xl-x)));
  }
  [part='pagination'] {
    position: absolute;
    inset-inline: 25px;
    inset-block-end: 0;
    display: flex;
    max-inline-size: calc(var(--_xl-stops) * 24px);
    block-size: 24px;
    margin-inline: auto;
  }
  [part='dot'],
  [part='marker'] {
    flex: 1;
    background: radial-gradient(circle, currentColor 3.5px, #0000 4.5px);
    forced-color-adjust: none;
  }
  [part='dot']:not(:hover, :focus-visible) {
    opacity: 0.35;
  }
  [part='marker'] {
    position: absolute;
    inset-block: 0;
    inset-inline-start: calc(100% * var(--_xl-index) / var(--_xl-stops));
    inline-size: calc(100% / var(--_xl-stops));
    background: radial-gradient(circle, currentColor 5px, #0000 6px);
    pointer-events: none;
  }
  [aria-live] {
    position: absolute;
    clip-path: inset(50%);
    user-select: none;
  }
`;
