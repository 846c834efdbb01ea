import { css } from 'lit';

export const styles = css`
  :host {
    position: fixed;
    z-index: 10;
    right: 18px;
    bottom: 14px;
    user-select: none;
    -webkit-user-select: none;
  }

  /* A real phone has real sensors. */
  @media (pointer: coarse), (max-width: 700px) {
    :host {
      display: none;
    }
  }

  .ring {
    display: grid;
    place-items: center;
    width: 108px;
    height: 108px;
    border-radius: 50%;
    background:
      radial-gradient(closest-side, #14102e 84%, transparent 85%),
      repeating-conic-gradient(#8f84c4 0 2deg, #241d4d 2deg 15deg);
    box-shadow:
      0 0 0 1px #ffffff30,
      0 10px 30px #0009;
    cursor: alias;
    touch-action: none;
  }

  .phone {
    width: 40px;
    height: 70px;
    border: 3px solid #f4f0ff;
    border-radius: 10px;
    background:
      linear-gradient(#f4f0ff 0 0) 50% 3px / 12px 3px no-repeat,
      linear-gradient(150deg, transparent 68%, #2a1a52 69%),
      radial-gradient(circle at 40% 58%, #fff3c9 14%, transparent 16%),
      linear-gradient(#4a2a86, #e2517a, #ffb36b);
    cursor: grab;
  }

  p {
    width: fit-content;
    margin: 6px auto 0;
    padding: 3px 9px;
    border-radius: 8px;
    background: #14102e;
    color: #cfc8ec;
    font-size: 11px;
    line-height: 1.35;
    text-align: center;
  }
`;
