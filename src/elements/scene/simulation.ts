import type { ThemeCommand } from '../../formats/theme/keys.js';
import type { ThemeLine } from '../../formats/theme/theme.js';
import { characters, spriteCentresOf } from './characters.js';
import { firstPicture, layOut, type SpriteLayout } from './layout.js';
import { randomStream } from './random.js';
import { edge, particles, sprites, stretched } from './scenery.js';
import type { SpritePainter, PaintLine, SceneView, World } from './view.js';

/** One line of the script, ready to paint. Its picture depends on the view alone, never on earlier frames. */
export interface SceneLayer<Image> {
  line: ThemeLine<Image>;
  paint(view: SceneView, painter: SpritePainter<Image>): void;
}

const USUAL_FLOOR_WIDTH = 672;
const FLOOR_XSCROLL = 50;
/** Keeps some parallax in a view that is as wide as the floor. */
const MIN_PAN = 24;
/** Back to front. */
const PAINT_ORDER: `${'back' | 'front'} ${ThemeCommand}`[] = [
  'back background',
  'back add_particle',
  'back add_sprite',
  'back floor',
  'back ceiling',
  'back add_char',
  'front add_sprite',
  'front add_particle',
  'back screen',
];

export function isAnimated({ command, speed, xanimation, yanimation, pictures }: ThemeLine<unknown>): boolean {
  const walks = command === 'add_char' && speed !== 0;
  const drifts = xanimation !== 0 || yanimation !== 0;
  const hasFrames = pictures.some((frames) => frames.length > 1);
  return walks || drifts || hasFrames;
}

/** Lays a theme out, and returns its layers in paint order. */
export function stageTheme<Image>(lines: ThemeLine<Image>[], seed: string): SceneLayer<Image>[] {
  const world = worldOf(lines);
  const layouts = layOutAll(lines, seed);
  const spriteCentres = spriteCentresOf(layouts);

  const paintFor = (layout: SpriteLayout<Image>): PaintLine<Image> => {
    const { line } = layout;
    switch (line.command) {
      case 'background':
      case 'screen':
        return stretched(line);
      case 'floor':
      case 'ceiling':
        return edge(line);
      case 'add_sprite':
        return sprites(layout, world);
      case 'add_particle':
        return particles(layout, world);
      case 'add_char':
        return characters(layout, world, spriteCentres);
    }
  };

  const backToFront = layouts.sort((a, b) => depthOf(a.line) - depthOf(b.line));
  return backToFront.map((layout) => {
    const { line } = layout;
    const paintLine = paintFor(layout);
    return {
      line,
      paint: (view, painter) => paintLine(view, painter, (floorScroll(view, world) * line.xscroll) / FLOOR_XSCROLL),
    };
  });
}

function worldOf(lines: ThemeLine<unknown>[]): World {
  const floor = lines.find(({ command }) => command === 'floor');
  if (!floor) return { width: USUAL_FLOOR_WIDTH, groundHeight: 0 };
  const { width, height } = firstPicture(floor);
  return { width, groundHeight: floor.ycollider ?? height };
}

/** Each line has a random series of its own, so that editing one does not shuffle the rest. */
function layOutAll<Image>(lines: ThemeLine<Image>[], seed: string): SpriteLayout<Image>[] {
  const usesByName = new Map<string, number>();
  return lines.map((line) => {
    const name = line.name.toLowerCase();
    const uses = (usesByName.get(name) ?? 0) + 1;
    usesByName.set(name, uses);
    return layOut(line, randomStream([seed, name, uses].join()));
  });
}

function depthOf({ layer, command }: ThemeLine<unknown>): number {
  return PAINT_ORDER.indexOf(`${layer} ${command}`);
}

/** How far the pan has moved the floor to the left. */
function floorScroll(view: SceneView, world: World): number {
  const hiddenEachSide = (world.width - view.width) / 2;
  return hiddenEachSide + view.pan * Math.max(hiddenEachSide, MIN_PAN);
}
