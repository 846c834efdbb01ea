// Saved blocks are a stored format. saved-0.1.txt holds each block with its defaults and with every setting changed.
// Never edit it: if a block's markup must change, give the block a `deprecated` entry, and freeze another sample.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, it } from 'node:test';
import { eventually } from '../support/e2e.mjs';
import { assertNoLayoutShift, assertShifts, centred, pointAt } from './support/measure.mjs';
import { writePictures } from './support/pictures.mjs';
import { onEachVersion } from './support/suite.mjs';
import { DESKTOP, PHONE } from './support/tab.mjs';

const SAVED = readFileSync(new URL('saved-0.1.txt', import.meta.url), 'utf8').trim();
const PLUGIN = 'xl-stack/xl-stack.php';
const FIRST_PICTURE_ID = 101;
const TEXTS = [
  'Over the pictures',
  'Behind the trees',
  'A plain card',
  'A card with a picture',
  'A photo’s caption',
  'A slide’s caption',
];

const pluginFiles = ({ requests }) => requests.filter((url) => url.includes('/plugins/xl-stack/'));

onEachVersion('saved content', (world) => {
  let content;
  let id;

  before(async () => {
    const { site } = world;
    const { layers, slides, flat, map } = await writePictures(world.browser, join(site.root, 'wp-content/uploads'));
    await site.php(
      `require_once ABSPATH . 'wp-admin/includes/image.php';
      foreach ($input as $index => $path) {
        $fields = ['import_id' => ${FIRST_PICTURE_ID} + $index, 'post_mime_type' => wp_check_filetype($path)['type']];
        wp_generate_attachment_metadata(wp_insert_attachment($fields, $path), $path);
      }`,
      [...layers, ...slides, flat, map],
    );
    content = SAVED.replaceAll('https://example.test', site.origin);
    id = await world.post('author', content);
  });

  it('opens whole in the editor after an Author’s save, and is saved again as it was', async () => {
    const { author } = world;
    await author.edit(id);
    assert.equal((await author.validBlocks()).length, SAVED.match(/<!-- wp:/g).length);
    const savedAgain = await author.page.evaluate(() =>
      window.wp.blocks.serialize(window.wp.data.select('core/block-editor').getBlocks()),
    );
    assert.equal(savedAgain, content);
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
    for (const viewport of [DESKTOP, PHONE]) await assertNoLayoutShift(world, id, viewport);
  });

  it('loads only the elements that a page uses, and nothing on other pages', async () => {
    const card = await world.visit(
      await world.post('author', content.match(/<!-- wp:xl-stack\/card[^]*?\/card -->/)[0]),
    );
    await card.page.waitForSelector('x-layer:defined');
    assert.doesNotMatch(pluginFiles(card).join(), /carousel|photo|editor/);
    assert.deepEqual(pluginFiles(await world.visit(await world.post('author', 'About &lt;xl-stack&gt;.'))), []);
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
      unset($hooks['init']);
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
    assert.deepEqual(pluginFiles(visit), []);

    const isUncovered = (element) => {
      element.scrollIntoView({ block: 'center', behavior: 'instant' });
      const { x, y, width, height } = element.getBoundingClientRect();
      return (
        height > 10 &&
        x + width <= innerWidth &&
        element.contains(document.elementFromPoint(x + width / 2, y + height / 2))
      );
    };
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
    const plugins = "require_once ABSPATH . 'wp-admin/includes/plugin.php';";
    await site.php(`${plugins} deactivate_plugins($input);`, PLUGIN);
    const strippedId = await world.post('author', content);
    assert.doesNotMatch(await world.contentOf(strippedId), /<xl-/);
    await site.php(`${plugins} activate_plugin($input);`, PLUGIN);

    await author.edit(strippedId);
    const recovered = await author.page.evaluate(() => {
      // What "Attempt recovery" does.
      const recover = ({ name, attributes, innerBlocks }) =>
        window.wp.blocks.createBlock(name, attributes, innerBlocks.map(recover));
      return window.wp.blocks.serialize(window.wp.data.select('core/block-editor').getBlocks().map(recover));
    });
    assert.equal(recovered, content.replace(/ aria-label="[^"]*"/, ''));
    const complaints = author.problems.splice(0);
    assert.deepEqual(
      complaints.filter((text) => !text.startsWith('Block validation')),
      [],
    );
  });
});
