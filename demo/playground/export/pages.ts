// A design as one HTML file that holds everything: a page to open, or an embed for an iframe.
import type { Design, Picture } from '../design/design.js';
import { followsScroll, subjectOf, type Style } from '../design/layout.js';
import { dataUrl } from '../../site/data-url.js';
import type { ExportFiles } from './export-files.js';
import { forFrame } from './frame-motion.js';
import { markupOf, stackTree, type ElementTree, type TreeOptions } from './markup.js';

export const PAGE_WIDTH_PX = 1200;
export const DEFAULT_BACKGROUND = '#0e0b22';

const EMBED_CSS = `html, body { height: 100%; margin: 0; overflow: hidden; background: transparent }
  body { display: grid; place-content: center }`;

export function pageCss({ background = DEFAULT_BACKGROUND }: Design): string {
  return `html { overflow-x: hidden; background: ${background}; color: #8c86a6; font-family: system-ui, sans-serif }
  body { display: grid; grid-template-columns: 100%; align-content: center; max-width: ${PAGE_WIDTH_PX}px; min-height: 100vh; margin: auto }
  xl-stack { width: 100% }`;
}

function spacer(heightVh: number, text?: string): ElementTree[] {
  const style = { display: 'grid', 'place-items': 'center', height: `${heightVh}vh`, 'font-size': '20px' };
  return heightVh > 0 ? [{ tag: 'div', attributes: {}, style, children: [], text }] : [];
}

/** The room, in vh, that a stack needs above and below it to scroll. Some of the stack is always on the first screen. */
function scrollRoomOf(design: Design): { above: number; below: number } {
  if (!followsScroll(design)) return { above: 0, below: 0 };
  const rest = design.attributes['scroll-rest']?.trim().toLowerCase();
  const range = design.attributes['scroll-range']?.trim().toLowerCase() ?? '';
  const isPinned = subjectOf(design) !== undefined;
  const playsOnEntry = rest === 'end' || range.includes('entry') || range.includes('contain');
  const above = isPinned || rest === 'start' ? 0 : playsOnEntry ? 65 : 35;
  return { above, below: rest === 'end' || (isPinned && range === 'contain') ? 0 : 100 };
}

/** Without `ask-on-tap` an iPhone would never tilt a page that has no button to ask for its sensors. */
function asking(design: Design): Design {
  return { ...design, attributes: { 'ask-on-tap': '', ...design.attributes } };
}

/** The body of the downloaded page, and of the preview. */
export function pageBody(design: Design, options: TreeOptions): ElementTree[] {
  const { above, below } = scrollRoomOf(design);
  return [...spacer(above, 'Scroll down'), stackTree(asking(design), options), ...spacer(below)];
}

async function inlineSources({ pictures }: ExportFiles): Promise<TreeOptions['sourceOf']> {
  const urls = new Map<Picture, string>();
  for (const [picture, blob] of pictures) urls.set(picture, await dataUrl(blob));
  return (picture) => urls.get(picture) ?? '';
}

function wholeFile(css: string, body: readonly ElementTree[], { script }: ExportFiles): Blob {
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
${body.map((tree) => markupOf(tree)).join('\n')}
<script>${inlineScript}</script>
</body>
</html>
`;
  return new Blob([text], { type: 'text/html' });
}

export async function pageOf(design: Design, files: ExportFiles): Promise<Blob> {
  return wholeFile(pageCss(design), pageBody(design, { sourceOf: await inlineSources(files) }), files);
}

/** A stack with a shape of its own keeps it, and is cropped to the frame. */
function fillingStyle({ shape }: Design): Style {
  if (!shape) return { width: '100vw', height: '100vh' };
  const { width, height } = shape;
  return { width: `max(100vw, 100vh * ${width} / ${height})`, height: `max(100vh, 100vw * ${height} / ${width})` };
}

export async function embedOf(design: Design, files: ExportFiles): Promise<Blob> {
  const options = { sourceOf: await inlineSources(files), style: fillingStyle(design) };
  return wholeFile(EMBED_CSS, [stackTree(asking(forFrame(design)), options)], files);
}
