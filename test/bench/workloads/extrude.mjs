import { xlStack } from '../contenders.mjs';

// The box and the layers are as large as the stack's, so that one pointer path drives both over the same area.
const html = `<xl-stack style="width: 600px; height: 400px">
    <xl-extrude layers="11" depth="32" rotation-x="20deg" rotation-y="-30deg" tilt="15deg">
      <h1 style="width: 300px; margin: 0; font: 900 100px/200px sans-serif; color: tomato">Solid</h1>
    </xl-extrude>
  </xl-stack><script src="/dist/cdn/xl-all.js"></script>`;

export default async function (bench) {
  const results = await bench.compare('1 extrusion under a moving pointer', {
    'xl-stack, 10 layers': xlStack(),
    'xl-extrude, 11 layers': { html },
  });
  const [stack, extrude] = Object.values(results);
  bench.target('11-layer extrusion ÷ 10-layer stack', extrude.cpuMs / stack.cpuMs, 1);
}
