// Shows the page's own markup under each recipe, so that the two cannot differ.
import { html, render } from 'lit';
import page from './scroll.html?raw';
import { exampleButtons } from './site/example-buttons.js';
import { highlight } from './site/highlight.js';
import './site/site.js';

function recipeNamed(name: string): string {
  const opening = `<!-- recipe: ${name} -->\n`;
  const start = page.indexOf(opening) + opening.length;
  const lines = page.slice(start, page.indexOf('<!-- /recipe -->', start)).trimEnd();
  const indent = lines.length - lines.trimStart().length;
  return lines
    .split('\n')
    .map((line) => line.slice(indent))
    .join('\n');
}

for (const details of document.querySelectorAll<HTMLElement>('[data-recipe]')) {
  const source = recipeNamed(details.dataset.recipe!);
  render(
    html`
      <div class="source">
        ${exampleButtons(source, details.dataset.recipe!)}
        <pre tabindex="0"><code>${highlight(source)}</code></pre>
      </div>
    `,
    details,
  );
}
