// A fresh WordPress in a temporary folder, with its own database. It listens on loopback and calls no other server.
import { execFile, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { eventually } from '../../support/e2e.mjs';

const run = promisify(execFile);
const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };

export const VERSIONS = process.env.XL_WORDPRESS?.split(',') ?? ['6.1', '6.8'];
export const PASSWORD = 'only-for-tests';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function writeConfig(root, constants) {
  const definitions = Object.entries(constants).map(([name, value]) => `define('${name}', ${JSON.stringify(value)});`);
  const lines = ['<?php', ...definitions, "$table_prefix = 'wp_';", "require_once ABSPATH . 'wp-settings.php';"];
  // Debian's own is a read-only stub that looks in /etc.
  rmSync(join(root, 'wp-config.php'), { force: true });
  writeFileSync(join(root, 'wp-config.php'), lines.join('\n'));
}

export async function startSite(version) {
  const source = join(process.env.XL_WORDPRESS_FOLDER ?? '', `wordpress-${version}`);
  if (!existsSync(source)) throw new Error(`WordPress ${version} is not unpacked. Run these tests with .ci/wordpress.`);

  const folder = mkdtempSync(join(tmpdir(), 'xl-wordpress-'));
  const [root, socket, log] = ['site', 'database.sock', 'php.log'].map((name) => join(folder, name));
  const origin = `http://127.0.0.1:${await freePort()}`;
  const servers = [];
  const start = (program, args, variables) =>
    servers.push(spawn(program, args, { env: { ...env, ...variables }, stdio: 'ignore', detached: true }));
  function stop() {
    // PHP's workers are in its process group.
    for (const server of servers.splice(0)) if (server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  process.once('exit', stop);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

  cpSync(source, root, { recursive: true });
  cpSync(new URL('must-use.php', import.meta.url), join(root, 'wp-content/mu-plugins/tests.php'));
  const [theme] = readdirSync(join(root, 'wp-content/themes')).filter((name) => name.startsWith('twenty'));
  cpSync(new URL('classic-theme', import.meta.url), join(root, 'wp-content/themes/classic'), { recursive: true });
  writeFileSync(log, '');
  writeConfig(root, {
    DB_NAME: 'wordpress',
    DB_USER: 'root',
    DB_PASSWORD: '',
    DB_HOST: `localhost:${socket}`,
    DB_CHARSET: 'utf8mb4',
    WP_HOME: origin,
    WP_SITEURL: origin,
    WP_DEFAULT_THEME: theme,
    WP_DEBUG: true,
    WP_DEBUG_DISPLAY: false,
    WP_DEBUG_LOG: log,
    WP_HTTP_BLOCK_EXTERNAL: true,
    DISABLE_WP_CRON: true,
    AUTOMATIC_UPDATER_DISABLED: true,
    FS_METHOD: 'direct',
  });

  const database = ['--no-defaults', `--datadir=${join(folder, 'database')}`, `--user=${userInfo().username}`];
  await run('mariadb-install-db', [...database, '--auth-root-authentication-method=normal', '--skip-test-db'], { env });
  start('mariadbd', [...database, '--skip-networking', `--socket=${socket}`, '--innodb-flush-log-at-trx-commit=0']);
  const client = ['--no-defaults', `--socket=${socket}`, '--user=root'];
  await eventually(() => run('mariadb', [...client, '--execute=CREATE DATABASE wordpress']), 60000);

  /** Runs PHP inside WordPress, with `$input` set, and gives what it returns. */
  async function php(code, input = null, prelude = '') {
    const script = `$_SERVER['HTTP_HOST'] = '${new URL(origin).host}'; ${prelude} require 'wp-load.php';
      echo json_encode((function ($input) { ${code} })(json_decode($argv[1], true)));`;
    const { stdout } = await run('php', ['-r', script, '--', JSON.stringify(input)], { cwd: root });
    return JSON.parse(stdout);
  }

  await php(
    `require ABSPATH . 'wp-admin/includes/upgrade.php';
    wp_install('Field Notes', 'admin', 'admin@example.test', false, '', $input);
    wp_insert_user(['user_login' => 'author', 'user_pass' => $input, 'role' => 'author']);
    // The editor's welcome guide and avatars have pictures on other servers.
    $preferences = ['core/edit-post' => ['welcomeGuide' => false], '_modified' => gmdate('c')];
    foreach (get_users() as $user) update_user_meta($user->ID, 'wp_persisted_preferences', $preferences);
    update_option('show_avatars', 0);
    update_option('permalink_structure', '');`,
    PASSWORD,
    "define('WP_INSTALLING', true);",
  );

  const settings = ['upload_max_filesize=32M', 'post_max_size=32M', 'opcache.enable_cli=1'].flatMap((line) => [
    '-d',
    line,
  ]);
  start('php', [...settings, '-S', new URL(origin).host, '-t', root], { PHP_CLI_SERVER_WORKERS: '3' });
  await eventually(() => fetch(`${origin}/readme.html`));

  return {
    origin,
    /** Those that a page may ask. A test adds its own server for uploads. */
    origins: [origin],
    root,
    theme,
    php,
    setPluginActive: (isActive) =>
      php(
        `require_once ABSPATH . 'wp-admin/includes/plugin.php';
        $input ? activate_plugin('xl-stack/xl-stack.php') : deactivate_plugins('xl-stack/xl-stack.php');`,
        isActive,
      ),
    /** Runs this PHP on every request, as another plugin would, until the test ends. */
    addPlugin(test, code) {
      const path = join(root, `wp-content/mu-plugins/${randomUUID()}.php`);
      writeFileSync(path, `<?php ${code}`);
      test.after(() => rmSync(path));
    },
    stop,
    /** PHP's notices and errors that name the plugin. */
    problems: () =>
      readFileSync(log, 'utf8')
        .split('\n')
        .filter((line) => /xl-stack|XlStack/.test(line)),
  };
}
