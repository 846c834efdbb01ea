import { html, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';

const TOKENS = /(<\/?[a-z][\w-]*|\/?>)|("[^"]*")|((?<=\s)[:@[(]?[a-z][\w.-]*[\])]?(?==))|([^])/gi;

function colour(line: string): (TemplateResult | string)[] {
  const parts: (TemplateResult | string)[] = [];
  for (const [text, tag, value, name] of line.matchAll(TOKENS)) {
    const kind = tag ? 'tag' : value ? 'value' : name && 'name';
    if (kind) parts.push(html`<span class="token-${kind}">${text}</span>`);
    else parts.push(typeof parts.at(-1) === 'string' ? parts.pop() + text : text);
  }
  return parts;
}

/** Colours markup, for a `<pre>`. A line that wraps hangs under its own start. The text only ever becomes text nodes. */
export function highlight(code: string): TemplateResult[] {
  return code.split(/(?<=\n)/).map((line) => {
    const hang = line.search(/\S|$/) + 4;
    const style = { display: 'block', paddingLeft: `${hang}ch`, textIndent: `${-hang}ch` };
    return html`<span style=${styleMap(style)}>${colour(line)}</span>`;
  });
}
