import { extname } from 'node:path';

/** @type {Record<string, string>} */
const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.txt': 'text/plain',
};

/**
 * A Vite plugin that adds a folder to the site. The development server makes each file when it is asked for.
 * @param {string} folder
 * @param {Record<string, () => string | Uint8Array | Promise<string | Uint8Array>>} makers By file name.
 * @returns {import('vite').Plugin}
 */
export function generatedFiles(folder, makers) {
  return {
    name: `generated-${folder}`,
    configureServer({ middlewares }) {
      middlewares.use(`/${folder}`, async (request, response, next) => {
        const name = new URL(request.url ?? '', 'http://localhost').pathname.slice(1) || 'index.html';
        const make = Object.hasOwn(makers, name) && makers[name];
        if (!make) return next();
        response.setHeader('content-type', TYPES[extname(name)] ?? 'application/octet-stream');
        await Promise.resolve()
          .then(make)
          .then((content) => response.end(content), next);
      });
    },
    async generateBundle() {
      for (const [name, make] of Object.entries(makers)) {
        this.emitFile({ type: 'asset', fileName: `${folder}/${name}`, source: await make() });
      }
    },
  };
}
