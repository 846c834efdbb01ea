import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { app, attempt, run, tagsOf, writeFiles } from './projects.mjs';

// Each case is one line of a template. `{…}` is a bound value, and `on…` a listener; each framework respells them.
const RIGHT = [
  ...tagsOf('xl-stack/all').map((tag) => `<${tag} id="a" title={'b'} />`),
  '<x-layer x-offset="2rem" y-offset={20} lift="1.06" x-rotation="10deg" cover glare shadow="8" />',
  `<accelerax-layer xOffset={5} offset={[1, '2%']} drive={{ rotateY: { tiltX: '20deg' } }} />`,
  '<xl-stack shares-pointer="false" resets={false} sharesSensors={true} duration="0.5s" preset="deep" depth={undefined} />',
  '<xl-carousel autoplay index={1} slides-per-view="2.5" onxl-slide-change={(event) => event.index.toFixed()} />',
  '<parallax-stack onxl-move={(event) => event.pose.x.toFixed()} />',
  '<img alt="" data-xl-parallax data-xl-speed={0.5} data-xl-reveal="up" data-xl-delay="80ms" />',
];
const WRONG = [
  // Any tag that had no types would let this through.
  ...tagsOf('xl-stack/all').map((tag) => `<${tag} title={[]} />`),
  '<x-layer x-offset={true} />',
  '<parallax-layer xOffset={true} />',
  '<p-layer lift="high" />',
  '<x-layer x-rotation="10px" />',
  `<x-layer drive={{ rotateY: { wind: 1 } }} />`,
  '<xl-stack preset="steep" />',
  '<xl-stack shares-pointer={5} />',
  '<xl-carousel slides-per-view="many" />',
  '<xl-stack onxl-move={(event) => event.index} />',
];

// Svelte's checker passes over every data attribute.
const WRONG_DATA = ['<p data-xl-reveal="sideways" />', '<p data-xl-speed="fast" />'];

const FRAMEWORKS = {
  vue: {
    extension: 'vue',
    wrap: (lines) => `<script setup lang="ts">defineProps<object>()</script><template>\n${lines}\n</template>`,
    respell: (line) =>
      line.replace(
        /(on)?([\w-]+)=\{(.*?)\}(?= [\w-]+=| \/>)/g,
        (_, on, name, value) => `${on ? '@' : ':'}${name}="${value}"`,
      ),
    wrong: WRONG_DATA,
  },
  svelte: {
    extension: 'svelte',
    wrap: (lines) => `<script lang="ts"></script>\n${lines}`,
    respell: (line) => line.replace(/^<(?!img)([\w-]+)(.*) \/>$/, '<$1$2></$1>'),
    wrong: [],
  },
  react: {
    extension: 'tsx',
    wrap: (lines) => `export default <>\n${lines}\n</>;`,
    respell: (line) => line,
    // React would remove the attribute, which leaves the setting on.
    wrong: ['<xl-stack shares-pointer={false} />', ...WRONG_DATA],
  },
};

for (const [name, { extension, wrap, respell, wrong }] of Object.entries(FRAMEWORKS)) {
  const path = `src/Cases.${extension}`;

  function check(t, lines) {
    const folder = app(name);
    writeFiles(folder, { [path]: wrap(lines.map(respell).join('\n')) });
    t.after(() => rmSync(join(folder, path)));
    return attempt(folder, 'npm', 'run', 'check');
  }

  it(`${name} compiles the app, and right attributes`, (t) => {
    const { hasPassed, output } = check(t, RIGHT);
    assert.ok(hasPassed, output);
  });

  it(`${name} refuses each wrong attribute`, (t) => {
    const lines = [...WRONG, ...wrong];
    const { hasPassed, output } = check(t, lines);
    const refused = [...output.matchAll(/Cases\.\w+[(:](\d+)/g)].map(([, number]) => lines[number - 2]);
    assert.deepEqual([...new Set(refused)], lines, output);
    assert.ok(!hasPassed);
  });
}

// The apps skip the checking of libraries, as most do, which would hide a broken declaration.
for (const [name, types] of Object.entries({ vue: 'vue', svelte: 'svelte', react: 'jsx' })) {
  it(`the declarations for ${name} are sound themselves`, () => {
    const file = `node_modules/xl-stack/dist/types/${types}.d.ts`;
    run(
      app(name),
      'node_modules/.bin/tsc',
      '--ignoreConfig',
      '--noEmit',
      '--strict',
      '--skipDefaultLibCheck',
      '--module',
      'nodenext',
      file,
    );
  });
}
