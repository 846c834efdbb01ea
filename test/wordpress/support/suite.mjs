import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { after, afterEach, before, describe } from 'node:test';
import { findBrowsers } from '../../support/find-browsers.mjs';
import { launch } from '../../support/puppeteer-driver.mjs';
import { logIn } from './dashboard.mjs';
import { startSite, VERSIONS } from './site.mjs';
import { DESKTOP, openTab } from './tab.mjs';

const ZIP = resolve('dist/xl-stack-wordpress.zip');

/**
 * Declares a suite per version of WordPress, each on a new site whose Admin has uploaded the plugin. A test also fails
 * if PHP or a page complains about the plugin.
 */
export function onEachVersion(title, define) {
  for (const version of VERSIONS) {
    describe(`${title} (WordPress ${version})`, () => {
      const visits = [];
      const world = {
        version,
        /** Opens an address of the site, or a post by its id, as a visitor who is not logged in. */
        async visit(where, viewport = DESKTOP, prepare) {
          const tab = await openTab(world.browser, world.site, viewport);
          visits.push(tab);
          await prepare?.(tab.page);
          await tab.page.goto(world.site.origin + (typeof where === 'number' ? `/?p=${where}` : where));
          return tab;
        },
        /** Publishes a post through WordPress's own filters for that user, and gives its id. */
        post: (user, content) =>
          world.site.php(
            `wp_set_current_user(get_user_by('login', $input['user'])->ID);
            return wp_insert_post(wp_slash(['post_title' => 'A post', 'post_status' => 'publish', 'post_content' => $input['content']]));`,
            { user, content },
          ),
        contentOf: (id) => world.site.php('return get_post($input)->post_content;', id),
      };

      before(async () => {
        world.browser = await launch(findBrowsers()[0]);
        world.site = await startSite(version);
        world.admin = await logIn(world.browser, world.site, 'admin');
        await world.admin.installPlugin(ZIP);
        world.author = await logIn(world.browser, world.site, 'author');
      });

      afterEach(async () => {
        const problems = [world.admin, world.author, ...visits].flatMap((tab) => tab.problems.splice(0));
        for (const tab of visits.splice(0)) await tab.close();
        assert.deepEqual([...problems, ...world.site.problems()], []);
      });

      after(async () => {
        await world.browser?.close();
        world.site?.stop();
      });

      define(world);
    });
  }
}
