// Makes an example's markup work away from this site: pasted into a page, or as a folder.
import { dataUrl } from './data-url.js';

/** A file of demo/public/, by its path there. */
const SITE_FILE = /(?<=["'(\s,])(?:art|photos|scenes|scene-posters|materials)\/[\w./-]+\.\w+/g;
/** The parts of the markup whose files an element reads, which a browser allows only from the page's own origin. */
const READ_BY_SCRIPT = /<xl-photo\b[^]*?<\/xl-photo>|<xl-(?:scene|material)\b[^>]*>|["'][\w./-]+\.zip["']/g;
const LIBRARY_SCRIPT = /<script [^>]*src="\/?xl\/[^>]*><\/script>/;
const LIBRARY_SHEET = /(?<=href=")\/?xl\/xl-stack\.css/;
const EMBEDDED_NOTE = '<!-- The data: addresses are sample files. Replace them with files on your own site. -->';

/** Where the site's own files are, on a demo page and in the manual. */
const siteRoot = new URL(/\/manual\/[^/]*$/.test(location.pathname) ? '..' : '.', location.href);

/** The smallest script that has all that the markup uses. */
function scriptFor(markup: string): string {
  const hasEffects = /\sdata-xl-(speed|parallax|reveal|stagger)\b/.test(markup);
  const hasStack = /<(xl|parallax)-stack\b/.test(markup);
  const hasOthers = /<xl-(?!stack\b)/.test(markup);
  if (hasOthers || hasEffects === hasStack) return 'xl-all.js';
  return hasStack ? 'xl-stack.js' : 'xl-scroll.js';
}

function withScript(markup: string, folder: string): string {
  const tag = `<script src="${folder}${scriptFor(markup)}"></script>`;
  const scripted = LIBRARY_SCRIPT.test(markup) ? markup.replace(LIBRARY_SCRIPT, () => tag) : `${tag}\n${markup}`;
  return scripted.replace(LIBRARY_SHEET, () => `${folder}xl-stack.css`);
}

async function fetchFile(path: string): Promise<Response> {
  const response = await fetch(new URL(path, siteRoot));
  if (!response.ok) throw new Error(`${path} could not be fetched (${response.status})`);
  return response;
}

const siteFilesIn = (markup: string): string[] => [...new Set(markup.match(SITE_FILE))];

/** Puts the files that elements read into the markup, except those for which `canLink` is true. */
async function withEmbeddedFiles(markup: string, canLink: (response: Response) => boolean): Promise<string> {
  const dataUrls = new Map<string, string>();
  for (const path of siteFilesIn(markup.match(READ_BY_SCRIPT)?.join(' ') ?? '')) {
    const response = await fetchFile(path);
    if (!canLink(response)) dataUrls.set(path, await dataUrl(await response.blob()));
  }
  if (dataUrls.size === 0) return markup;
  const embed = (part: string): string => part.replace(SITE_FILE, (path) => dataUrls.get(path) ?? path);
  return `${markup.replace(READ_BY_SCRIPT, embed)}\n${EMBEDDED_NOTE}`;
}

/** Markup for any page. Its script and pictures come from this site. */
export async function pasteableMarkup(markup: string): Promise<string> {
  const allowsAnyOrigin = ({ headers }: Response): boolean => headers.get('access-control-allow-origin') === '*';
  const embedded = await withEmbeddedFiles(markup, allowsAnyOrigin);
  const linked = embedded.replace(SITE_FILE, (path) => new URL(path, siteRoot).href);
  return `${withScript(linked, new URL('downloads/', siteRoot).href)}\n`;
}

function asPage(markup: string, title: string): string {
  if (/^<!doctype/i.test(markup)) return `${markup}\n`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>${title}</title>
<body style="margin: 0; font-family: system-ui, sans-serif">
${markup}
</body>
</html>
`;
}

/** A zip of a folder that works when it is opened from disk, too. `name` has only letters, digits and hyphens. */
export async function zippedFolder(markup: string, name: string): Promise<Blob> {
  const { strToU8, zipSync } = await import('fflate');
  const page = asPage(withScript(await withEmbeddedFiles(markup, () => false), 'xl/'), name);
  const libraryFiles = [scriptFor(markup), ...(LIBRARY_SHEET.test(markup) ? ['xl-stack.css'] : [])];
  const sources = [
    ...libraryFiles.map((file) => [`xl/${file}`, `downloads/${file}`] as const),
    ...siteFilesIn(page).map((path) => [path, path] as const),
  ];
  const files: Record<string, Uint8Array> = { [`${name}/index.html`]: strToU8(page) };
  for (const [path, source] of sources) {
    files[`${name}/${path}`] = new Uint8Array(await (await fetchFile(source)).arrayBuffer());
  }
  return new Blob([zipSync(files) as Uint8Array<ArrayBuffer>], { type: 'application/zip' });
}
