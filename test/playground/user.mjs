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

  /** Runs `script(document, ...args)` on the preview's document, or on the page's if it has no preview. */
  const inPreview = (script, ...args) =>
    browser.evaluate(
      new Function(
        '...args',
        `return (${script})(document.querySelector('#preview')?.contentDocument ?? document, ...args)`,
      ),
      ...args,
    );

  async function clickAt(x, y) {
    await browser.mouseMove(x, y);
    await browser.mouseDown();
    await browser.mouseUp();
  }

  /**
   * The middle of what has this selector, or else of the button with this text or label, scrolled into view. If it is
   * in a closed section, that is opened first.
   */
  async function find(target) {
    const [x, y, isSummary] = await eventually(() =>
      browser.evaluate((wanted) => {
        const isIt = (button) => [button.textContent.trim(), button.getAttribute('aria-label')].includes(wanted);
        const root = document.querySelector('dialog[open]') ?? document;
        const element = [...root.querySelectorAll('button, summary')].find(isIt) ?? root.querySelector(wanted);
        const summary = !element.matches('summary') && element.closest('details:not([open])')?.querySelector('summary');
        (summary || element).scrollIntoView({ block: 'nearest' });
        const { x, y, width, height } = (summary || element).getBoundingClientRect();
        return [x + width / 2, y + height / 2, !!summary];
      }, target),
    );
    if (!isSummary) return [x, y];
    await clickAt(x, y);
    return find(target);
  }

  const click = async (target) => clickAt(...(await find(target)));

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
        document.querySelector('h2').onclick = () => (window.copied = navigator.clipboard.write([item]));
      },
      [...readFileSync(path)],
    );
    await click('h2');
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
    const [savedName, bytes] = await eventually(() => browser.evaluate(() => [...window.saved]), 60000);
    assert.equal(savedName, name);
    return file(name, Buffer.from(bytes), folder);
  }

  /** The stack's box on the screen, and the `scale` that the preview shows it at. */
  const stackBox = () =>
    eventually(() =>
      inPreview((page) => {
        const stack = page.querySelector('xl-stack');
        const frame = page.defaultView.frameElement;
        (frame?.closest('.stage') ?? stack).scrollIntoView({ block: 'nearest' });
        const screen = frame?.getBoundingClientRect() ?? { x: 0, y: 0 };
        const scale = frame ? screen.width / frame.offsetWidth : 1;
        const { x, y, width, height } = stack.getBoundingClientRect();
        return {
          x: screen.x + scale * x,
          y: screen.y + scale * y,
          width: scale * width,
          height: scale * height,
          scale,
        };
      }),
    );

  /** How far the centre of each layer is from the centre of the stack, as [x, y] in the stack's own px. */
  const layerShifts = () =>
    inPreview((page) => {
      const centre = (element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        return [x + width / 2, y + height / 2];
      };
      const stack = page.querySelector('xl-stack');
      return [...stack.children].map((layer) => centre(layer).map((px, axis) => px - centre(stack)[axis]));
    });

  /** Opens the page as the same visitor, whose designs are still there. */
  async function revisit(url) {
    // Or a change of fragment alone would keep the old page.
    await browser.open('about:blank');
    await browser.open(url);
    await stackBox();
  }

  const saveStatus = async () => (await texts('.toolbar .save-status'))[0];

  async function shortcut(...keys) {
    for (const key of keys) await browser.keyDown(key);
    for (const key of keys.toReversed()) await browser.keyUp(key);
  }

  /** Puts the mouse where it gives this pose. */
  async function point(x, y) {
    const box = await stackBox();
    await browser.mouseMove(box.x + (box.width * (1 + x)) / 2, box.y + (box.height * (1 + y)) / 2);
  }

  /** Takes a screenshot, and gives a function from a point in the stack's own px to its colour. */
  async function lookAtStack() {
    const box = await stackBox();
    const { data, width } = PNG.sync.read(Buffer.from(await browser.screenshot(), 'base64'));
    return (x, y) => {
      const at = 4 * (Math.round(box.y + box.scale * y) * width + Math.round(box.x + box.scale * x));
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
    inPreview,
    layerShifts,
    revisit,
    saveStatus,
    shortcut,
    /** Opens the page as a new visitor. */
    async open(url) {
      await browser.open(new URL('art/logo.svg', url).href);
      await browser.evaluate(
        () => new Promise((resolve) => (indexedDB.deleteDatabase('xl-stack.playground').onsuccess = () => resolve())),
      );
      await browser.open(url);
      await stackBox();
    },
    async reload() {
      await browser.evaluate(() => {
        window.isOldPage = true;
        setTimeout(() => location.reload());
      });
      await eventually(async () => assert.equal(await browser.evaluate(() => !!window.isOldPage), false));
      await stackBox();
    },
    name: () => browser.evaluate(() => document.querySelector('.toolbar .name-box').value),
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
