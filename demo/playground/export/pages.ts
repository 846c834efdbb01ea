// A design as one HTML file that holds everything: a page to open, or an embed for an iframe.
import { withAttribute, type Design, type Picture } from '../design/design.js';
import type { ExportFiles } from './export-files.js';
import { dataUrl } from '../images/encode.js';
import { followsScroll, type Style } from '../design/layout.js';
import { htmlAttribute, stackMarkup } from './markup.js';

const PAGE_CSS = `html { overflow-x: hidden; background: #0e0b22; color: #b3aad3; color-scheme: dark }
  body { display: grid; grid-template-columns: 100%; align-content: center; max-width: 1200px; min-height: 100vh; margin: auto }
  xl-stack { width: 100% }`;
const RUNWAY_CSS = '.runway { display: grid; place-items: center; height: 100vh; font: 20px system-ui, sans-serif }';
const EMBED_CSS = `html, body { height: 100%; margin: 0; overflow: hidden; background: transparent }
  body { display: grid; place-content: center }`;

/** Whether a stack that follows the scroll needs room before it and after it, to go through its whole range. */
export function runwaysOf(design: Design): { before: boolean; after: boolean } {
  const rest = design.attributes['scroll-rest']?.trim().toLowerCase();
  const scrolls = followsScroll(design);
  return { before: scrolls && rest !== 'start', after: scrolls && rest !== 'end' };
}

async function markupOf(design: Design, { pictures }: ExportFiles, style?: Style): Promise<string> {
  const urls = new Map<Picture, string>();
  for (const [picture, blob] of pictures) urls.set(picture, await dataUrl(blob));
  // Without ask-on-tap an iPhone would never tilt this page, which has no button to ask for its sensors.
  const asking = { ...design, attributes: { 'ask-on-tap': '', ...design.attributes } };
  return stackMarkup(asking, { attribute: htmlAttribute, sourceOf: (picture) => urls.get(picture) ?? '' }, style);
}

function wholeFile(css: string, body: string, { script }: ExportFiles): Blob {
  // Either sequence would confuse the HTML parser about where the script ends.
  const inlineScript = script.replace(/<(?=!--|\/script)/gi, '\\x3C');
  const text = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Made with xl-stack</title>
<style>
  ${css}
</style>
</head>
<body>
${body}
<script>${inlineScript}</script>
</body>
</html>
`;
  return new Blob([text], { type: 'text/html' });
}

export async function pageOf(design: Design, files: ExportFiles): Promise<Blob> {
  const { before, after } = runwaysOf(design);
  const body = [
    ...(before ? ['<div class="runway">Scroll down</div>'] : []),
    await markupOf(design, files),
    ...(after ? ['<div class="runway"></div>'] : []),
  ];
  return wholeFile(before || after ? `${PAGE_CSS}\n  ${RUNWAY_CSS}` : PAGE_CSS, body.join('\n'), files);
}

/** A stack with a shape of its own keeps it, and is cropped to the frame. */
function fillingStyle({ shape }: Design): Style {
  if (!shape) return { width: '100vw', height: '100vh' };
  const { width, height } = shape;
  return { width: `max(100vw, 100vh * ${width} / ${height})`, height: `max(100vh, 100vw * ${height} / ${width})` };
}

export async function embedOf(design: Design, files: ExportFiles): Promise<Blob> {
  // Nothing scrolls in a frame, so there is no section to pin the stack in.
  const unpinned = { ...design, attributes: withAttribute(design.attributes, 'scroll-subject', undefined) };
  return wholeFile(EMBED_CSS, await markupOf(unpinned, files, fillingStyle(design)), files);
}
