import { clamp } from '../../../src/internal/math.js';

/**
 * Lets the row whose handle was pressed follow the pointer while its neighbours make room. The list itself changes
 * only on release, through `onDrop`, because moving a node would end the pointer's capture.
 */
export function dragRow(down: PointerEvent, onDrop: (rowsDown: number) => void): void {
  const handle = down.currentTarget as HTMLElement;
  const row = handle.closest('li');
  if (!row?.parentElement || down.button !== 0) return;
  const rows = [...row.parentElement.querySelectorAll('li')];
  const from = rows.indexOf(row);
  const pitchPx = row.offsetHeight;
  let to = from;

  handle.setPointerCapture(down.pointerId);
  row.classList.add('dragged');
  handle.onpointermove = (move) => {
    const shiftPx = clamp(move.pageY - down.pageY, -from * pitchPx, (rows.length - 1 - from) * pitchPx);
    to = from + Math.round(shiftPx / pitchPx);
    rows.forEach((other, index) => {
      const isPassed = index >= Math.min(from, to) && index <= Math.max(from, to);
      other.style.translate = `0 ${other === row ? shiftPx : isPassed ? Math.sign(from - to) * pitchPx : 0}px`;
    });
  };
  handle.onpointerup = handle.onpointercancel = ({ type }) => {
    handle.onpointermove = handle.onpointerup = handle.onpointercancel = null;
    row.classList.remove('dragged');
    for (const other of rows) other.style.translate = '';
    if (type === 'pointerup') onDrop(to - from);
  };
}
