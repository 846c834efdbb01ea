// One page under measurement. The exact counts in test/e2e/cost.test.mjs use this too.

export const VIEWPORT = { width: 1000, height: 700 };

/** The pointer's path for every contender: an ellipse inside a 600×400 box at the page's top left. */
export const alongPointerPath = ({ page }, step) =>
  page.mouse.move(300 + 240 * Math.cos(step / 12), 200 + 160 * Math.sin(step / 12));

/** Waits one frame, for content that moves by itself. */
export const nextFrame = ({ page }) => page.evaluate(() => new Promise(requestAnimationFrame));

let pageCount = 0;

/**
 * Opens `html` in a new tab. The repository is served at `/`, so the page can load `/dist/…` and `/node_modules/…`.
 * `prepare(tab)` runs before the page loads and `setUp(tab)` after.
 */
export async function openTab(browser, server, { html, prepare, setUp }) {
  const path = `/bench-${++pageCount}.html`;
  server.pages.set(path, { body: `<!doctype html><meta charset="utf-8"><body style="margin: 0">${html}` });
  const page = await browser.newPage();
  const session = await page.createCDPSession();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));

  const tab = {
    page,
    devtools: (method, params) => session.send(method, params),
    /** Chromium's running totals: TaskDuration, ScriptDuration, LayoutCount and others. Times are CPU seconds. */
    async metrics() {
      const { metrics } = await session.send('Performance.getMetrics');
      return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
    },
    async heapBytes() {
      for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
      const { usedSize, embedderHeapUsedSize = 0 } = await session.send('Runtime.getHeapUsage');
      return usedSize + embedderHeapUsedSize;
    },
    /** The trace events of the main thread's work while `action` runs. */
    async trace(action) {
      await page.tracing.start({ categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'] });
      await action();
      await page.evaluate(() => console.timeStamp('ours'));
      const events = JSON.parse(Buffer.from(await page.tracing.stop())).traceEvents;
      // A trace covers the whole browser, and parts of its own interface are web pages too.
      const marker = events.find(({ name, args }) => name === 'TimeStamp' && args.data.message === 'ours');
      return events.filter(({ pid }) => pid === marker.pid);
    },
    async close() {
      await page.close();
      server.pages.delete(path);
      if (errors.length > 0) throw errors[0];
    },
  };
  await page.setViewport(VIEWPORT);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  await prepare?.(tab);
  await page.goto(server.origin + path, { timeout: 120000 });
  await setUp?.(tab);
  return tab;
}
