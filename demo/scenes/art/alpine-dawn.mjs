import { Pixels, times } from './pixels.mjs';
import {
  bird,
  boulder,
  cloud,
  forestOf,
  gait,
  grass,
  ground,
  hills,
  mountains,
  pine,
  sky,
  sow,
  sun,
} from './scenery.mjs';

const NEEDLES = ['#5c8f6e', '#3a6b62', '#284d55', '#1d3646'];

const meadow = ground(38, ['#a9c46c', '#7aa85e', '#548a58', '#3a6b55', '#2a514e'], ['#8fb765', '#487d57'], 3);
sow(meadow, 420, [41, 44], 4, (x, y, roll) => meadow.line(x, y, x, y - roll(0, 3), '#a9c46c'));
sow(meadow, 110, [48, 78], 5, (x, y) =>
  meadow.stamp(Pixels.of('o.o .o.', { o: y > 62 ? '#548a58' : '#a9c46c' }), x, y),
);
sow(meadow, 90, [46, 72], 6, (x, y) => meadow.dot(x, y, ['#fff1d6', '#ffb3a7', '#ffd76e'][x % 3]));

const fox = gait(
  `....................d..d..
   ....................oo.oo.
   .ww.................ooooo.
   wwwoo..............ooodood
   wwooooo...ooooooooooowwww.
   .woooooooooooooooooowww...
   ..ssoooo.ooooooooooww.....
   ....sss..soooooooosww.....
   .........sssswwwssss......`,
  [
    '........ss.s.....s.ss..... .......d...d.....d...d.... ......d.....d...d.....d...',
    '.........sss.....sss...... .........d.d.....d.d...... ........d..d.....d..d.....',
    '..........ss......ss...... ..........dd......dd...... ..........d........d......',
    '.........sss.....sss...... .........d.d.....d.d...... .........d..d...d..d......',
  ],
  { o: '#f08a3c', s: '#c45f33', w: '#fff1dc', d: '#3b2433' },
);

export const script = `# Mountains at first light. Far things have a small xscroll, so they pan less.
background name:sky
add_sprite name:sun xscroll:1 xoffset:-70 xseparationmin:30 yseparationmin:0.3
add_sprite name:cloud instances:7 variations:4 xscroll:4 xanimation:2 xoffset xseparationmin:1 xseparationmax:2.2 yseparationmin:4 yseparationmax:9
add_sprite name:peaks xscroll:8 xoffset:150
add_sprite name:ridge xscroll:17 xoffset
add_sprite name:forest xscroll:28 xoffset
add_sprite name:birds instances:4 frames:4 duration:160 xscroll:30 xanimation:11 xseparationmin:1.5 xseparationmax:4 yseparationmin:24 yseparationmax:31
add_sprite name:pine instances:14 variations:4 xscroll:44 xoffset xseparationmin:0.45 xseparationmax:3.4
add_sprite name:boulder yposition:floor instances:5 variations:2 xoffset xseparationmin:3 xseparationmax:8
floor name:meadow ycollider:35
add_char name:fox instances:2 frames:4 duration:130 speed:1.2 type:floor
add_sprite name:flowers instances:24 variations:3 frames:4 duration:320 layer:front yposition:bottom xscroll:72 xoffset xseparationmin:0.4 xseparationmax:1.8
x
`;

export const images = {
  sky: sky('#4b5aa7', '#8f7fc0', '#eea0ae', '#ffcf9f', '#ffe9b8', '#ffe9b8'),
  sun: sun(24, ['#fffbe6', '#fff3c4'], '#fff0c0'),
  cloud: times(4, (index) => [cloud(index + 1, ['#fff0e0', '#ffd3c4', '#f0aab4'])]),
  peaks: mountains({
    height: 135,
    count: 8,
    seed: 12,
    rock: ['#b98fb5', '#7f76b0'],
    snow: ['#fff0e6', '#c3b4e0'],
    haze: '#f3bfb4',
  }),
  ridge: hills({
    height: 70,
    low: 26,
    high: 54,
    colours: ['#8580b0', '#958ab5', '#ab97b8'],
    seed: 2,
    plant: forestOf('#8580b0', 8, 15),
    spacing: 4,
  }),
  forest: hills({
    height: 60,
    low: 8,
    high: 30,
    colours: ['#536a8f', '#5d7594'],
    seed: 8,
    plant: forestOf('#536a8f', 15, 29),
  }),
  birds: bird('#4a4470'),
  pine: [44, 58, 72, 92].map((height) => [pine(height, NEEDLES, { trunk: '#3b2f3d' })]),
  boulder: [24, 34].map((width) => [boulder(width, width, ['#e0c4b8', '#a896a8', '#756f8f', '#54567a'])]),
  meadow,
  fox,
  flowers: ['#ff9db0', '#fff6ea', ''].map((flower, index) =>
    grass(index, 20, ['#1d3b42', '#3a6b55', '#24484a'], flower),
  ),
};
