// The library's tags, typed into a post as HTML.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { eventually } from '../support/e2e.mjs';
import { press } from './support/dashboard.mjs';
import { assertShifts, centred, pointAt } from './support/measure.mjs';
import { onEachVersion } from './support/suite.mjs';

const PICTURE = '/wp-admin/images/wordpress-logo.png';

/** Has everything that wpautop and TinyMCE damage: blank lines, headings, paragraphs, slots and empty elements. */
const TYPED = `Before it.
<xl-stack id="hero" style="height: 200px" intensity="(max-width: 600px) 0, 1">

<x-layer
  x-offset="10%" style="width: 100%">
<h2>Title</h2>
First.

Second.
</x-layer>

<img src="${PICTURE}" alt="">

<p-layer drive="translate-x: x * -5%" style="width: 100%"><a href="/shop">Shop</a></p-layer>
</xl-stack>
After it, with <xl-extrude depth="4">solid</xl-extrude> words.

<xl-extrude>
<h3>Sale</h3>
</xl-extrude>

<xl-carousel aria-label="Trips">
<xl-slide>
<img src="${PICTURE}" alt="Logo">
<h4 slot="caption">Oslo</h4>
</xl-slide>

<xl-slide><img src="${PICTURE}" alt="Logo">

<span slot="caption">Lima</span></xl-slide>
</xl-carousel>

<xl-sensor-button toggle></xl-sensor-button>`;

const UNFINISHED = TYPED.replace('Before it.', 'Before it');

const OUTLINE = [
  'p(Before it.)',
  'xl-stack(x-layer(h2(Title) p(First.) p(Second.)) img() p-layer(a(Shop)))',
  'p(After it, with xl-extrude(solid) words.)',
  'xl-extrude(h3(Sale))',
  'xl-carousel(xl-slide(img() h4@caption(Oslo)) xl-slide(img() span@caption(Lima)))',
  'p(xl-sensor-button())',
].join(' ');

/** TinyMCE can hold an inline element with a heading in it only inside a `<div>`. */
const EDITED_OUTLINE = OUTLINE.replace('xl-extrude(h3(Sale))', 'div($&)');

/** The elements and text of the post, as the browser parses the page. */
async function outlineOf(page) {
  return page.evaluate(async () => {
    const served = new DOMParser().parseFromString(await (await fetch(location.href)).text(), 'text/html');
    const describe = (node) =>
      node.localName ? `${node.localName}${node.slot && `@${node.slot}`}(${inside(node)})` : node.data.trim();
    const inside = (element) => [...element.childNodes].map(describe).filter(Boolean).join(' ');
    return inside(served.querySelector('.entry-content'));
  });
}

onEachVersion('hand-written tags', (world) => {
  async function assertWhole(id, outline = OUTLINE) {
    const { page } = await world.visit(id);
    assert.equal(await outlineOf(page), outline);
    await pointAt(page, await centred(page, '#hero:defined'), 0.8);
    await assertShifts(page, '#hero', [8, 0, -4]);
  }

  // After a change of tab, WordPress scrolls to the editor's selection in an animation. A click at a place measured
  // meanwhile would miss, so neither the tabs nor the text are reached with the mouse.
  async function switchTab(tab) {
    await world.author.page.$eval(`#content-${tab}`, (button) => button.click());
    await world.author.page.waitForSelector(`#wp-content-wrap.${tab}-active`);
  }

  async function finishSentence(frame, selector) {
    const paragraph = await frame.waitForSelector(selector, { visible: true });
    await paragraph.evaluate((it) => {
      it.closest('[contenteditable]').focus();
      getSelection().collapse(it);
    });
    await world.author.page.keyboard.press('End');
    await world.author.page.keyboard.type('.');
  }

  it('survive an Author’s save and wpautop', async () => {
    await assertWhole(await world.post('author', TYPED));
  });

  it('survive the classic editor, in both of its tabs', async () => {
    const { author } = world;
    const { page } = author;
    await page.bringToFront();
    await author.open('post-new.php?classic-editor');
    await page.waitForFunction(() => window.tinymce?.get('content')?.initialized);
    await switchTab('html');
    await page.focus('#content');
    await page.keyboard.sendCharacter(UNFINISHED);
    for (const tab of ['tmce', 'html', 'tmce']) await switchTab(tab);
    await finishSentence(await (await page.$('#content_ifr')).contentFrame(), 'p');
    const id = await page.$eval('#post_ID', ({ value }) => Number(value));
    await author.follow('Publish', '#publishing-action');
    await assertWhole(id, EDITED_OUTLINE);
  });

  it('survive the block editor, which opens such a post as a Classic block', async () => {
    const { author } = world;
    const { page } = author;
    const id = await world.post('author', UNFINISHED);
    await author.edit(id);
    await author.canvas.locator('[data-type="core/freeform"] p').click();
    if (author.canvas === page.mainFrame()) {
      await page.waitForFunction(() => window.tinymce.activeEditor?.initialized);
      await finishSentence(page, '.mce-content-body p');
      await author.canvas.click('.editor-post-title');
    } else {
      await press(page, 'Edit', '.block-editor-block-toolbar');
      await page.waitForFunction(() => window.tinymce.activeEditor?.initialized);
      await finishSentence(await (await page.$('.components-modal__frame iframe')).contentFrame(), 'p');
      await press(page, 'Save', '.components-modal__frame');
    }
    await page.locator('.editor-post-publish-button[aria-disabled=false]').click();
    await eventually(async () => assert.match(await world.contentOf(id), /Before it\./));
    await assertWhole(id, EDITED_OUTLINE);
  });

  it('survive wpautop inside other tags and beside each other', async () => {
    const typed = [
      '<div><xl-stack><x-layer><h2>A</h2></x-layer><x-layer>B</x-layer></xl-stack></div>',
      '<ul><li>\n<xl-stack>\n<x-layer>A</x-layer>\n\n<x-layer><div>B</div></x-layer>\n</xl-stack>\n</li></ul>',
      '<xl-stack>A</xl-stack>Between<xl-stack>B</xl-stack>',
      '<h2>A <xl-extrude>B</xl-extrude></h2>',
    ];
    const outlines = [
      'div(xl-stack(x-layer(h2(A)) x-layer(B)))',
      'ul(li(xl-stack(x-layer(A) x-layer(div(B)))))',
      'xl-stack(A) p(Between) xl-stack(B)',
      'h2(A xl-extrude(B))',
    ];
    const { page } = await world.visit(await world.post('author', typed.join('\n\n')));
    assert.equal(await outlineOf(page), outlines.join(' '));
  });

  it('keep every attribute in the manifest', async () => {
    const elements = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.flatMap(
      (module) => module.declarations,
    );
    const markup = elements
      .map(
        ({ tagName, attributes = [] }) =>
          `<${tagName}${attributes.map(({ name }) => ` ${name}="1"`).join('')}></${tagName}>`,
      )
      .concat(
        '<parallax-stack><accelerax-layer cover></accelerax-layer><parallax-layer></parallax-layer></parallax-stack>',
      )
      .concat('<xl-photo depth="https://example.test/map.png?a=1&amp;b=2" data-x="1" class="wide"></xl-photo>')
      .join('');
    assert.equal(await world.contentOf(await world.post('author', markup)), markup);
  });

  it('let through no script, handler or address that WordPress would stop', async () => {
    const addresses = [
      'javascript:alert(1)',
      ' JaVa&#x53;cript&#58;alert(1)',
      'java\tscript:alert(1)',
      'data:text/html,x',
      'blob:x',
    ];
    const maps = ['base', 'reflections', 'normal', 'shininess', 'brush', 'brush-intensity', 'depth', 'height'];
    const cases = [
      ['<xl-stack onclick="alert(1)" onxl-move="alert(1)"><script>1</script></xl-stack>', '<xl-stack>1</xl-stack>'],
      ['<x-layer style="background: url(javascript:alert(1))" is="x" href="/"></x-layer>', '<x-layer></x-layer>'],
      ['<xl-other a="1"><iframe slot="caption"></iframe></xl-other>', ''],
      ['<xl-scene src="javascript:theme.zip"></xl-scene>', '<xl-scene src="theme.zip"></xl-scene>'],
      ...addresses.flatMap((address) => [
        [`<xl-photo depth="${address}"></xl-photo>`, '<xl-photo></xl-photo>'],
        [
          `<xl-material${maps.map((map) => ` ${map}='${address}'`).join('')}></xl-material>`,
          '<xl-material></xl-material>',
        ],
      ]),
    ];
    const saved = await world.contentOf(await world.post('author', cases.map(([typed]) => typed).join('\n')));
    assert.deepEqual(
      saved.split('\n'),
      cases.map(([, kept]) => kept),
    );

    const inComment = await world.site.php(
      "return apply_filters('pre_comment_content', $input);",
      '<xl-stack>Hi</xl-stack>',
    );
    assert.equal(inComment, 'Hi');
  });
});
