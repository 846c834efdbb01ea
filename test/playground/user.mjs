// What a user does in the playground, and what they see there.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { PNG } from 'pngjs';
import { eventually, isChromium } from '../support/e2e.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'xl-playground-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const newFolder = () => mkdtempSync(join(scratch, 'files-'));

export function file(name, contents, folder = newFolder()) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

export function plainPng(width, height, [red, green, blue]) {
  const png = new PNG({ width, height });
  png.data.fill(Buffer.from([red, green, blue, 255]));
  return PNG.sync.write(png);
}

/** `colourAt(x, y)` gives red, green, blue and, optionally, alpha. */
export function paintedPng(width, height, colourAt) {
  const png = new PNG({ width, height });
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) png.data.set([...colourAt(x, y), 255].slice(0, 4), 4 * (y * width + x));
  }
  return PNG.sync.write(png);
}

export const becomes = (read, expected) => eventually(async () => assert.deepEqual(await read(), expected));
export const comesToMatch = (read, pattern) => eventually(async () => assert.match(await read(), pattern));

export function userOf(browser) {
  const texts = (selector) =>
    browser.evaluate((all) => [...document.querySelectorAll(all)].map((node) => node.textContent.trim()), selector);

  /** The middle of what has this selector, or else of the button with this text or label, scrolled into view. */
  const find = (target) =>
    eventually(() =>
      browser.evaluate((wanted) => {
        const isIt = (button) => [button.textContent.trim(), button.getAttribute('aria-label')].includes(wanted);
        const element = [...document.querySelectorAll('button, summary')].find(isIt) ?? document.querySelector(wanted);
        element.scrollIntoView({ block: 'nearest' });
        const { x, y, width, height } = element.getBoundingClientRect();
        return [x + width / 2, y + height / 2];
      }, target),
    );

  async function click(target) {
    await browser.mouseMove(...(await find(target)));
    await browser.mouseDown();
    await browser.mouseUp();
  }

  async function press(...keys) {
    for (const key of keys) {
      await browser.keyDown(key);
      await browser.keyUp(key);
    }
  }

  /** WebKit's driver cannot hand over files, and only Chromium's can drag them; the others get a made-up event. */
  async function drop(...paths) {
    if (isChromium(browser.name)) {
      const data = { items: [], files: paths, dragOperationsMask: 1 };
      for (const type of ['dragEnter', 'dragOver', 'drop']) {
        await browser.devtools('Input.dispatchDragEvent', { type, x: 500, y: 300, data });
      }
      return;
    }
    await browser.evaluate(
      (files) => {
        const dataTransfer = new DataTransfer();
        for (const [name, bytes] of files) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      paths.map((path) => [basename(path), [...readFileSync(path)]]),
    );
  }

  /** Copies a PNG, which browsers allow only in a click, and presses Ctrl+V. */
  async function paste(path) {
    await browser.evaluate(
      (bytes) => {
        const item = new ClipboardItem({ 'image/png': new Blob([new Uint8Array(bytes)], { type: 'image/png' }) });
        document.querySelector('h1').onclick = () => (window.copied = navigator.clipboard.write([item]));
      },
      [...readFileSync(path)],
    );
    await click('h1');
    await eventually(() => browser.evaluate(() => window.copied.then(() => true)));
    await browser.keyDown('Control');
    await press('v');
    await browser.keyUp('Control');
  }

  /** Chromium saves the file itself. The other drivers cannot say where to, so the page's link is read instead. */
  async function download(button, name) {
    const folder = newFolder();
    if (isChromium(browser.name)) {
      await browser.devtools('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
      await click(button);
      await eventually(() => assert.ok(existsSync(join(folder, name))), 60000);
      return join(folder, name);
    }
    await browser.evaluate(() => {
      window.saved = undefined;
      HTMLAnchorElement.prototype.click = async function () {
        window.saved = [this.download, [...new Uint8Array(await (await fetch(this.href)).arrayBuffer())]];
      };
    });
    await click(button);
    const [savedName, bytes] = await eventually(() => browser.evaluate(() => [...window.saved]));
    assert.equal(savedName, name);
    return file(name, Buffer.from(bytes), folder);
  }

  async function stackBox() {
    await find('xl-stack');
    return browser.evaluate(() => document.querySelector('xl-stack').getBoundingClientRect().toJSON());
  }

  /** Puts the mouse where it gives this pose. */
  async function point(x, y) {
    const box = await stackBox();
    await browser.mouseMove(box.x + (box.width * (1 + x)) / 2, box.y + (box.height * (1 + y)) / 2);
  }

  /** Takes a screenshot, and gives a function from a point in px, from the stack's corner, to its colour. */
  async function lookAtStack() {
    const box = await stackBox();
    const { data, width } = PNG.sync.read(Buffer.from(await browser.screenshot(), 'base64'));
    return (x, y) => {
      const at = 4 * (Math.round(box.y + y) * width + Math.round(box.x + x));
      return [...data.subarray(at, at + 3)];
    };
  }

  return {
    stackBox,
    point,
    lookAtStack,
    texts,
    find,
    click,
    press,
    drop,
    paste,
    download,
    async open(url) {
      // Or a change of fragment alone would keep the old page.
      await browser.open('about:blank');
      await browser.open(url);
      await find('Whole stack');
    },
    async enter(selector, text) {
      await click(selector);
      await browser.evaluate(() => document.activeElement.select());
      await press(...text, 'Enter');
    },
    /** Front first. */
    layers: () => texts('.layers .name'),
    notice: async () => (await texts('.notice p')).join(),
    code: async () => (await texts('.export pre'))[0],
    async colourAt(x, y) {
      const { data, width } = PNG.sync.read(Buffer.from(await browser.screenshot(), 'base64'));
      const at = 4 * (Math.round(y) * width + Math.round(x));
      return [...data.subarray(at, at + 3)];
    },
  };
}
