import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-grid;
    justify-items: center;
    vertical-align: middle;
  }

  .buttons {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    justify-self: stretch;
    gap: 0.4em;
  }

  button,
  [part='message'] {
    border-radius: 1.4em;
    background: var(--xl-button-background, #1d1b3a);
    color: var(--xl-button-color, #fff);
  }

  button {
    display: flex;
    align-items: center;
    gap: 0.6em;
    min-height: 44px;
    padding: 0 1.2em;
    border: 1px solid #fff3;
    font: inherit;
    white-space: nowrap;
    cursor: pointer;
  }

  /* A tilted phone. */
  button::before {
    content: '';
    box-sizing: border-box;
    width: 0.8em;
    height: 1.25em;
    border: 2px solid;
    border-radius: 0.25em;
    rotate: 15deg;
  }

  /* A track with a knob. */
  [role='switch']::before {
    width: 2.1em;
    border-radius: 1em;
    background: radial-gradient(closest-side, currentColor 70%, transparent 80%) 0 / 50% no-repeat;
    rotate: none;
    opacity: 0.6;
  }

  [aria-checked='true']::before {
    background-position: 100%;
    opacity: 1;
  }

  [role='switch']:dir(rtl)::before {
    scale: -1 1;
  }

  [part='message'] {
    display: block;
    max-width: 20em;
    margin-block: 0.3em;
    padding: 0.6em 1.2em;
    font-size: 0.875em;
  }
`;
