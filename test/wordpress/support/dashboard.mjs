// Someone at WordPress's dashboard, with a mouse and a keyboard.
import assert from 'node:assert/strict';
import { eventually } from '../../support/e2e.mjs';
import { PASSWORD } from './site.mjs';
import { DESKTOP, openTab } from './tab.mjs';

const CANVAS = 'iframe[name="editor-canvas"]';
const INSERTER_TOGGLE = ':is(.edit-post-header-toolbar__inserter-toggle, .editor-document-tools__inserter-toggle)';

/** Clicks the visible control that has this text or label. */
export async function press(frame, name, within = 'body') {
  const find = (name, within) =>
    [...document.querySelectorAll(`${within} :is(button, a, label, [type=submit])`)].find(
      (control) =>
        [control.textContent.trim(), control.ariaLabel, control.value].includes(name) &&
        control.checkVisibility() &&
        !control.matches(':disabled, [aria-disabled=true]'),
    );
  const control = await frame.waitForFunction(find, { polling: 50 }, name, within).catch((cause) => {
    throw new Error(`Found no "${name}" to press in ${within}.`, { cause });
  });
  await control.asLocator().click();
}

/** Pastes over a field's text. Puppeteer's `fill` clears it by script, which React undoes if it renders just then. */
async function replaceText(page, field, text) {
  await field.click({ count: 3 });
  await page.keyboard.sendCharacter(text);
}

export async function logIn(browser, site, user) {
  const tab = await openTab(browser, site, DESKTOP);
  const { page } = tab;
  await page.goto(`${site.origin}/wp-login.php?redirect_to=${encodeURIComponent('/wp-admin/profile.php')}`);
  // The form moves the focus on a timer.
  await page.waitForSelector('#user_login:focus');
  await page.type('#user_login', user);
  await page.type('#user_pass', PASSWORD);
  await Promise.all([page.waitForNavigation(), page.click('#wp-submit')]);
  return new Dashboard(site, tab);
}

class Dashboard {
  constructor(site, { page, problems }) {
    Object.assign(this, { site, page, problems });
  }

  open(path) {
    return this.page.goto(`${this.site.origin}/wp-admin/${path}`);
  }

  async follow(name, within) {
    await Promise.all([this.page.waitForNavigation(), press(this.page, name, within)]);
  }

  async installPlugin(zip) {
    await this.open('plugin-install.php?tab=upload');
    await (await this.page.$('#pluginzip')).uploadFile(zip);
    await this.follow('Install Now');
    await this.follow('Activate Plugin');
  }

  async addToLibrary(paths) {
    await this.open('media-new.php');
    await (await this.page.waitForSelector('.moxie-shim input[type=file]')).uploadFile(...paths);
    await this.page.waitForFunction(
      (count) => document.querySelectorAll('.copy-attachment-url').length === count,
      {},
      paths.length,
    );
  }

  /** Opens the block editor on a post, or on a new one. */
  async edit(postId) {
    const { page } = this;
    await page.bringToFront();
    await this.open(postId ? `post.php?action=edit&post=${postId}` : 'post-new.php');
    await page.waitForSelector(`${CANVAS}, .editor-post-title`);
    this.canvas = (await (await page.$(CANVAS))?.contentFrame()) ?? page.mainFrame();
    await this.canvas.waitForSelector('.editor-post-title');
    if (!(await page.$('.interface-complementary-area'))) await press(page, 'Settings', '.interface-pinned-items');
  }

  async writeTitle(title) {
    await this.write('.editor-post-title', title);
  }

  /** Opens the inserter, with no block selected, and searches it. */
  async search(text) {
    await this.canvas.locator('.editor-post-title').click();
    await this.page.locator(INSERTER_TOGGLE).click();
    await this.searchAgain(text);
  }

  /** Searches the inserter, which is open. */
  async searchAgain(text) {
    await replaceText(this.page, this.page.locator('.block-editor-inserter__search input'), text);
  }

  /** Adds a block from the inserter, outside any other. */
  async insert(title) {
    const { page } = this;
    await this.search(title);
    await page.waitForFunction(() => document.querySelectorAll('.block-editor-block-types-list__item').length < 8);
    await press(page, title, '.block-editor-block-types-list');
    if (await page.$(`${INSERTER_TOGGLE}.is-pressed`)) await page.locator(INSERTER_TOGGLE).click();
  }

  /** Adds a block with the + button of an empty container. */
  async insertInto(container, title) {
    await this.canvas.locator(`${container} .block-editor-button-block-appender`).click();
    await replaceText(this.page, this.page.locator('.block-editor-inserter__quick-inserter input'), title);
    await this.page.waitForFunction(
      () => document.querySelectorAll('.block-editor-inserter__quick-inserter [role=option]').length < 6,
    );
    await press(this.page, title, '.block-editor-inserter__quick-inserter');
  }

  /** Selects the nth block of this type, as a click in the List View does. */
  async select(name, index = 0) {
    const clientId = await this.page.evaluate(
      (name, index) => {
        const { getClientIdsWithDescendants, getBlockName } = window.wp.data.select('core/block-editor');
        const clientId = getClientIdsWithDescendants().filter((id) => getBlockName(id) === name)[index];
        window.wp.data.dispatch('core/block-editor').selectBlock(clientId);
        return clientId;
      },
      name,
      index,
    );
    await this.canvas.waitForSelector(`[data-block="${clientId}"].is-selected`);
  }

  /** Shows a panel of the sidebar, whichever tab it is in. */
  async openPanel(title) {
    const open = (title) => {
      const inspector = document.querySelector('.block-editor-block-inspector');
      const toggle = [...inspector.querySelectorAll('.components-panel__body-toggle')].find(
        ({ textContent }) => textContent === title,
      );
      if (!toggle) inspector.querySelector('[role=tab][aria-label=Settings][aria-selected=false]')?.click();
      else if (toggle.ariaExpanded === 'false') toggle.click();
      else return true;
    };
    await this.page.waitForSelector('.block-editor-block-inspector');
    await this.page.waitForFunction(open, { polling: 100 }, title);
  }

  /** The text of a notice inside a block. */
  notice(block, status) {
    return this.canvas
      .locator(`${block} .components-notice.is-${status}`)
      .map((it) => it.textContent)
      .wait();
  }

  /** The post as the editor would save it now. */
  serialized() {
    return this.page.evaluate(() => window.wp.blocks.serialize(window.wp.data.select('core/block-editor').getBlocks()));
  }

  async upload(within, paths) {
    const input = await this.canvas.waitForSelector(`${within} input[type=file]`);
    await input.uploadFile(...paths);
  }

  /** Chooses pictures by title in the Media Library's window, which must be opening. */
  async choose(...titles) {
    const { page } = this;
    const modal = 'body > div:not([style*="display: none"]) > .media-modal';
    await page.waitForSelector(modal);
    if (await page.$(`${modal} .media-router`)) await press(page, 'Media Library', modal);
    for (const title of titles)
      await page.locator(`${modal} .attachments-browser .attachment[aria-label="${title}"]`).click();
    await press(page, 'Select', `${modal} .media-frame-toolbar`);
    await page.waitForSelector(modal, { hidden: true });
  }

  async write(selector, text) {
    await this.canvas.locator(selector).click();
    await this.canvas.waitForSelector(`${selector}:focus`);
    await this.page.keyboard.type(text);
  }

  /** The field in the sidebar that has this label. */
  async field(label) {
    const find = (text) => {
      const found = [...document.querySelectorAll('.block-editor-block-inspector label')].find(
        (each) => each.textContent === text,
      );
      return found?.closest('.components-range-control')?.querySelector('[type=number]') ?? found?.control;
    };
    return this.page.waitForFunction(find, { polling: 50 }, label);
  }

  async fill(label, text) {
    const field = await this.field(label);
    await replaceText(this.page, field.asLocator(), text);
    await this.page.keyboard.press('Tab');
  }

  async pick(label, value) {
    await (await this.field(label)).select(value);
  }

  /** Publishes the post, and gives its id. */
  async publish() {
    const { page } = this;
    await page.locator('.editor-post-publish-panel__toggle[aria-disabled=false]').click();
    await page.locator('.editor-post-publish-panel .editor-post-publish-button').click();
    await page.waitForSelector('.post-publish-panel__postpublish');
    return page.evaluate(() => window.wp.data.select('core/editor').getCurrentPostId());
  }

  /** Asserts that the editor has recognised every block of the post, and gives their names. */
  async validBlocks() {
    const list = () => {
      const flatten = (blocks) => blocks.flatMap((block) => [block, ...flatten(block.innerBlocks)]);
      return flatten(window.wp.data.select('core/block-editor').getBlocks()).map(({ name, isValid }) => ({
        name,
        isValid,
      }));
    };
    return eventually(async () => {
      const blocks = await this.page.evaluate(list);
      assert.notEqual(blocks.length, 0);
      assert.deepEqual(
        blocks.filter(({ name, isValid }) => !isValid || name === 'core/missing'),
        [],
      );
      return blocks.map(({ name }) => name);
    });
  }
}
