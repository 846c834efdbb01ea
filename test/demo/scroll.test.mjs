import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { eventually, inEachBrowser, WATCHER } from '../support/e2e.mjs';
import { assertNear, useSite } from '../support/site.mjs';

const site = useSite();

/** How far below its stack's top each child is drawn, as a percentage of the stack's height. */
function dropsIn(selector) {
  const stack = document.querySelector(selector);
  const { top, height } = stack.getBoundingClientRect();
  const pictures = [...stack.children].filter((child) => !child.matches('.farewell'));
  return pictures.map((child) => (100 * (child.getBoundingClientRect().top - top)) / height);
}

/** Scrolls to where the story's signal is `signal`: 1 as it is pinned, −1 as it is let go. */
function scrollStoryTo(signal) {
  const { top, height } = document.querySelector('#dive').getBoundingClientRect();
  scrollBy(0, top + ((height - innerHeight) * (1 - signal)) / 2);
}

function whatTheStoryShows() {
  const isOpaque = (element) => getComputedStyle(element).opacity > 0.95;
  const isInView = (element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return top >= 0 && bottom <= innerHeight;
  };
  const creatures = [...document.querySelectorAll('.shoal, .whale, .jellyfish, .anglerfish')].filter(isOpaque);
  const chapters = [...document.querySelectorAll('.chapters x-layer')].filter(isOpaque).filter(isInView);
  return {
    sceneTop: Math.abs(Math.round(document.querySelector('.scene').getBoundingClientRect().top)),
    creatures: creatures.map(({ className }) => className),
    depths: chapters.map((chapter) => chapter.querySelector('small').textContent),
  };
}

inEachBrowser('the scroll page', (browser) => {
  const expectDrops = (selector, percentages) =>
    eventually(async () => assertNear(await browser.evaluate(dropsIn, selector), percentages, 0.4));

  async function expectEveryPartToWork() {
    await expectDrops('.hero', [0, 0, 0, 0, 0, 0]);
    await browser.evaluate(() => scrollTo(0, document.querySelector('.hero').getBoundingClientRect().bottom / 2));
    await expectDrops('.hero', [30, 40, 18, 12, 6.5, 0]);

    for (const [signal, creature, depth] of [
      [0.78, 'shoal', '20 m'],
      [0.26, 'whale', '150 m'],
      [-0.26, 'jellyfish', '700 m'],
      [-0.78, 'anglerfish', '2,000 m'],
    ]) {
      await browser.evaluate(scrollStoryTo, signal);
      const expected = { sceneTop: 0, creatures: [creature], depths: [depth] };
      await eventually(async () => assert.deepEqual(await browser.evaluate(whatTheStoryShows), expected));
    }

    await browser.evaluate(() => {
      const toEntry = document.querySelector('.floor').getBoundingClientRect().top - innerHeight;
      const toEnd = document.documentElement.scrollHeight - innerHeight - scrollY;
      scrollBy(0, (toEntry + toEnd) / 2);
    });
    await expectDrops('.floor', [-17, -8, 6]);
    await browser.evaluate(() => scrollTo(0, document.documentElement.scrollHeight));
    await expectDrops('.floor', [0, 0, 0]);
  }

  it('has a hero that starts in place, a story that stays pinned, and a footer that ends in place', async () => {
    await browser.open(site.url('scroll.html'));
    await expectEveryPartToWork();
  });

  it('gives recipes that work when pasted into an empty page', async () => {
    await browser.open(site.url('scroll.html'));
    const recipes = await eventually(async () => {
      const texts = await browser.evaluate(() => [...document.querySelectorAll('pre')].map((pre) => pre.textContent));
      assert.equal(texts.length, 3);
      return texts;
    });
    const head = `<!doctype html><script>${WATCHER}</script><script src="xl-stack.js"></script>`;
    site.server.pages
      .set('/dist/xl-stack.js', { body: readFileSync('dist/cdn/xl-stack.js') })
      .set('/dist/pasted.html', { body: head + recipes.join('\n') });
    await browser.open(site.url('pasted.html'));
    await expectEveryPartToWork();
    assert.deepEqual(await browser.evaluate(() => window.problems), []);
  });

  it('can be read with motion switched off', async () => {
    await browser.open(site.url('scroll.html'));
    await browser.evaluate(scrollStoryTo, 0.78);
    const setMotion = (choice) =>
      eventually(async () => {
        const stored = await browser.evaluate(() => {
          document.querySelector('xl-sensor-button').shadowRoot.querySelector('[role=switch]').click();
          return localStorage.getItem('xl-stack.motion');
        });
        assert.equal(stored, choice);
      });
    await setMotion('off');
    const opacities = () =>
      [...document.querySelectorAll('.chapters x-layer')].map((each) => getComputedStyle(each).opacity);
    await eventually(async () => assert.deepEqual(await browser.evaluate(opacities), ['1', '1', '1', '1']));
    await expectDrops('.hero', [0, 0, 0, 0, 0, 0]);
    await setMotion('on');
  });
});
