// Decides which layers and groups of a file become layers of the stack, whatever its format.
import { plainText } from '../design/design.js';
import { unusedName } from '../design/names.js';

export interface SplitOptions {
  /** The paths of the groups to open into their children. One that the file lacks is ignored. */
  readonly splitGroups?: readonly (readonly string[])[];
  /** The names of the pictures that a link of 0.2.0 took from this file. That release kept a wrapper as one layer. */
  readonly wholeNames?: readonly string[];
}

/** What the plan needs to know of a format's layers. */
export interface Outline<Node> {
  nameOf(node: Node): string;
  /** From back to front. Empty unless the node is a group. */
  childrenOf(node: Node): readonly Node[];
  /** Whether to open a group unasked, given the nodes beside it. */
  isWrapper(node: Node, siblings: readonly Node[]): boolean;
}

export interface PlannedLayer<Node> {
  readonly node: Node;
  /** The groups that were opened to reach it, innermost first. */
  readonly ancestors: readonly Node[];
  readonly name: string;
  /** A wrapper that is alone at its level has no place in it, so renaming an artboard changes no path. */
  readonly path: readonly string[];
  readonly canSplit: boolean;
}

/** Leaves room for a number in a link's limit on text. */
const MAX_NAME_LENGTH = 200;

export function tidyName(name: string): string {
  return plainText(name.slice(0, MAX_NAME_LENGTH)).trim() || 'Layer';
}

/** From back to front. */
export function planLayers<Node>(
  topLevel: readonly Node[],
  outline: Outline<Node>,
  { splitGroups = [], wholeNames = [], keepsWrappers = false }: SplitOptions & { keepsWrappers?: boolean },
): PlannedLayer<Node>[] {
  const splitPaths = new Set(splitGroups.map((path) => JSON.stringify(path)));
  const isWantedWhole = (name: string): boolean =>
    wholeNames.length > 0 && wholeNames.every((whole) => whole === name || whole.startsWith(`${name}, `));

  /** Looks through groups that hold only one thing. Undefined if they end in a single layer. */
  function opened(node: Node, ancestors: readonly Node[]): [readonly Node[], Node[]] | undefined {
    const children = outline.childrenOf(node);
    if (children.length === 1) return opened(children[0]!, [node, ...ancestors]);
    return children.length > 0 ? [children, [node, ...ancestors]] : undefined;
  }

  function plan(nodes: readonly Node[], ancestors: readonly Node[], parent: readonly string[]): PlannedLayer<Node>[] {
    const keys: string[] = [];
    return nodes.flatMap((node) => {
      const name = tidyName(outline.nameOf(node));
      keys.push(unusedName(name, keys));
      const inside = opened(node, ancestors);
      const isWrapper = inside !== undefined && parent.length === 0 && outline.isWrapper(node, nodes);
      const isLoneWrapper = isWrapper && nodes.length === 1;
      // Its children are at the top level when it is looked through, and one of them may have its name.
      const path = [...parent, isLoneWrapper ? `${name} (whole)` : keys.at(-1)!];
      const isSplit = splitPaths.has(JSON.stringify(path));
      if (isWrapper && !(isLoneWrapper && isSplit) && !keepsWrappers && !isWantedWhole(name)) {
        return plan(outline.childrenOf(node), [node, ...ancestors], isLoneWrapper ? parent : path);
      }
      if (inside && isSplit) return plan(...inside, path);
      return { node, ancestors, name, path, canSplit: inside !== undefined };
    });
  }

  return plan(topLevel, [], []);
}

export type Identity = Pick<PlannedLayer<unknown>, 'name' | 'path' | 'canSplit'>;

/**
 * Makes a function that names the pieces of one planned layer, in order. A group comes in pieces where a child blends
 * with what lies beneath the group: `childName` is that child's. The first piece without one stands for the group.
 */
export function pieceNamer({ name, path, canSplit }: Identity): (childName?: string) => Identity {
  const key = path.at(-1)!;
  const keys: string[] = [];
  return (childName) => {
    const isFirst = childName === undefined && !keys.includes(key);
    const pieceKey = isFirst ? key : unusedName(`${key}, ${tidyName(childName ?? 'continued')}`, keys);
    keys.push(pieceKey);
    return {
      name: childName === undefined ? name : tidyName(`${name}, ${childName}`),
      path: [...path.slice(0, -1), pieceKey],
      canSplit: canSplit && isFirst,
    };
  };
}
