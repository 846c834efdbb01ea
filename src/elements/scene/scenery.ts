import { wrap } from '../../shared/math.js';
import type { ThemeLine } from '../../formats/theme/theme.js';
import { firstPicture, frameOf, type SpriteLayout } from './layout.js';
import { travelled, type PaintLine, type SceneView, type World } from './view.js';

/** A background or a screen. */
export function stretched<Image>(line: ThemeLine<Image>): PaintLine<Image> {
  const picture = firstPicture(line);
  return (_, painter) => painter.stretch(picture);
}

/** A floor or a ceiling, repeated along its edge of the view. */
export function edge<Image>(line: ThemeLine<Image>): PaintLine<Image> {
  const picture = firstPicture(line);
  return (view, painter, scrolled) => {
    const y = line.command === 'floor' ? view.height - picture.height : 0;
    for (let x = -wrap(scrolled, picture.width); x < view.width; x += picture.width) {
      const hasRoom = painter.place(picture, x, y);
      if (!hasRoom) break;
    }
  };
}

function baselineOf({ yposition }: ThemeLine<unknown>, view: SceneView, world: World): number {
  if (yposition === 'top') return 0;
  return yposition === 'floor' ? view.height - world.groundHeight : view.height;
}

/** Lines that name the same files share one list of pictures, which may be long. */
const widestByPictures = new WeakMap<object, number>();

function widestOf({ pictures }: ThemeLine<unknown>): number {
  const widest = widestByPictures.get(pictures) ?? Math.max(...pictures.flat().map(({ width }) => width));
  widestByPictures.set(pictures, widest);
  return widest;
}

export function sprites<Image>({ line, instances, rowLength }: SpriteLayout<Image>, world: World): PaintLine<Image> {
  const isTiled = line.xoffset !== false;
  const repeats = isTiled || line.xanimation !== 0;
  const isAboveBaseline = line.ydirection > 0;
  const widest = widestOf(line);
  return (view, painter, scrolled) => {
    const baseline = baselineOf(line, view, world);
    const shift = travelled(line.xanimation, view) - scrolled;
    // A tiled row has at most one sprite to a pixel. One that only drifts comes round again from out of sight.
    const shortestPeriod = isTiled ? instances.length : Math.max(world.width, view.width + widest);
    const period = Math.max(rowLength, shortestPeriod);
    for (const instance of instances) {
      const picture = frameOf(instance, view.timeMs / line.duration);
      const heightsToTop = isAboveBaseline ? instance.y + 1 : -instance.y;
      const y = baseline - picture.height * heightsToTop;
      const shifted = instance.x + shift;
      const firstX = repeats ? wrap(shifted + picture.width, period) - picture.width : shifted;
      for (let x = firstX; x < view.width; x += period) {
        const hasRoom = painter.place(picture, x, y);
        if (!hasRoom || !repeats) break;
      }
    }
  };
}

export function particles<Image>({ line, instances }: SpriteLayout<Image>, world: World): PaintLine<Image> {
  return (view, painter, scrolled) => {
    const shiftX = travelled(line.xanimation, view) - scrolled;
    const shiftY = travelled(line.yanimation, view);
    for (const instance of instances) {
      // The field is one particle larger than the view, so that a particle wraps only when out of sight.
      const { width, height } = instance.frames[0]!;
      const fieldWidth = Math.max(world.width, view.width) + width;
      const fieldHeight = view.height + height;
      const x = wrap(instance.x * fieldWidth + shiftX, fieldWidth) - width;
      const y = wrap(instance.y * fieldHeight + shiftY, fieldHeight) - height;
      painter.place(frameOf(instance, view.timeMs / line.duration), x, y);
    }
  };
}
