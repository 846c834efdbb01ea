const squeezeCss = (text) =>
  text
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,]) ?/g, '$1')
    .replace(/: /g, ':')
    .replace(/;}/g, '}')
    .trim();

// Only a preprocessor line needs its line end.
const squeezeGlsl = (text) =>
  text
    .replace(/\/\/.*|\/\*[^]*?\*\//g, '')
    .split('\n')
    .map((line) => line.trim())
    .map((line) => (line.startsWith('#') ? `\n${line}\n` : `${line.replace(/ *([{}(),;=*/?:<>]) */g, '$1')} `))
    .join('')
    .replace(/([{};,\n]) +/g, '$1')
    .trim();

/** A Vite plugin that strips comments and indentation from CSS and GLSL templates, which minifiers leave alone. */
export function minifyTemplates() {
  return {
    name: 'minify-templates',
    enforce: 'pre',
    transform(code, id) {
      if (id.includes('node_modules') || !id.endsWith('.ts')) return null;
      // Spaces round an interpolation can matter, so those templates are kept as they are.
      return code
        .replace(/\bcss`([^`$]*)`/g, (_, text) => `css\`${squeezeCss(text)}\``)
        .replace(/\/\* glsl \*\/ `([^`$]*)`/g, (_, text) => `\`${squeezeGlsl(text)}\``);
    },
  };
}
