// The two things to download: one page that holds everything, and the loose files that a snippet refers to.
import { downloadAsZip } from '../bundles/editable.js';
import { missingNames, type Design, type Picture } from './design.js';
import { htmlAttribute, stackMarkup } from './markup.js';
import { blobOf } from './pictures.js';
import type { Store } from './store.js';
import { listOf } from './wording.js';

/** Long enough for any browser to have started the download. */
const KEEP_URL_MS = 60_000;

async function libraryText(): Promise<string> {
  return (await import('virtual:classic-script')).default;
}

async function mapPictures<T>(design: Design, read: (blob: Blob) => Promise<T>): Promise<Map<Picture, T>> {
  const entries = design.layers.map(async ({ picture }) => [picture, await read(await blobOf(picture))] as const);
  return new Map(await Promise.all(entries));
}

function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

export async function savePage(design: Design): Promise<void> {
  const [library, urls] = await Promise.all([libraryText(), mapPictures(design, dataUrl)]);
  const markup = stackMarkup(design, { attribute: htmlAttribute, sourceOf: (picture) => urls.get(picture) ?? '' });
  // Either sequence would confuse the HTML parser about where the script ends.
  const script = library.replace(/<(?=!--|\/script)/gi, '\\x3C');
  // Without ask-on-tap an iPhone would never tilt this page, which has no button to ask for its sensors.
  const page = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Made with xl-stack</title>
<style>
  html { overflow-x: hidden; background: #0e0b22; color-scheme: dark }
  body { display: grid; grid-template-columns: 100%; align-content: center; max-width: 1200px; min-height: 100vh; margin: auto }
</style>
</head>
<body>
${'ask-on-tap' in design.attributes ? markup : markup.replace('<xl-stack', '$& ask-on-tap')}
<script>${script}</script>
</body>
</html>
`;
  const href = URL.createObjectURL(new Blob([page], { type: 'text/html' }));
  Object.assign(document.createElement('a'), { href, download: 'parallax.html' }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}

export async function saveZip(design: Design): Promise<void> {
  const [library, blobs] = await Promise.all([libraryText(), mapPictures(design, async (blob) => blob)]);
  const images = [...blobs].map(([{ name }, blob]) => [`images/${name}`, blob] as const);
  await downloadAsZip({ name: 'parallax-files', files: new Map([['xl-stack.js', new Blob([library])], ...images]) });
}

/** Runs `savePage` or `saveZip`, or says why it cannot. */
export async function download(store: Store, save: (design: Design) => Promise<void>): Promise<void> {
  const { design } = store.state;
  const missing = missingNames(design);
  if (missing.length > 0)
    return store.complain(`To download, first add ${listOf(missing)} or remove the empty layers.`);
  try {
    await save(design);
  } catch (error) {
    store.complain(`Could not fetch what the download needs (${(error as Error).message}). Check your connection.`);
  }
}
