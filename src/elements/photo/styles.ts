import { css } from '@lit/reactive-element';

/** The image sizes the host, unless the page sizes the host: then the image covers it. preload.css says the same. */
export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    position: relative;
    min-height: 0;
    width: fit-content;
    max-width: 100%;
  }
  ::slotted(img) {
    display: block;
    height: auto;
    min-width: 100%;
    max-width: 100%;
    /* Not a height in percent: in a grid, WebKit would keep the 0 that it had before the image arrived. */
    flex: auto;
    min-height: 0;
    object-fit: cover;
  }
  /* A wrapped image is out of reach of these rules, but a column stretches it. */
  ::slotted(picture),
  ::slotted(a) {
    display: flex;
    flex-direction: column;
  }
  canvas {
    position: absolute;
    pointer-events: none;
  }
`;
