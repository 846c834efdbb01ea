import { xlStack } from '../contenders.mjs';

// As large as the stack, so that the same pointer path drives both.
const extrusion = (layers) => ({
  html: `<xl-extrude layers="${layers}" depth="32" rotation-x="20deg" rotation-y="-30deg" tilt="15deg">
      <h1 style="width: 600px; margin: 0; font: 900 180px/400px sans-serif; text-align: center; color: tomato">Solid</h1>
    </xl-extrude><script src="/dist/cdn/xl-all.js"></script>`,
});

export default async function (bench) {
  const results = await bench.compare('1 extrusion under a moving pointer', {
    'xl-stack, 10 layers': xlStack(),
    'xl-extrude, 11 layers': extrusion(11),
  });
  const [stack, extrude] = Object.values(results);
  bench.target('11-layer extrusion ÷ 10-layer stack', extrude.cpuMs / stack.cpuMs, 1);
}
