// The groups and shapes of an SVG, as layers.
import type { Outline } from '../artwork/plan.js';
import { MOST_LAYERS, type Blend } from '../design/design.js';
import { isGroup, type Drawing } from './drawing.js';
import { isChosenName, nameOf } from './names.js';

/** A group, a shape, or a run of shapes that lie loose between groups. */
export interface SvgNode {
  readonly name: string;
  readonly elements: readonly Element[];
  /** From back to front. */
  readonly children: readonly SvgNode[];
  readonly isGroup: boolean;
  readonly blend: Blend;
  /** Whether something in it blends with what lies beneath it. */
  readonly blendsThrough: boolean;
}

const blends = ({ blend, blendsThrough }: SvgNode): boolean => blend !== 'normal' || blendsThrough;

function nodeOf(element: Element, drawing: Drawing): SvgNode {
  const children = nodesIn(element, drawing);
  const { blend, isolates } = drawing.styleOf(element);
  const copied = element.localName === 'use' && !isolates ? drawing.references.targetOf(element) : undefined;
  return {
    name: nameOf(element) || (isGroup(element) ? 'Group' : 'Shape'),
    elements: [element],
    children,
    isGroup: isGroup(element),
    blend: copied ? drawing.styleOf(copied).blend : blend,
    blendsThrough: !isolates && children.some(blends),
  };
}

function runOf(shapes: readonly SvgNode[]): SvgNode {
  const elements = shapes.flatMap((shape) => shape.elements);
  return {
    name: 'Shapes',
    elements,
    children: shapes,
    isGroup: false,
    blend: 'normal',
    blendsThrough: shapes.some(blends),
  };
}

function withRuns(nodes: readonly SvgNode[], standsAlone: (node: SvgNode) => boolean): SvgNode[] {
  const runs: SvgNode[][] = [];
  for (const node of nodes) {
    const run = runs.at(-1);
    if (run && !standsAlone(run[0]!) && !standsAlone(node)) run.push(node);
    else runs.push([node]);
  }
  return runs.map((run) => (run.length === 1 ? run[0]! : runOf(run)));
}

/** A shape that someone has named is a layer, as a group is, unless that would make too many. */
export function nodesIn(group: Element, drawing: Drawing): SvgNode[] {
  const nodes = drawing.shownChildrenOf(group).map((child) => nodeOf(child, drawing));
  const withNamedShapes = withRuns(nodes, (node) => node.isGroup || isChosenName(node.name));
  const [first, ...others] =
    withNamedShapes.length <= MOST_LAYERS ? withNamedShapes : withRuns(nodes, (node) => node.isGroup);
  if (!first) return [];
  // Figma writes the fill of a frame as a rectangle with no name.
  const isFill =
    others.length > 0 && first.elements.every((element) => element.localName === 'rect' && !nameOf(element));
  return [isFill ? { ...first, name: 'Background' } : first, ...others];
}

export function outlineOf(drawing: Drawing): Outline<SvgNode> {
  /** Figma puts the page's colour behind a frame, which it clips. */
  function isFrameOnBackground(node: SvgNode, siblings: readonly SvgNode[]): boolean {
    const isBackground = ({ elements }: SvgNode): boolean => elements.every(({ localName }) => localName === 'rect');
    const isFrame = drawing.styleOf(node.elements[0]!).hasClip && node.children.some((child) => child.isGroup);
    return isFrame && siblings.at(-1) === node && siblings.slice(0, -1).every(isBackground);
  }
  return {
    nameOf: ({ name }) => name,
    childrenOf: ({ children }) => children,
    isWrapper: (node, siblings) =>
      node.isGroup && node.blend === 'normal' && (siblings.length === 1 || isFrameOnBackground(node, siblings)),
  };
}
