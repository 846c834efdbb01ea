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
  .sizer:not(.fit-box) {
    height: 0;
  }
  .carousel,
  .scroller {
    position: absolute;
    inset: 0;
  }
  .carousel {
    --_xl-axis: x;
    --_xl-shape: auto;
    --_xl-gap: var(--xl-slide-gap, 0px);
    --_xl-slide-size: calc((100% + var(--_xl-gap)) / var(--_xl-per-view) - var(--_xl-gap));
    --_xl-slide-display: grid;
    --_xl-slide-template: 100% / 100%;
    --_xl-slide-height: 100%;
    display: grid;
    grid-template: 100% / 100%;
    isolation: isolate;
    writing-mode: horizontal-tb;
  }
  .scroller {
    --_xl-snap: start;
    display: flex;
    gap: var(--_xl-gap);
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
  .snaps-to-markers {
    --_xl-snap: none;
  }
  .looping ::slotted(*) {
    position: relative;
  }
  .thumbnails ::slotted(*) {
    cursor: pointer;
  }
  /* The margins take back the gap between a spacer and the slide beside it. */
  .spacer {
    flex: none;
    /* Firefox does not scroll to a box with no height. */
    align-self: stretch;
    margin-inline-end: calc(-1 * var(--_xl-gap));
  }
  .sticky-range ~ .spacer {
    margin-inline: calc(-1 * var(--_xl-gap)) 0;
  }
  .vertical .spacer {
    margin: 0 0 calc(-1 * var(--_xl-gap));
  }
  .vertical .sticky-range ~ .spacer {
    margin: calc(-1 * var(--_xl-gap)) 0 0;
  }
  .gap-probe,
  .scroll-range,
  .snap-marker {
    position: absolute;
    inset-block-start: 0;
    inset-inline-start: 0;
    width: 1px;
    height: 1px;
    pointer-events: none;
  }
  .snap-marker {
    scroll-snap-align: start;
  }
  .limits-fling .snap-marker {
    scroll-snap-stop: always;
  }
  .gap-probe {
    width: var(--_xl-gap);
  }
  .vertical .gap-probe {
    width: 1px;
    height: var(--_xl-gap);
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
    grid-area: 1/1;
    min-width: 0;
    min-height: 0;
    margin: 0 !important;
    box-sizing: border-box;
    scroll-snap-align: var(--_xl-snap);
  }
  ::slotted(p:not([hidden])) {
    display: contents !important;
  }

  .plain {
    --_xl-slide-display: block;
    --_xl-slide-template: none;
  }
  .carousel:not(.fit-box) {
    --_xl-slide-height: auto;
    position: relative;
    grid-template-rows: auto;
    min-height: 100%;
  }
  /* With no width of its own, it tells a parent that asks for one nothing of its slides' total. */
  .carousel:not(.fit-box) .scroller {
    position: relative;
    width: 0;
    min-width: 100%;
  }
  .carousel:not(.fit-box) .controls {
    position: absolute;
  }
  /* A wrapper is stretched to the tallest slide, and its slide fills it. */
  .fit-content ::slotted(:not(xl-slide, p)) {
    --_xl-slide-height: 100%;
  }
  .fit-slide :is(.scroller, slot) {
    align-items: flex-start;
  }

  /* The slides share one cell, which stays in view while the track scrolls behind it. */
  .fading {
    --_xl-gap: 0px;
  }
  .sticky-range {
    display: contents;
  }
  .fading .sticky-range {
    display: flex;
    flex: 0 0 100%;
    flex-direction: inherit;
    min-width: 0;
    min-height: 0;
  }
  .fading slot {
    display: grid;
    grid-template: 100% / 100%;
    flex: 0 0 100%;
    min-width: 0;
    min-height: 0;
    position: sticky;
    inset-block-start: 0;
    inset-inline-start: 0;
  }
  .fading:not(.fit-box) slot {
    grid-template-rows: auto;
  }
  /* Two half-transparent slides add up to an opaque one, so the page does not show through in mid-fade. */
  .blending ::slotted(*) {
    mix-blend-mode: plus-lighter;
  }
  /* With GPU layers of their own, the two slides under a swipe fade without being painted again. */
  .blending ::slotted(:state(in-view)) {
    will-change: opacity;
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
  [part~='button'][aria-disabled='true'] {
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
  /* Over a slide, the page's colour may not show. This gives the dots a ground that contrasts with their own colour. */
  .dots-over-slide [part='pagination']::before {
    content: '';
    position: absolute;
    inset-block: 3px;
    inset-inline: 0;
    z-index: -1;
    border-radius: 9px;
    background: #7779;
  }
  @supports (color: oklch(from currentColor l c h)) {
    .dots-over-slide [part='pagination']::before {
      background: oklch(from currentColor clamp(0.15, (0.62 - l) * 1000, 1) 0 0 / 0.75);
    }
  }
  :is(.dots-over-slide, .bar) [part='dot']:not(:hover, :focus-visible) {
    opacity: 0.5;
  }

  /* The controls in a row of their own, for which the track leaves room. */
  .controls.bar {
    position: absolute;
    inset-inline: 0;
    inset-block: auto 0;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 4px;
    margin: 0;
    padding: 0;
  }
  .bar [part~='button'] {
    flex: none;
    align-self: auto;
    margin: 0;
  }
  .bar [part~='next'] {
    order: 1;
  }
  .bar [part='pagination'] {
    position: relative;
    inset: auto;
    inline-size: calc(var(--_xl-dots) * 24px);
    margin: 0;
  }
  .plain [part~='button'] {
    background: none;
    color: inherit;
    box-shadow: inset 0 0 0 1px #8888;
  }
  .compact [part~='button'] {
    position: relative;
    block-size: 24px;
    overflow: clip;
    border-radius: 12px;
    background: none;
    color: inherit;
    box-shadow: none;
  }
  .compact svg {
    position: absolute;
    inset: calc(50% - 20px);
    width: 40px;
    height: 40px;
  }
  .plain svg {
    stroke-width: 2;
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
  .fit-slide .printing {
    height: auto !important;
    transition: none !important;
  }
  .fading .printing slot {
    position: static;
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
