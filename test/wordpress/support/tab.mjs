/** Any narrower, and WordPress 6.1 closes the sidebar to open the inserter. */
export const DESKTOP = { width: 1440, height: 850 };
export const PHONE = { width: 390, height: 844, isMobile: true, hasTouch: true };

/**
 * A tab with cookies of its own. `problems` collects the plugin's and the library's complaints, failed requests for
 * their files, and requests to any other server; `requests` has every address asked for.
 */
export async function openTab(browser, site, viewport) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const [problems, requests] = [[], []];
  const isOurs = (text = '') => /xl-|x-layer/.test(text);
  page.setDefaultTimeout(60000);
  await page.setViewport(viewport);
  const session = await page.createCDPSession();
  await session.send('Network.enable');
  await session.send('Network.setBlockedURLs', { urls: ['https://*'] });
  page.on('dialog', (dialog) => dialog.accept());
  page.on('pageerror', (error) => isOurs(error.stack) && problems.push(error.stack));
  page.on('console', (message) => {
    const isComplaint = ['warn', 'error'].includes(message.type());
    if (isComplaint && (isOurs(message.text()) || isOurs(message.location().url))) problems.push(message.text());
  });
  page.on('request', (request) => {
    const url = request.url();
    requests.push(url);
    if (url.startsWith('http') && !site.origins.some((origin) => url.startsWith(origin)))
      problems.push(`Asked for ${url}`);
  });
  await page.evaluateOnNewDocument(() => {
    window.layoutShift = 0;
    const add = (list) => list.getEntries().forEach(({ value }) => (window.layoutShift += value));
    new PerformanceObserver(add).observe({ type: 'layout-shift', buffered: true });
  });
  return {
    page,
    problems,
    requests,
    pluginFiles: () => requests.filter((url) => url.includes('/plugins/xl-stack/')),
    close: () => context.close(),
  };
}
