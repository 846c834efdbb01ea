import { fileURLToPath } from 'node:url';

const SCRIPT = fileURLToPath(new URL('../../../dist/cdn/xl-all.js', import.meta.url));

/** Runs in the browser. */
async function photograph(base64, lighting) {
  document.body.innerHTML = `<xl-material max-layers="4" lighting="${lighting}" style="width: 400px">`;
  const material = document.querySelector('xl-material');
  await material.load(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)));
  return material.shadowRoot.querySelector('canvas').toDataURL('image/webp', 0.7).split(',')[1];
}

/** A small, square WebP of a material at rest. */
export async function posterOf(page, zip, { isPhoto }) {
  await page.addScriptTag({ path: SCRIPT });
  const base64 = await page.evaluate(photograph, Buffer.from(zip).toString('base64'), isPhoto ? 'none' : 'default');
  return Buffer.from(base64, 'base64');
}
