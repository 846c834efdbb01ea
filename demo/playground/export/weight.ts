import { missingNames, type Design } from '../design/design.js';
import { exportFiles } from './export-files.js';
import { weightOf } from '../wording.js';

/** A moving slider would otherwise have a picture encoded at every step. */
const QUIET_MS = 300;
/** Base64, which a page holds its pictures in, takes four bytes for three. */
const INLINE_GROWTH = 4 / 3;

async function describe(design: Design): Promise<string> {
  if (missingNames(design).length > 0) return '';
  const { script, pictures } = await exportFiles(design);
  const pictureBytes = [...pictures.values()].reduce((sum, { size }) => sum + size, 0);
  const parts = `${weightOf(pictureBytes)} of images and ${weightOf(script.length)} of script`;
  const asOneFile = weightOf(pictureBytes * INLINE_GROWTH + script.length);
  return `${weightOf(pictureBytes + script.length)} in all: ${parts}. As one file, ${asOneFile}.`;
}

/** Says what the export of `design` weighs. */
class ExportWeight extends HTMLElement {
  #design: Design | undefined;
  #timer: number | undefined;

  set design(design: Design) {
    if (design === this.#design) return;
    this.#design = design;
    this.setAttribute('aria-busy', 'true');
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#weigh(design), QUIET_MS);
  }

  async #weigh(design: Design): Promise<void> {
    // A download that fails for the same reason says why.
    const text = await describe(design).catch(() => '');
    if (design !== this.#design) return;
    this.textContent = text;
    this.removeAttribute('aria-busy');
  }
}

customElements.define('export-weight', ExportWeight);
