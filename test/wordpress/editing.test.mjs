// The plugin's own blocks in the editor: their defaults, settings, previews, patterns and translations.
import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import { eventually } from '../support/e2e.mjs';
import { press } from './support/dashboard.mjs';
import { paragraph, SPACER } from './support/markup.mjs';
import { centred, isUncovered, middleRow, pointAt } from './support/measure.mjs';
import { seedLibrary } from './support/pictures.mjs';
import { onEachVersion } from './support/suite.mjs';
import { DESKTOP, PHONE } from './support/tab.mjs';

const STACK = '.wp-block-xl-stack-stack';
const CAROUSEL = '.wp-block-xl-stack-carousel';

onEachVersion('editing', (world) => {
  before(() => seedLibrary(world));

  async function insertWithPictures(title, selector, ...pictures) {
    const { author } = world;
    await author.edit();
    await author.writeTitle(title);
    await author.insert(title);
    await press(author.canvas, 'Media Library', selector);
    await author.choose(...pictures);
  }

  it('a new stack lines its pictures up, dims them behind centred text, and takes a height in percent', async () => {
    const { author } = world;
    await insertWithPictures('Parallax stack', STACK, '1-valley-sky', '2-valley-peaks', 'flat');
    const blueAtEdge = async (page, frame) => (await middleRow(page, await centred(frame, 'xl-stack:defined')))[20][2];
    await eventually(async () => assert.ok((await blueAtEdge(author.page, author.canvas)) > 250));
    await author.fill('Height', '60');
    await author.page.select('.xl-editor-pair select', '%');
    await press(author.page, 'Add text');
    await author.write(`${STACK} h2`, 'Quiet');

    const { page } = await world.visit(await author.publish());
    await eventually(async () => assert.ok(Math.abs((await blueAtEdge(page, page)) - 255 * 0.7) < 3));
    assert.equal((await centred(page, 'xl-stack')).height, DESKTOP.height * 0.6);
    assert.equal(await page.$eval(`${STACK} h2`, (it) => getComputedStyle(it).textAlign), 'center');
    assert.ok(
      (await middleRow(page, await centred(page, `${STACK} h2`))).some((pixel) => pixel.join() === '255,255,255'),
    );
    const widths = await page.$$eval(`${STACK} img`, (all) =>
      all.map((it) => Math.round(it.getBoundingClientRect().width)),
    );
    assert.deepEqual(widths, Array(3).fill(widths[0]));
  });

  it('no preset of a new stack covers the text round it, or swings its pictures out of its box', async () => {
    const { author } = world;
    await insertWithPictures('Parallax stack', STACK, 'aurora', 'dunes', 'lighthouse');
    const stacks = [];
    for (const preset of ['auto', 'wiggler', 'deep', 'pane']) {
      await author.pick('Preset', preset);
      await author.canvas.waitForSelector(`xl-stack[preset=${preset}]`);
      stacks.push(await author.serialized());
    }
    const text = paragraph('Words '.repeat(60));
    const { page } = await world.visit(await world.post('author', SPACER + text + stacks.join(text) + text + SPACER));
    for (const preset of ['auto', 'wiggler', 'deep', 'pane']) {
      const selector = `xl-stack[preset=${preset}]:defined`;
      const box = await centred(page, selector);
      await eventually(async () => {
        await page.mouse.move(box.x + box.width - 2, box.y + 2, { steps: 2 });
        assert.ok(await page.$eval(selector, ({ pose, intensity }) => Math.min(pose.x, -pose.y) > 0.95 * intensity));
      });
      for (const image of await page.$$(`${selector} img`)) {
        const { height } = await image.boundingBox();
        assert.ok(height < box.height * 1.3, `With ${preset}, a picture is ${height} px tall in ${box.height} px.`);
      }
      const paintsOutside = await page.$eval(selector, (stack) => {
        const { x, width, top, bottom } = stack.getBoundingClientRect();
        const points = [0.1, 0.3, 0.5, 0.7, 0.9].flatMap((share) =>
          [top - 3, bottom + 3].map((y) => [x + width * share, y]),
        );
        return points.some((point) => stack.contains(document.elementFromPoint(...point)));
      });
      assert.equal(paintsOutside, false, preset);
    }
  });

  it('the canvas shows the selected slide, so Delete removes the one in sight, and the List View names each', async () => {
    const { author } = world;
    const { page } = author;
    await insertWithPictures('Parallax carousel', CAROUSEL, 'aurora', 'dunes', 'lighthouse');
    const { canvas } = author;
    const assertShownAndSelected = (name) =>
      eventually(async () => {
        const shown = await canvas.$eval('xl-carousel', (carousel) => {
          const isInPlace = (slide) =>
            Math.abs(slide.getBoundingClientRect().x - carousel.getBoundingClientRect().x) < 2;
          const slide = [...carousel.querySelectorAll('xl-slide')].find(isInPlace);
          return [slide?.querySelector('img').src.match(/(\w+)\.jpg/)[1], slide?.matches('.is-selected')];
        });
        assert.deepEqual(shown, [name, true]);
      });
    await canvas.waitForSelector('xl-carousel:defined');
    await author.select('xl-stack/slide', 2);
    await assertShownAndSelected('lighthouse');
    await author.fill('Alternative text', 'A tower');
    await press(page, 'Move left');
    await canvas.waitForSelector('xl-slide:nth-of-type(2).is-selected');
    await assertShownAndSelected('lighthouse');

    await press(page, 'Replace');
    await author.choose('flat');
    await assertShownAndSelected('flat');
    const widthOfCarousel = () => canvas.$eval('xl-carousel', (it) => it.offsetWidth);
    const fullWidth = await widthOfCarousel();
    await page.locator(':is(.edit-post-header-toolbar__list-view-toggle, [class*=document-overview-toggle])').click();
    await eventually(async () => {
      const rows = await page.$$eval('.block-editor-list-view-block-select-button__title', (all) =>
        all.map((it) => it.textContent),
      );
      assert.deepEqual(rows, ['Parallax carousel', 'aurora.jpg', 'A tower', 'dunes.jpg']);
    });
    await page.locator(':is(.edit-post-header-toolbar__list-view-toggle, [class*=document-overview-toggle])').click();

    // The canvas widens as the List View slides away, and a resize cuts a turn of the wheel short.
    await page.waitForSelector('.block-editor-list-view-tree', { hidden: true });
    await eventually(async () => assert.equal(await widthOfCarousel(), fullWidth));
    await assertShownAndSelected('flat');
    const box = await centred(canvas, 'xl-carousel');
    await pointAt(page, box, 0);
    await page.mouse.wheel({ deltaX: box.width });
    await assertShownAndSelected('dunes');
    await page.mouse.click(box.x + box.width / 2, box.y + 100);
    await page.keyboard.press('Delete');
    await assertShownAndSelected('flat');
    assert.doesNotMatch(await author.serialized(), /dunes/);
  });

  it('a carousel takes slides of any blocks, is as tall as they are, fades or steps by the view, and has a name', async () => {
    const { author } = world;
    const texts = ['Short.', `Long. ${'More words. '.repeat(70)}The end.`, 'Third.', 'Fourth.'];
    await author.edit();
    await author.insert('Parallax carousel');
    for (const [index, text] of texts.entries()) {
      if (index === 0) await press(author.canvas, 'Start with text');
      else await press(author.page, 'Add a content slide');
      await author.canvas.waitForSelector(`xl-slide:nth-of-type(${index + 1}) p.is-selected`);
      await eventually(async () =>
        assert.ok(await author.canvas.evaluate(() => document.activeElement.isContentEditable)),
      );
      await author.page.keyboard.sendCharacter(text);
      await press(author.page, 'Parallax carousel', '.block-editor-block-breadcrumb');
    }
    await author.fill('Slides in view', '2');
    await press(author.page, 'Step by all the slides in view');
    const stepping = await author.serialized();
    await author.pick('Transition', 'fade');
    await author.pick('As tall as', 'slide');
    const id = await world.post('author', stepping + (await author.serialized()));

    const { page } = await world.visit(id);
    const [stepper, fader] = await Promise.all(
      ['Slideshow', 'Slideshow 2'].map((name) => page.waitForSelector(`xl-carousel[aria-label="${name}"]:defined`)),
    );
    const heights = await stepper.$$eval('.xl-slide-content', (all) => all.map(({ offsetHeight }) => offsetHeight));
    assert.deepEqual(heights, Array(4).fill(heights[1]));
    const turn = async (carousel) => (await carousel.waitForSelector('>>> [part~=next]')).asLocator().click();
    await turn(stepper);
    await eventually(async () => assert.equal(await stepper.evaluate(({ index }) => index), 2));
    const short = await fader.boundingBox();
    await turn(fader);
    await eventually(async () => {
      assert.ok((await fader.boundingBox()).height > short.height + 50);
      const paragraphs = await fader.$$('p');
      assert.deepEqual(await Promise.all(paragraphs.map((it) => it.evaluate(isUncovered))), [
        false,
        true,
        false,
        false,
      ]);
    });

    const { page: phone } = await world.visit(id, PHONE);
    const box = await centred(phone, 'xl-carousel:defined');
    const long = await (await phone.$('xl-slide:nth-of-type(2) p')).boundingBox();
    assert.ok(
      long.height > 500 && long.y >= box.y && long.y + long.height <= box.y + box.height,
      'No text is cut off.',
    );
  });

  it('every block has a preview in the inserter, and every pattern is valid and shows its pictures', async () => {
    const { author } = world;
    const { page } = author;
    await author.edit();
    await author.search('parallax');
    for (const title of ['Parallax background', 'Parallax stack', 'Parallax carousel', 'Tilt card', '3D photo']) {
      await author.searchAgain(title);
      await eventually(async () => {
        await page.mouse.move(700, 5);
        await (await page.$(`.block-editor-block-types-list ::-p-text(${title})`)).hover();
        const preview = await (
          await page.waitForSelector('.block-editor-inserter__preview iframe', { timeout: 3000 })
        ).contentFrame();
        await preview.waitForFunction(
          () => [...document.images].some((it) => it.naturalWidth > 0 && it.offsetHeight > 100),
          { timeout: 3000 },
        );
      });
    }

    const patterns = await world.site.php(
      "return array_column(wp_list_filter(WP_Block_Patterns_Registry::get_instance()->get_all_registered(), ['categories' => ['xl-stack']]), 'content');",
    );
    assert.equal(patterns.length, 4);
    await author.edit(await world.post('author', patterns.join('')));
    assert.equal((await author.validBlocks()).length, patterns.join('').match(/<!-- wp:/g).length);
    const visit = await world.visit(await world.post('author', await author.serialized()), PHONE);
    const widths = await visit.page.$$eval('.entry-content img', (all) =>
      Promise.all(
        all.map((it) =>
          Object.assign(it, { loading: 'eager' })
            .decode()
            .then(() => it.naturalWidth),
        ),
      ),
    );
    assert.deepEqual(widths, Array(9).fill(1600));
    assert.equal(await visit.page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
  });

  it('a translation made from the template reaches the editor, the blocks’ titles and the page', async (test) => {
    const { author, site } = world;
    // What a translator's tools do, with each message put in brackets.
    const untranslated = await site.php(`
      require_once ABSPATH . 'wp-includes/pomo/po.php';
      $folder = WP_PLUGIN_DIR . '/xl-stack/languages';
      $template = new PO();
      $template->import_from_file("$folder/xl-stack.pot");
      $compiled = new MO();
      $messages = ['' => ['domain' => 'messages']];
      foreach ($template->entries as $entry) {
        $entry->translations = ["[$entry->singular]"];
        $compiled->add_entry($entry);
        if (in_array('block-editor.js', $entry->references)) $messages[$entry->singular] = $entry->translations;
      }
      $compiled->export_to_file("$folder/xl-stack-eo.mo");
      $json = json_encode(['domain' => 'messages', 'locale_data' => ['messages' => $messages]]);
      file_put_contents("$folder/xl-stack-eo-" . md5('block-editor.js') . '.json', $json);
      preg_match_all('~__\\\\)?\\\\("(.*?)", "xl-stack"~', file_get_contents("$folder/../block-editor.js"), $calls);
      return [count($calls[1]) > 100, array_values(array_diff($calls[1], array_keys($messages)))];`);
    assert.deepEqual(untranslated, [true, []]);
    site.addPlugin(test, "add_filter('locale', fn() => 'eo');");

    await author.edit();
    await author.insert('[Parallax carousel]');
    await press(author.canvas, '[Start with text]');
    await author.canvas.waitForSelector('xl-slide');
    const { page } = await world.visit(await world.post('author', await author.serialized()));
    assert.ok(await page.$('xl-carousel[aria-label="[Slideshow]"][next-label="[Next slide]"]'));
  });
});
