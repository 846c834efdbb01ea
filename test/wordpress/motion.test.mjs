// The Motion panel, on WordPress's own blocks.
import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import { eventually } from '../support/e2e.mjs';
import { press } from './support/dashboard.mjs';
import { block, NAVIGATION, paragraph, SPACER } from './support/markup.mjs';
import { assertPictureSpeed, centred, isUncovered } from './support/measure.mjs';
import { seedLibrary } from './support/pictures.mjs';
import { onEachVersion } from './support/suite.mjs';
import { DESKTOP, PHONE } from './support/tab.mjs';

const COVER = '.wp-block-cover';
const COLUMNS = ':is(.entry-content, .is-root-container) > .wp-block-columns';
const FLAT_ID = 107;
const CARDS = [
  ['Mountaineering', 'Up.'],
  ['Sailing', 'A week between the islands, with a night at anchor in each bay. '.repeat(5).trim()],
  ['Cycling', 'Along the river.'],
];

/** WordPress hydrates its interactive blocks one by one, in tasks that may run after the page has loaded. */
function whenListeningForClicks(element) {
  const { objectId } = element.remoteObject();
  return eventually(async () => {
    const { listeners } = await element.client.send('DOMDebugger.getEventListeners', { objectId });
    assert.ok(listeners.some(({ type }) => type === 'click'));
  });
}

/** A revealed block holds still until it is seen and then rises, so a click that is aimed at it sooner may miss. */
function whenRevealed(frame, selector) {
  return frame.waitForFunction((it) => document.querySelector(it).getAnimations().length === 0, {}, selector);
}

/** Whether each column is fully transparent. */
const hiddenColumns = (page) =>
  page.$$eval(`${COLUMNS} > *`, (all) => all.map((column) => getComputedStyle(column).opacity === '0'));

/** The keyframes and timing of what is playing on each column, once all three play. */
function playingReveals(frame) {
  const describe = (selector) => {
    const animations = [...document.querySelectorAll(`${selector} > .wp-block-column`)].map((column) =>
      column.getAnimations().filter(({ playState }) => playState === 'running'),
    );
    if (animations.some((each) => each.length === 0)) return undefined;
    return animations.map((each) => {
      const { target } = each[0].effect;
      const { delay, duration } = each[0].effect.getTiming();
      const topAt = (share) => {
        for (const animation of each) animation.currentTime = delay + duration * share;
        return target.getBoundingClientRect().top;
      };
      const [start, middle, end] = [0, 0.5, 1].map(topAt);
      return {
        delay: Math.round(delay / 40) * 40,
        duration,
        riseAtStart: Math.round(start - end),
        riseHalfway: Math.round(middle - end),
      };
    });
  };
  return frame.waitForFunction(describe, { polling: 'raf' }, COLUMNS).then((handle) => handle.jsonValue());
}

/** How far an element moves on screen while the page scrolls by 100 px. */
async function travelOf(frame, selector) {
  await centred(frame, selector);
  return frame.$eval(selector, async (element) => {
    const before = element.getBoundingClientRect().top;
    (element.closest('.interface-interface-skeleton__content') ?? window).scrollBy({ top: 100, behavior: 'instant' });
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    return Math.round(before - element.getBoundingClientRect().top);
  });
}

onEachVersion('motion', (world) => {
  let pictures;
  let flatUrl;
  before(async () => {
    pictures = await seedLibrary(world);
    flatUrl = `${world.site.origin}/wp-content/uploads/flat.jpg`;
  });

  const coverOf = (attributes, inside = '') =>
    block(
      'cover',
      { url: flatUrl, dimRatio: 0, ...attributes },
      `<div class="wp-block-cover"><img class="wp-block-cover__image-background" alt="" src="${flatUrl}"/>` +
        `<div class="wp-block-cover__inner-container">${inside}</div></div>`,
    );
  const imageOf = (xlMotion) =>
    block('image', { xlMotion }, `<figure class="wp-block-image"><img src="${flatUrl}" alt=""/></figure>`);

  for (const user of ['admin', 'author']) {
    it(`an ${user} publishes a lagging Cover, revealed columns and linked cards, which are whole without the plugin`, async (test) => {
      const dashboard = world[user];
      const { page: editor } = dashboard;
      await dashboard.edit();
      const { canvas } = dashboard;
      await dashboard.writeTitle('Trips');
      await dashboard.insert('Parallax background');
      await dashboard.upload(COVER, [pictures.flat]);
      await canvas.waitForSelector(`${COVER}:not(.is-transient) img[src^=http]`);
      await dashboard.write(`${COVER} p`, 'Go');
      await dashboard.select('core/cover');
      await dashboard.openPanel('Motion');
      await dashboard.fill('Intensity on phones (%)', '50');
      await dashboard.insert('Spacer');
      await dashboard.fill('Height', '900');

      await dashboard.insert('Columns');
      await press(canvas, 'Three columns; equal split');
      for (const [index, [title, text]] of CARDS.entries()) {
        const column = `${COLUMNS} > :nth-child(${index + 1})`;
        await dashboard.select('core/column', index);
        await dashboard.insertInto(column, 'Tilt card');
        await dashboard.write(`${column} h3`, title);
        await dashboard.write(`${column} p`, text[0]);
        await editor.keyboard.sendCharacter(text.slice(1));
        await press(editor, 'Tilt card', '.block-editor-block-breadcrumb');
        await press(editor, 'Link', '.block-editor-block-toolbar');
        await editor.waitForSelector('.block-editor-link-control input:focus');
        await editor.keyboard.sendCharacter(`${world.site.origin}/?s=${title}&a=1`);
        await editor.keyboard.press('Enter');
        await editor.waitForSelector('.block-editor-link-control input[role=combobox]', { hidden: true });
        await editor.keyboard.press('Escape');
      }
      await press(editor, 'Columns', '.block-editor-block-breadcrumb');
      await dashboard.openPanel('Motion');
      const previewing = playingReveals(canvas);
      await press(editor, 'Reveal on scroll');
      const previewed = await previewing;
      await assertPictureSpeed(editor, COVER, 0.5, { frame: canvas });
      const id = await dashboard.publish();

      const { page } = await world.visit(id);
      await assertPictureSpeed(page, COVER, 0.5);
      await eventually(async () => assert.deepEqual(await hiddenColumns(page), [true, true, true]));
      const revealing = playingReveals(page);
      await centred(page, COLUMNS);
      const revealed = await revealing;
      assert.deepEqual(
        revealed.map(({ delay }) => delay),
        [0, 120, 240],
      );
      assert.deepEqual(previewed, revealed);
      await eventually(async () => assert.deepEqual(await hiddenColumns(page), [false, false, false]));

      const cards = await page.$$eval('.xl-card', (all) =>
        all.map((card) => {
          const range = document.createRange();
          range.selectNodeContents(card.querySelector('h3'));
          return { height: card.offsetHeight, titleLines: range.getClientRects().length };
        }),
      );
      assert.deepEqual(cards, Array(3).fill({ height: cards[1].height, titleLines: 1 }));
      assert.ok(cards[1].height > 240, 'The longest text makes the cards taller than their least height.');
      assert.ok(await page.$('aria/Sailing[role="link"]'));
      const title = await centred(page, `${COLUMNS} > :nth-child(2) h3`);
      await Promise.all([page.waitForNavigation(), page.mouse.click(title.x + 20, title.y + 10)]);
      assert.equal(page.url(), `${world.site.origin}/?s=Sailing&a=1`);

      const { page: phone } = await world.visit(id, PHONE);
      // Half the intensity is half the lag. With no picture to spare, it has that speed once the Cover is at the top.
      await assertPictureSpeed(phone, COVER, 0.75, { block: 'start' });
      assert.equal(await phone.evaluate(() => document.documentElement.scrollWidth), PHONE.width);

      await dashboard.edit(id);
      assert.equal((await dashboard.validBlocks()).length, 16);

      test.after(() => world.site.setPluginActive(true));
      await world.site.setPluginActive(false);
      const plain = await world.visit(id, PHONE);
      assert.deepEqual(plain.pluginFiles(), []);
      await assertPictureSpeed(plain.page, COVER, 1);
      const texts = await plain.page.$$('.entry-content :is(p, h3, a)');
      assert.deepEqual(await Promise.all(texts.map((text) => text.evaluate(({ innerText }) => innerText))), [
        'Go',
        ...CARDS.flatMap(([title, text]) => [title, text, title]),
      ]);
      for (const text of texts) assert.ok(await text.evaluate(isUncovered));
      await dashboard.edit(id);
      const topBlocks = () =>
        window.wp.data
          .select('core/block-editor')
          .getBlocks()
          .map(({ name, isValid }) => [name, isValid]);
      await eventually(async () =>
        assert.deepEqual(
          await editor.evaluate(topBlocks),
          ['core/cover', 'core/spacer', 'core/columns'].map((name) => [name, true]),
        ),
      );
    });
  }

  it('sets a paragraph’s scroll speed, previews it, and loads only the small script', async () => {
    const { author } = world;
    const archives = block('archives', { xlMotion: { reveal: 'fade' } });
    const id = await world.post('author', SPACER + paragraph('Slow') + SPACER + archives);
    await author.edit(id);
    // The server draws this block for the editor, and refuses attributes that it does not know.
    await author.canvas.waitForSelector('.wp-block-archives li');
    await author.select('core/paragraph');
    await author.openPanel('Motion');
    assert.equal(await author.page.$('.block-editor-block-inspector [role=tab]'), null, 'Its styles stay in sight.');
    await author.fill('Scroll speed (%)', '60');
    await eventually(async () => assert.equal(await travelOf(author.canvas, 'p.wp-block'), 60));
    await press(author.page, 'Preview the speed as you scroll');
    await eventually(async () => assert.equal(await travelOf(author.canvas, 'p.wp-block'), 100));
    await author.page.locator('.editor-post-publish-button[aria-disabled=false]').click();
    await eventually(async () => assert.match(await world.contentOf(id), /{"xlMotion":{"speed":0.6}} -->\n<p>Slow/));

    const visit = await world.visit(id);
    await eventually(async () => assert.equal(await travelOf(visit.page, '.entry-content > p'), 60));
    assert.deepEqual(
      visit.pluginFiles().map((url) => url.match(/[^/]*(?=\?)/)[0]),
      ['xl-scroll.js'],
    );
  });

  it('moves the picture of an Image, a Featured Image and a Group', async () => {
    const style = {
      background: { backgroundImage: { url: flatUrl, source: 'file' } },
      dimensions: { minHeight: '400px' },
    };
    const content = [
      imageOf({ parallax: 0.6 }),
      block('post-featured-image', { xlMotion: { parallax: 0.8 } }),
      block(
        'group',
        { style, xlMotion: { parallax: 0.5 } },
        '<div class="wp-block-group" style="min-height:400px"></div>',
      ),
    ];
    const id = await world.post('author', SPACER + content.join(SPACER) + SPACER);
    await world.site.php(`set_post_thumbnail($input, ${FLAT_ID});`, id);
    const { page } = await world.visit(id);
    await assertPictureSpeed(page, '.entry-content .wp-block-image', 0.6);
    await assertPictureSpeed(page, '.entry-content .wp-block-post-featured-image', 0.8);
    // A Group has had a background image since WordPress 6.4.
    if (world.version !== '6.1') await assertPictureSpeed(page, '.entry-content .wp-block-group', 0.5);
  });

  it('puts each setting on the right element, and ignores values that make no sense', async (test) => {
    test.after(() => world.site.php('switch_theme($input);', world.site.theme));
    await world.site.php("switch_theme('classic');");
    const staggered = { reveal: 'zoom', staggers: true, delayMs: 200 };
    const withoutPicture = `<div class="wp-block-cover"><div class="wp-block-cover__inner-container">${coverOf({})}</div></div>`;
    const cases = [
      [
        coverOf({ xlMotion: { parallax: 0, speed: 1.5, ...staggered } }, coverOf({})),
        [
          'wp-block-cover speed=1.5',
          'wp-block-cover__image-background parallax=0',
          'wp-block-cover__inner-container reveal=zoom stagger=120ms delay=200ms',
        ],
      ],
      [block('cover', { xlMotion: { parallax: 0.5 } }, withoutPicture), []],
      [coverOf({ hasParallax: true, xlMotion: { parallax: 0.5 } }), []],
      // A classic theme gives a Group an inner container.
      [
        block('group', { xlMotion: staggered }, `<div class="wp-block-group">${paragraph('A')}</div>`),
        ['wp-block-group__inner-container reveal=zoom stagger=120ms delay=200ms'],
      ],
      [
        block(
          'html',
          { xlMotion: { speed: 0 } },
          '<style>/* <b> */</style><ul class="a"><li>1<li>2</ul><hr class="b" data-xl-speed="2">',
        ),
        ['a speed=0', 'b speed=2'],
      ],
      [block('shortcode', { xlMotion: { reveal: 'up' } }, '[gallery ids="104"]'), [' reveal=up']],
      [imageOf({ parallax: 7, speed: -3 }), ['wp-block-image speed=0', ' parallax=1']],
      [imageOf({ parallax: '" onload="x', reveal: ['up'], speed: '2', phoneIntensity: {} }), []],
      [paragraph('A', { xlMotion: 'fast' }), []],
    ];
    const content = cases.map(([saved]) => `<section>${saved}</section>`).join('');
    const visit = await world.visit(await world.post('admin', content));
    const found = await visit.page.$$eval('section', (sections) =>
      sections.map((section) =>
        [...section.querySelectorAll('[data-xl-intensity]')].map((element) => {
          const names = ['parallax', 'speed', 'reveal', 'stagger', 'delay'].filter((name) =>
            element.hasAttribute(`data-xl-${name}`),
          );
          return [
            element.classList[0],
            ...names.map((name) => `${name}=${element.getAttribute(`data-xl-${name}`)}`),
          ].join(' ');
        }),
      ),
    );
    assert.deepEqual(
      found,
      cases.map(([, expected]) => expected),
    );
    assert.equal(visit.pluginFiles().length, 1);
  });

  it('runs attributes that an Author typed, with one copy of the script beside an element', async () => {
    const typed = '<p id="typed" data-xl-speed="0.3">Typed</p>';
    for (const [element, loader] of [
      ['', 'xl-scroll.js'],
      ['<xl-stack>A</xl-stack>', 'xl.js'],
    ]) {
      const visit = await world.visit(await world.post('author', SPACER + block('html', {}, typed) + SPACER + element));
      await eventually(async () => assert.equal(await travelOf(visit.page, '#typed'), 30));
      assert.deepEqual(
        visit
          .pluginFiles()
          .join()
          .match(/(?<=library\/)[\w-]+\.js/g),
        [loader],
      );
    }
  });

  it('lets a Navigation block open its menu over the whole screen, from a layer or a moving block', async () => {
    const layer = `<xl-stack preset="layered" fit="cover" inputs="scroll" style="height:300px"><x-layer>${NAVIGATION}</x-layer></xl-stack>`;
    const group = (xlMotion) => block('group', { xlMotion }, `<div class="wp-block-group">${NAVIGATION}</div>`);
    const content = [block('html', {}, layer), group({ speed: 0.8 }), group({ reveal: 'up' })];
    const id = await world.post('admin', SPACER + content.map((each) => each + coverOf({})).join('') + SPACER);
    for (const viewport of [PHONE, DESKTOP]) {
      const { page } = await world.visit(id, viewport);
      await page.waitForSelector('x-layer:defined');
      await page.waitForFunction(() => getComputedStyle(document.querySelector('[data-xl-reveal]')).opacity === '0');
      for (const moving of ['x-layer', '[data-xl-speed]', '[data-xl-reveal]']) {
        const nav = await page.$(`${moving} nav`);
        const opener = await nav.$('.wp-block-navigation__responsive-container-open');
        await whenListeningForClicks(opener);
        await centred(page, `${moving} nav`);
        if (moving === '[data-xl-reveal]') await whenRevealed(page, moving);
        await opener.asLocator().click();
        const menu = await nav.waitForSelector('.is-menu-open');
        await eventually(async () => {
          const { width, height } = viewport;
          assert.deepEqual(await menu.boundingBox(), { x: 0, y: 0, width, height });
          const isOnTop = (it) =>
            [0.1, 0.5, 0.9].every((share) =>
              it.contains(document.elementFromPoint(innerWidth / 2, innerHeight * share)),
            );
          assert.ok(await menu.evaluate(isOnTop));
        });
        await (await nav.$('.wp-block-navigation__responsive-container-close')).asLocator().click();
        await page.waitForSelector('.is-menu-open, :popover-open', { hidden: true });
      }
    }
  });
});
