// The exact part of performance: counts of work. Times are in test/bench.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { tiltingPhone, xlCard, xlStack } from '../bench/contenders.mjs';
import { xlCarousel } from '../bench/carousels.mjs';
import { alongPointerPath, openTab } from '../bench/tab.mjs';
import { eventually, isChromium, serve } from '../support/e2e.mjs';
import { findBrowsers } from '../support/find-browsers.mjs';
import { launch } from '../support/puppeteer-driver.mjs';

const found = findBrowsers().find(({ name }) => isChromium(name));

describe('work per frame', { skip: !found && 'needs Chromium’s counters' }, () => {
  let browser;
  let server;
  before(async () => ([browser, server] = await Promise.all([launch(found), serve()])));
  after(() => Promise.all([browser.close(), server.close()]));

  /** The main thread's trace events in mid-gesture, by name. */
  async function workWhileMoving(contender) {
    // Slow smoothing keeps the gesture going through any pause of a busy machine. It is in the markup because a
    // browser's cursor may start over the stack, and the speed gained before a later change would pin the pose.
    const html = contender.html.replaceAll('<xl-stack ', '<xl-stack duration="20000" drag-duration="20000" ');
    const tab = await openTab(browser, server, { ...contender, html });
    const drive = async (from, to) => {
      for (let step = from; step < to; step++) await (contender.drive ?? alongPointerPath)(tab, step);
    };
    await drive(0, 20);
    const events = await tab.trace(() => drive(20, 50));
    await tab.close();
    return (name) => events.filter((event) => event.name === name);
  }
  const mostRestyled = (named) => Math.max(...named('UpdateLayoutTree').map(({ args }) => args.elementCount ?? 0));

  it('restyles ten layers and none of their 2,000 nodes, with no layout or paint', async () => {
    const named = await workWhileMoving(xlStack({ nodes: 200 }));
    assert.deepEqual([mostRestyled(named), named('Layout').length, named('Paint').length], [10, 0, 0]);
  });

  it('moves a card with glare with no layout or paint', async () => {
    const named = await workWhileMoving(xlCard());
    assert.ok(named('UpdateLayoutTree').length >= 15);
    assert.deepEqual([named('Layout').length, named('Paint').length], [0, 0]);
  });

  it('restyles only the hovered stack of 100', async () => {
    assert.equal(mostRestyled(await workWhileMoving(xlStack({ stacks: 100, layers: 4 }))), 4);
  });

  it('leaves a finger’s swipe through a carousel to the browser, with no touch event to handle', async () => {
    const named = await workWhileMoving(xlCarousel());
    const types = new Set(named('EventDispatch').map(({ args }) => args.data.type));
    assert.deepEqual([types.has('scroll'), types.has('touchmove')], [true, false]);
  });

  const skip = found?.name !== 'chromium' && 'needs the sensor emulation of a system Chromium';

  it('restyles only the 4 stacks in view of 100, on a tilting phone', { skip }, async () => {
    assert.equal(mostRestyled(await workWhileMoving(tiltingPhone(100))), 16);
  });

  it('asks for no frame while a still phone sends noise', { skip }, async () => {
    const tab = await openTab(browser, server, tiltingPhone(4));
    const orient = (beta, gamma) =>
      tab.devtools('DeviceOrientation.setDeviceOrientationOverride', { alpha: 0, beta, gamma });
    await tab.page.evaluate(() => addEventListener('deviceorientation', ({ gamma }) => (window.gamma = gamma)));
    await eventually(async () =>
      assert.equal(await tab.page.$eval('xl-stack', (stack) => stack.sensorState), 'active'),
    );
    await tab.page.screenshot();
    const events = await tab.trace(async () => {
      for (let step = 1; step <= 10; step++) {
        const gamma = 20 + 0.3 * (-1) ** step;
        await orient(45 + 0.3 * Math.sin(step), gamma);
        await eventually(async () => assert.ok(Math.abs((await tab.page.evaluate('window.gamma')) - gamma) < 0.1));
      }
    });
    await tab.close();
    assert.equal(events.filter(({ name }) => name === 'RequestAnimationFrame').length, 0);
  });
});
