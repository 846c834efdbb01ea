import { html, render } from 'lit';
import { copyText } from './copy.js';
import { highlight } from './highlight.js';

function sourceOf(template: HTMLTemplateElement): string {
  const text = template.innerHTML.replace(/^\s*\n|\s+$/g, '');
  const indent = /^ */.exec(text)?.[0] ?? '';
  // The browser writes a bare attribute out as name="", and the development server makes paths absolute.
  return text.replace(new RegExp(`^${indent}`, 'gm'), '').replace(/(?<! alt)=""|(?<=src=")\//g, '');
}

/**
 * `<demo-example heading="…"><template>markup</template></demo-example>` runs the markup beside its own source,
 * so the two cannot differ. `centered` suits small content, and `--stage` sets the background.
 */
class DemoExample extends HTMLElement {
  connectedCallback(): void {
    const template = this.querySelector('template');
    if (!template || this.querySelector('.stage')) return;
    const source = sourceOf(template);
    const copy = (event: Event): Promise<void> => copyText(event.target as HTMLElement, source);
    render(
      html`<div class="stage">${document.importNode(template.content, true)}</div>
        <div class="source">
          <h3>${this.getAttribute('heading') ?? 'Markup'}</h3>
          <button class="button" @click=${copy}>Copy</button>
          <pre tabindex="0"><code>${highlight(source)}</code></pre>
        </div>`,
      this,
    );
  }
}

customElements.define('demo-example', DemoExample);
