import { html, render } from 'lit';
import { exampleButtons } from './example-buttons.js';
import { highlight } from './highlight.js';

/** The markup inside a box with the stage's colours, font and alignment, which is all that it may rely on. */
function withOwnStage(markup: string, stage: Element): string {
  const style = getComputedStyle(stage);
  const { color, fontWeight, fontFamily, justifyItems, padding, minHeight } = style;
  const centring =
    justifyItems === 'center' ? ['place-items: center', `min-height: ${minHeight}`, `padding: ${padding}`] : [];
  const declarations = [
    'display: grid',
    'grid-template-columns: minmax(0, 1fr)',
    ...centring,
    `background: ${style.getPropertyValue('--stage').trim()}`,
    `color: ${color}`,
    `font: ${fontWeight} 16px/1.55 ${fontFamily}`,
  ];
  return `<style>
  .xl-example {
${declarations.map((declaration) => `    ${declaration};`).join('\n')}
  }
  .xl-example,
  .xl-example * {
    box-sizing: border-box;
  }
</style>
<div class="xl-example">
${markup.replace(/^(?=.)/gm, '  ')}
</div>`;
}

/**
 * `<demo-example heading="…"><template>markup</template></demo-example>` runs the markup beside its own source,
 * so the two cannot differ. `centered` suits small content, and `--stage` sets the background.
 */
class DemoExample extends HTMLElement {
  connectedCallback(): void {
    const template = this.querySelector('template');
    if (!template || this.querySelector('.stage')) return;
    // .tools/example-source.mjs sets this.
    const source = this.getAttribute('source') ?? '';
    const heading = this.getAttribute('heading') ?? 'Markup';
    render(
      html`<div class="stage">${document.importNode(template.content, true)}</div>
        <div class="source">
          <header><h3>${heading}</h3></header>
          <pre tabindex="0"><code>${highlight(source)}</code></pre>
        </div>`,
      this,
    );
    const [stage, header] = [this.querySelector('.stage')!, this.querySelector(':scope > .source > header')!];
    header.append(exampleButtons(withOwnStage(source, stage), heading));
  }
}

customElements.define('demo-example', DemoExample);
