// Saved blocks are a stored format. saved-0.1.txt holds each block with its defaults and with every setting changed,
// and saved-0.3.txt what 0.3 added. Never edit them: if a block's markup must change, give the block a `deprecated`
// entry, and freeze another sample.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, it } from 'node:test';
import { eventually } from '../support/e2e.mjs';
import { assertNoLayoutShift, assertShifts, centred, isUncovered, pointAt } from './support/measure.mjs';
import { seedLibrary } from './support/pictures.mjs';
import { onEachVersion } from './support/suite.mjs';
import { DESKTOP, PHONE } from './support/tab.mjs';

const readSample = (version) => readFileSync(new URL(`saved-${version}.txt`, import.meta.url), 'utf8').trim();
const SAVED = readSample('0.1');
const TEXTS = [
  'Over the pictures',
  'Behind the trees',
  'A plain card',
  'A card with a picture',
  'A photo’s caption',
  'A slide’s caption',
];

onEachVersion('saved content', (world) => {
  let content;
  let id;
  let laterContent;
  let laterId;

  before(async () => {
    const { site } = world;
    await seedLibrary(world);
    content = SAVED.replaceAll('https://example.test', site.origin);
    id = await world.post('author', content);
    laterContent = readSample('0.3').replaceAll('https://example.test', site.origin);
    laterId = await world.post('author', laterContent);
  });

  /** WordPress 7 copies a block's anchor into its comment. */
  const asSavedAgain = (saved) =>
    world.version === 'newest' ? saved.replace(/(?=} -->\n<div [^>]* id="footer")/, ',"anchor":"footer"') : saved;

  it('opens whole in the editor after an Author’s save, and is saved again as it was', async () => {
    const { author } = world;
    await author.edit(id);
    assert.equal((await author.validBlocks()).length, SAVED.match(/<!-- wp:/g).length);
    assert.equal(await author.serialized(), asSavedAgain(content));
  });

  it('from 0.3 opens whole too, and is saved again as it was', async () => {
    const { author } = world;
    await author.edit(laterId);
    assert.equal((await author.validBlocks()).length, laterContent.match(/<!-- wp:/g).length);
    assert.equal(await author.serialized(), laterContent);
    assert.equal(await author.page.evaluate(() => window.wp.data.select('core/editor').isEditedPostDirty()), false);
  });

  it('has linked cards whose own links still work, by mouse and by keyboard', async () => {
    const { page } = await world.visit(laterId);
    const linkAt = async (selector) => {
      await centred(page, selector);
      return page.$eval(selector, (element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        return document
          .elementFromPoint(x + width / 2, y + height / 2)
          .closest('a')
          ?.getAttribute('href');
      });
    };
    await eventually(async () => assert.equal(await linkAt('.xl-card p'), '/trips?a=1&b=2'));
    await eventually(async () => assert.equal(await linkAt('.xl-card-picture'), 'https://example.org/'));
    await eventually(async () => assert.equal(await linkAt('.xl-card p a'), '/own'));
    await page.focus('.xl-card p a');
    await page.keyboard.press('Tab');
    const focused = await page.evaluate(() => {
      const { textContent, target } = document.activeElement;
      return [textContent, target, getComputedStyle(document.activeElement).outlineStyle];
    });
    assert.deepEqual(focused, ['In a new tab', '_blank', 'solid']);
  });

  it('moves, with WordPress’s srcset, sizes and lazy loading', async () => {
    const { page } = await world.visit(id);
    await pointAt(page, await centred(page, 'xl-stack:defined'), 0.5);
    // Three quarters of each layer's travel, since the preset decelerates.
    await assertShifts(page, 'xl-stack', [-3, -1.875, -0.75]);
    const images = await page.$$eval('.entry-content img', (all) => all.map(({ outerHTML }) => outerHTML));
    assert.equal(images.length, SAVED.match(/<img/g).length);
    for (const image of images) assert.match(image, /(?=.* srcset=".* 768w)(?=.* width="\d)(?=.* height="\d)/);
    // WordPress loads up to three at the top of a page at once.
    for (const image of images.slice(3)) assert.match(image, /loading="lazy"/);
  });

  it('does not shift when the library arrives, on a desktop or a phone', async () => {
    for (const post of [id, laterId])
      for (const viewport of [DESKTOP, PHONE]) await assertNoLayoutShift(world, post, viewport);
  });

  it('loads only the elements that a page uses, and nothing on other pages', async () => {
    const card = await world.visit(
      await world.post('author', content.match(/<!-- wp:xl-stack\/card[^]*?\/card -->/)[0]),
    );
    await card.page.waitForSelector('x-layer:defined');
    assert.doesNotMatch(card.pluginFiles().join(), /carousel|photo|editor/);
    assert.deepEqual(
      (await world.visit(await world.post('author', 'About &lt;xl-stack&gt; and data-xl-speed="2".'))).pluginFiles(),
      [],
    );
  });

  it('has its style sheet before it in a classic theme, on its own page and in a list', async (test) => {
    test.after(() => world.site.php('switch_theme($input);', world.site.theme));
    await world.site.php("switch_theme('classic');");
    const served = async (path) => (await fetch(world.site.origin + path)).text();
    assert.match(await served(`/?p=${id}`), /blocks\.css[^]*<\/head>/);
    const list = await served('/');
    assert.match(list.slice(0, list.indexOf('<xl-stack')), /blocks\.css/);
    assert.equal(list.match(/library\/xl\.js/g).length, 1);
    assert.doesNotMatch(await served('/?s=plain+card'), /plugins\/xl-stack/);
  });

  it('survives any value that another plugin’s filter returns', async (test) => {
    const hooks = await world.site.php(`
      $is_ours = fn($callback) => is_string($callback['function']) && str_starts_with($callback['function'], 'XlStack');
      $hooks = array_filter($GLOBALS['wp_filter'], fn($hook) => array_filter(array_merge(...$hook->callbacks), $is_ours));
      $hooks = array_diff_key($hooks, array_flip(['init', 'wp_head', 'enqueue_block_editor_assets']));
      foreach ($hooks as $hook) {
        foreach (array_filter(array_merge(...$hook->callbacks), $is_ours) as $callback) {
          foreach ([null, false, 7, [], ['div' => true]] as $value) {
            foreach ([null, 'post', 'xl-stack'] as $second) $callback['function']($value, $second);
          }
        }
      }
      return array_keys($hooks);`);
    assert.ok(hooks.includes('script_loader_tag') && hooks.includes('render_block'));

    world.site.addPlugin(
      test,
      `add_filter('script_loader_tag', fn() => null, 1);
      add_filter('render_block', fn($html, $block) => $block['blockName'] === 'xl-stack/carousel' ? null : $html, 1, 2);`,
    );
    const response = await fetch(`${world.site.origin}/?p=${id}`);
    assert.equal(response.status, 200);
    assert.match(await response.text(), /A plain card[^]*<\/html>/);
  });

  it('keeps the inline scripts and the attributes that others add to its script', async (test) => {
    world.site.addPlugin(
      test,
      `add_action('wp_enqueue_scripts', function () {
        wp_add_inline_script('xl-stack', 'window.ran = ["before"];', 'before');
        wp_add_inline_script('xl-stack', 'window.ran.push("after");');
      });
      add_filter('script_loader_tag', fn($tag) => str_replace(' src=', ' data-theirs src=', $tag), 1);`,
    );
    const { page } = await world.visit(id);
    await page.waitForSelector('xl-stack:defined');
    assert.deepEqual(await page.evaluate(() => window.ran), ['before', 'after']);
    assert.ok(await page.$('#xl-stack-js[data-theirs]'));
  });

  it('still shows its pictures and text with the plugin deactivated', async () => {
    await world.admin.page.bringToFront();
    await world.admin.open('plugins.php');
    await world.admin.follow('Deactivate', '[data-plugin^="xl-stack/"]');
    const visit = await world.visit(id, PHONE);
    const { page } = visit;
    assert.deepEqual(visit.pluginFiles(), []);

    const images = await page.$$('.entry-content img');
    assert.equal(images.length, SAVED.match(/<img/g).length);
    for (const image of images) {
      assert.ok(await image.evaluate(isUncovered));
      await eventually(async () => assert.ok(await image.evaluate(({ naturalWidth }) => naturalWidth > 0)));
    }
    const texts = await page.$$('.entry-content :is(p, figcaption, [slot=caption])');
    assert.deepEqual(await Promise.all(texts.map((text) => text.evaluate(({ innerText }) => innerText))), TEXTS);
    for (const text of texts) {
      assert.ok(await text.evaluate(isUncovered));
      assert.notEqual(await text.evaluate((it) => getComputedStyle(it).color), 'rgb(255, 255, 255)');
    }
  });

  it('can be recovered after an Author’s save without the plugin has stripped its tags', async () => {
    const { site, author } = world;
    await site.setPluginActive(false);
    const strippedId = await world.post('author', content);
    assert.doesNotMatch(await world.contentOf(strippedId), /<xl-/);
    await site.setPluginActive(true);

    await author.edit(strippedId);
    const recovered = await author.page.evaluate(() => {
      // What "Attempt recovery" does.
      const recover = ({ name, attributes, innerBlocks }) =>
        window.wp.blocks.createBlock(name, attributes, innerBlocks.map(recover));
      return window.wp.blocks.serialize(window.wp.data.select('core/block-editor').getBlocks().map(recover));
    });
    assert.equal(recovered, asSavedAgain(content).replace(/ aria-label="[^"]*"/, ''));
    const complaints = author.problems.splice(0);
    assert.deepEqual(
      complaints.filter((text) => !text.startsWith('Block validation')),
      [],
    );
  });
});
