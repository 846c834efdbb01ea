import { css } from 'lit';

/** The carousel hands down the `--_xl-*` properties, and sets the size and position of the picture itself. */
export const slideStyles = css`
  :host {
    display: var(--_xl-slide-display, grid);
    grid-template: var(--_xl-slide-template, 100% / 100%);
    position: relative;
    flex: 0 0 var(--_xl-slide-size);
    height: var(--_xl-slide-height, 100%);
    min-width: 0;
    min-height: 0;
    aspect-ratio: var(--_xl-shape, 3/2);
    scroll-snap-align: var(--_xl-snap, start);
  }
  :host(:state(xl-distant)) {
    content-visibility: auto;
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
    display: grid;
    grid-template: 100% / 100%;
    position: absolute;
    inset: 0;
  }
  .card .picture::slotted(*) {
    grid-area: 1/1;
  }
  .card .picture::slotted(:is(h1, h2, h3, h4, p, span, button)) {
    place-self: center;
    /* The picture is wider than the frame, which would crop the ends of long lines. */
    max-width: var(--_xl-frame-width, none);
  }
  [name] {
    display: block;
  }
  :not(.plain) > [name]::slotted(:where(:not(dialog, [popover], script, style, template))) {
    display: block;
    margin: 8px 6px 2px;
  }
  .card ::slotted(br),
  .fitted > ::slotted(br),
  ::slotted([hidden]) {
    display: none !important;
  }

  /* As tall as its content. The page's sheet says whether that is one picture, which fills the frame, or text. */
  .fitted[part='card'] {
    grid-template-rows: var(--_xl-card-rows, auto 1fr);
  }
  .fitted :is([part='frame'], [name]) {
    display: grid;
    grid-template-columns: 100%;
    align-content: start;
  }
  .fitted [part='frame'] {
    grid-template-rows: 1fr;
  }
  .fitted .picture {
    display: var(--_xl-picture-display, flow-root);
    grid-template-rows: 1fr;
    position: relative;
  }

  .fitted > [name]::slotted(:where(:not(dialog, [popover]))) {
    margin-inline: var(--_xl-caption-inset, 0);
  }

  /* With no boxes of ours in between, the content is laid out by the slide itself. */
  .plain[part='card'],
  .plain :is([part='frame'], slot) {
    display: contents;
    color: inherit;
  }
  .plain .thumbnail {
    display: block;
    height: 100%;
    overflow: visible;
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
  .plain + button {
    position: absolute;
    inset: 0;
    width: 100%;
    margin: 0;
    border-radius: 0;
    outline-offset: -2px;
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
      --_xl-frame-width: none !important;
      inset: 0 !important;
      scale: none !important;
      translate: none !important;
    }
  }
`;
