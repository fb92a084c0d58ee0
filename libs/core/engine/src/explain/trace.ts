import type { Decimal } from '@wagewright/values';
import { engineLimits } from '../limits';
import type { Explanation } from '../model';
import { shortened } from '../running/failures';

/** An explanation that is still being written. Several parents may share one. */
export interface TraceNode extends Omit<Explanation, 'value' | 'children'> {
  value: string | null;
  readonly children: TraceNode[];
}

const MAX_CHILDREN = 500;
const MAX_LINE_LENGTH = 500;

export function note(label: string): TraceNode {
  return { kind: 'note', label, value: null, children: [] };
}

function isRepeat(left: TraceNode, right: TraceNode): boolean {
  return left.label === right.label && left.value === right.value && left.period?.start === right.period?.start;
}

/** Records what the rules of one employee read. */
export class Trace {
  private readonly openNodes: TraceNode[] = [];
  private readonly writers = new Map<object, Map<string, TraceNode>>();

  /** Adds a node to the innermost open one. */
  add(node: TraceNode): void {
    const siblings = this.openNodes.at(-1)?.children;
    if (!siblings || siblings.length > MAX_CHILDREN || siblings.some((other) => isRepeat(other, node))) return;
    siblings.push(siblings.length < MAX_CHILDREN ? node : note(`Only the first ${MAX_CHILDREN} inputs are shown`));
  }

  /** Adds a node that takes all that follows, until it is closed. */
  open(node: TraceNode): void {
    this.openNodes.at(-1)?.children.push(node);
    this.resume(node);
  }

  /** As `open`, for a node that has no parent here. */
  resume(node: TraceNode): void {
    this.openNodes.push(node);
  }

  close(value: Decimal | boolean | null): void {
    const node = this.openNodes.pop();
    if (node) node.value = value?.toString() ?? null;
  }

  valueWritten(store: object, key: string): void {
    const writer = this.openNodes.at(-1);
    if (writer) this.writers.set(store, (this.writers.get(store) ?? new Map<string, TraceNode>()).set(key, writer));
  }

  /** A runtime value is explained by the rule that wrote it. */
  valueRead(store: object, kindLabel: string, key: string, value: string | null): void {
    const writer = this.writers.get(store)?.get(key);
    const children = value !== null && writer && writer !== this.openNodes.at(-1) ? [writer] : [];
    this.add({ kind: 'runtimeValue', label: `${kindLabel} ${key}`, value, children });
  }
}

function copyOf(node: TraceNode): TraceNode {
  const value = node.value === null ? null : shortened(node.value, MAX_LINE_LENGTH);
  return { ...node, label: shortened(node.label, MAX_LINE_LENGTH), value, children: [] };
}

/** Unfolds shared nodes into a bounded tree. It goes level by level, so only the deepest detail is ever cut. */
export function unfold(root: TraceNode): Explanation {
  const tree = copyOf(root);
  const queue = [{ source: root, copy: tree, depth: 1 }];
  const unfolded = new Set<TraceNode>();
  for (const { source, copy, depth } of queue) {
    if (source.children.length === 0) continue;
    const fits = queue.length + source.children.length <= engineLimits.explanationNodes;
    if (unfolded.has(source)) {
      copy.children.push(note('Explained where it first appears'));
    } else if (!fits || depth >= engineLimits.explanationDepth) {
      copy.children.push(note('Left out for size: explain this figure on its own'));
    } else {
      unfolded.add(source);
      for (const child of source.children) {
        const childCopy = copyOf(child);
        copy.children.push(childCopy);
        queue.push({ source: child, copy: childCopy, depth: depth + 1 });
      }
    }
  }
  return tree;
}
