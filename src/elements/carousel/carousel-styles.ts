import { css } from 'lit';

export const carouselStyles = css`
  :host {
    display: block;
    position: relative;
    width: 100%;
    min-width: 0;
    min-height: 0;
    break-inside: avoid;
    /*
     * Otherwise Chromium reports a layout shift from the corner of the page when the preloaded scroller gives way.
     * A transform would do too, but would trap the fixed boxes in a slide.
     */
    backface-visibility: hidden;
    /* Chromium and WebKit take the align attribute of any element for this. */
    text-align: inherit;
  }
  ::slotted(br) {
    display: none !important;
  }
  /*
   * The size that the page has not set: 3:2, and a width to give a parent that asks for one. An aspect-ratio would
   * turn a height into a least width. In a lower carousel this box adds neither pages in print nor room to scroll.
   */
  .sizer {
    height: 100%;
    max-height: inherit;
    overflow: hidden;
    transform: scale(0);
    writing-mode: horizontal-tb;
  }
  .sizer::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(100px, 600px);
    padding-top: 66.6667%;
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
    writing-mode: horizontal-tb;
  }
  .scroller {
    --_xl-snap: start;
    display: flex;
    overflow: auto hidden;
    /* The browser must not scroll after a slide that changes cycles, nor when slides are added. */
    overflow-anchor: none;
    overscroll-behavior-x: contain;
    scroll-snap-type: var(--_xl-axis) mandatory;
    scrollbar-width: none;
  }
  .scroller::-webkit-scrollbar {
    display: none;
  }
  .centred {
    --_xl-snap: center;
  }
  .looping {
    --_xl-snap: none;
  }
  .looping ::slotted(*) {
    position: relative;
  }
  .thumbnails ::slotted(*) {
    cursor: pointer;
  }
  .spacer {
    flex: none;
  }
  .scroll-range,
  .snap-point {
    position: absolute;
    inset-block-start: 0;
    inset-inline-start: 0;
    width: 1px;
    height: 1px;
    pointer-events: none;
  }
  .snap-point {
    scroll-snap-align: start;
  }
  .vertical {
    --_xl-axis: y;
  }
  .vertical .scroller {
    flex-direction: column;
    overflow: hidden auto;
  }
  ::slotted(:where(:not(dialog, [popover]))) {
    flex: 0 0 var(--_xl-slide-size);
    min-width: 0;
    min-height: 0;
    margin: 0 !important;
    box-sizing: border-box;
    scroll-snap-align: var(--_xl-snap);
  }
  ::slotted(p:not([hidden])) {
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
    /* Lowering the scroller instead would have WebKit clip the fixed boxes in it. A modal may go above this. */
    z-index: 99;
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
    max-inline-size: calc(var(--_xl-dots) * 24px);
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
  .more {
    background: radial-gradient(circle, currentColor 2px, #0000 3px);
  }
  [part='marker'] {
    position: absolute;
    inset-block: 0;
    inset-inline-start: calc(100% * var(--_xl-current-dot) / var(--_xl-dots));
    inline-size: calc(100% / var(--_xl-dots));
    background: radial-gradient(circle, currentColor 5px, #0000 6px);
    pointer-events: none;
  }
  [aria-live] {
    position: absolute;
    clip-path: inset(50%);
    -webkit-user-select: none;
    user-select: none;
  }

  .carousel .printing {
    overflow: hidden;
    overflow: clip;
  }
  .printing.centred {
    justify-content: center;
  }
  .printing :is(.spacer, .scroll-range) {
    display: none;
  }
  @media print {
    .controls {
      display: none;
    }
  }
`;
