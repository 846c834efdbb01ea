import { firstPicture, frameOf, type Layout } from './layout.js';
import { travelled, wrap, type PaintLine, type World } from './view.js';

const PIXELS_PER_SECOND_AT_SPEED_1 = 20;
const LEAP_WIDTHS = 3;
const LEAP_HEIGHTS = 1.5;

/** The places of a character's left edge where it turns round, from left to right. */
function turningPoints(spriteRows: Layout<unknown>[], characterWidth: number, world: World): number[] {
  const atSprites = spriteRows
    .flatMap((row) => row.instances.map(({ x, frames }) => x + (frames[0]!.width - characterWidth) / 2))
    .sort((a, b) => a - b);
  return atSprites.length >= 2 ? atSprites : [0, world.width - characterWidth];
}

/** `spriteRows` are those that the characters walk between, if any. */
export function characters<Image>(
  { line, instances }: Layout<Image>,
  world: World,
  spriteRows: Layout<Image>[],
): PaintLine<Image> {
  const { width, height } = firstPicture(line);
  const turns = turningPoints(spriteRows, width, world);
  return (view, painter, scrolled) => {
    const walked = travelled(Math.abs(line.speed) * PIXELS_PER_SECOND_AT_SPEED_1, view);
    instances.forEach((instance, index) => {
      const gap = index % (turns.length - 1);
      const leftTurn = turns[gap]!;
      const span = Math.max(turns[gap + 1]! - leftTurn, 1);
      const roundTrip = 2 * span;
      const along = wrap(instance.x * roundTrip + walked, roundTrip);
      const isWalkingLeft = along > span;
      // A whole number of leaps fits the span, so that the character turns round on the ground.
      const leaps = line.type === 'sine' ? Math.ceil(span / (LEAP_WIDTHS * width)) : 0;
      const lift = LEAP_HEIGHTS * height * Math.abs(Math.sin((Math.PI * leaps * along) / span));

      const picture = frameOf(instance, view.timeMs / line.duration);
      const x = leftTurn + span - Math.abs(along - span) - scrolled;
      const y = view.height - world.groundHeight - picture.height - lift;
      painter.place(picture, x, y, isWalkingLeft);
    });
  };
}
