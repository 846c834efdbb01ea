// An SVG as smaller SVGs, each with its place.
import { placementOf, SPLIT_LOSS, withinLayerLimit, type Artwork, type Cutout } from '../artwork/artwork.js';
import { shareThatDiffers } from '../artwork/compare.js';
import { Losses } from '../artwork/losses.js';
import { pieceNamer, planLayers, type PlannedLayer, type SplitOptions } from '../artwork/plan.js';
import type { Sheet } from '../artwork/sheet.js';
import { contentBox, type Box } from '../images/canvas.js';
import type { Task } from '../state/tasks.js';
import { withBleed } from './bleed.js';
import { Drawing } from './drawing.js';
import { nodesIn, outlineOf, type SvgNode } from './outline.js';
import { blobOfSvg } from './parse.js';
import { newPause, type Pause } from './pause.js';
import { piecesOf } from './pieces.js';
import { Stage } from './stage.js';

/** A cutout that is yet to be drawn. */
type Draft = Omit<Cutout, 'blob' | 'placement' | 'opacity'> & { readonly elements: readonly Element[] };

/** The share of the artwork that may differ from the file before that is reported. */
const UNNOTICED_SHARE = 0.002;
/** In px of a sheet, for what is too faint to show there. */
const TRIM_MARGIN_PX = 1;

/** The least box of whole px that holds them all. */
function unionOf(boxes: readonly Box[]): Box {
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))].map(Math.floor) as [
    number,
    number,
  ];
  const right = Math.ceil(Math.max(...boxes.map((box) => box.x + box.width)));
  const bottom = Math.ceil(Math.max(...boxes.map((box) => box.y + box.height)));
  return { x, y, width: right - x, height: bottom - y };
}

function isInside(box: Box, frame: Box): boolean {
  const { width, height } = unionOf([box, frame]);
  return width === frame.width && height === frame.height;
}

function padded({ x, y, width, height }: Box, px: number): Box {
  return { x: x - px, y: y - px, width: width + 2 * px, height: height + 2 * px };
}

interface Result {
  readonly cutouts: Cutout[];
  readonly emptyNames: string[];
  readonly losses: Losses;
  readonly needsClip: boolean;
  /** Whether the cutouts, stacked, look like the file. */
  readonly isFaithful: boolean;
}

class Cutter {
  readonly stage: Stage;
  readonly #drawing: Drawing;
  readonly #pause: Pause;
  readonly #task: Task | undefined;

  constructor(drawing: Drawing, pause: Pause, task: Task | undefined) {
    this.stage = new Stage(drawing.size);
    this.#drawing = drawing;
    this.#pause = pause;
    this.#task = task;
  }

  async cut(plan: readonly PlannedLayer<SvgNode>[]): Promise<Result> {
    const { stage } = this;
    const losses = new Losses();
    const drafts = await withinLayerLimit(await this.#draftsOf(plan), losses, (farthest, identity) => [
      { ...identity, elements: farthest.flatMap((draft) => draft.elements), blend: 'normal' as const },
    ]);

    const frame = { x: 0, y: 0, ...stage.size };
    const stacked = stage.newSheet();
    const cutouts: Cutout[] = [];
    const emptyNames: string[] = [];
    let needsClip = false;
    for (const [index, { elements, ...draft }] of drafts.entries()) {
      this.#task?.report({ share: index / drafts.length });
      const { placed, sheet } = await this.#drawLayer(elements);
      const { pixels, framePixels } = sheet;
      stacked.absorb(sheet, draft.blend);
      const content = contentBox(framePixels) && contentBox(pixels);
      // Text is set in the visitor's fonts, and an animation moves: neither stays within what was measured.
      const mayGrow =
        this.#drawing.isAnimated || placed.querySelector(content ? 'text, foreignObject' : 'foreignObject');
      if (!content && !mayGrow) {
        emptyNames.push(draft.name);
        continue;
      }
      const { element, boxes } = withBleed(placed, pixels, stage);
      needsClip ||=
        boxes.length > 0 || draft.blend !== 'normal' || (content !== undefined && !isInside(content, stage.frame));
      if (content) boxes.push(stage.fromSheet(padded(content, TRIM_MARGIN_PX)));
      const box = unionOf(mayGrow ? [...boxes, frame] : boxes);
      cutouts.push({ ...draft, blob: stage.fileOf(element, box), placement: placementOf(box, frame), opacity: 1 });
    }

    const whole = await stage.draw(stage.place(this.#drawing.root.cloneNode(true) as SVGSVGElement));
    const isFaithful =
      this.#drawing.isAnimated || shareThatDiffers(whole.framePixels, stacked.framePixels) <= UNNOTICED_SHARE;
    for (const sheet of [whole, stacked]) sheet.release();
    return { cutouts, emptyNames, losses, needsClip, isFaithful };
  }

  async #draftsOf(plan: readonly PlannedLayer<SvgNode>[]): Promise<Draft[]> {
    const drafts: Draft[] = [];
    for (const [plane, layer] of plan.entries()) {
      const namePiece = pieceNamer(layer);
      const inherited = layer.ancestors.findLast(({ blend }) => blend !== 'normal')?.blend;
      for (const { childName, elements, blend } of await piecesOf(layer.node, (parts) => this.#draw(parts))) {
        drafts.push({ ...namePiece(childName), elements, blend: inherited ?? blend, plane });
      }
    }
    return drafts;
  }

  async #draw(elements: readonly Element[]): Promise<Sheet> {
    await this.#pause();
    return this.stage.draw(this.stage.place(this.#drawing.extract(elements)));
  }

  /** Clips that only cut at the artwork's edge are dropped, so that what the file holds beyond it serves as bleed. */
  async #drawLayer(elements: readonly Element[]): Promise<{ placed: Element; sheet: Sheet }> {
    const variant = async (withoutClips: boolean): Promise<{ placed: Element; sheet: Sheet }> => {
      await this.#pause();
      const placed = this.stage.place(this.#drawing.extract(elements, { withoutClips }));
      return { placed, sheet: await this.stage.draw(placed) };
    };
    const clipped = await variant(false);
    const isMeasurable = !this.#drawing.isAnimated && !clipped.placed.querySelector('foreignObject');
    if (!isMeasurable || !this.#drawing.hasClip(elements)) return clipped;
    const unclipped = await variant(true);
    const isSame = shareThatDiffers(clipped.sheet.framePixels, unclipped.sheet.framePixels) === 0;
    (isSame ? clipped : unclipped).sheet.release();
    return isSame ? unclipped : clipped;
  }
}

export interface LayeredSvg {
  readonly artwork: Artwork;
  /** The whole drawing, without what is hidden. */
  readonly original: Blob;
}

/** `root` is clean, and `cleaningLosses` are what that cost. Undefined unless the drawing has two layers or more. */
export async function cutSvg(
  root: SVGSVGElement,
  cleaningLosses: readonly string[],
  options: SplitOptions,
  task?: Task,
): Promise<LayeredSvg | undefined> {
  const pause = newPause(task?.signal);
  const drawing = await Drawing.of(root, pause);
  const nodes = nodesIn(root, drawing);
  const outline = outlineOf(drawing);
  const plan = planLayers(nodes, outline, options);
  if (plan.length < 2 || !nodes.some(({ isGroup }) => isGroup)) return undefined;

  const cutter = new Cutter(drawing, pause, task);
  let result = await cutter.cut(plan);
  if (result.cutouts.length < 2) return undefined;
  const { losses } = result;
  if (!result.isFaithful) {
    // A group with an effect of its own, such as a shadow, does more than wrap: its layers look right only together.
    const closedPlan = planLayers(nodes, outline, { ...options, keepsWrappers: true });
    const closed =
      options.splitGroups?.length || closedPlan.length === plan.length ? undefined : await cutter.cut(closedPlan);
    if (closed?.isFaithful) result = closed;
    else
      losses.add(options.splitGroups?.length ? SPLIT_LOSS : 'the exact look where its layers blend or share an effect');
  }

  const { cutouts, emptyNames, needsClip } = result;
  return {
    artwork: {
      size: cutter.stage.size,
      cutouts,
      emptyNames,
      losses: [...cleaningLosses, ...result.losses.phrases],
      isFreeStanding: !needsClip,
    },
    original: blobOfSvg(drawing.extract(drawing.shownChildrenOf(root))),
  };
}
