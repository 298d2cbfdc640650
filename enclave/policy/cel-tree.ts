// Ways to look at a parsed condition.
import type { ASTNode } from '@marcbachmann/cel-js';

export type MethodCall = ASTNode & { op: 'rcall' };

export function isMethodCall(node: ASTNode, name: string): node is MethodCall {
  return node.op === 'rcall' && node.args[0] === name;
}

/** "request.params.to" for a chain of plain selections, and otherwise nothing. */
export function fieldName(node: ASTNode): string | undefined {
  if (node.op === 'id') return node.args;
  if (node.op !== '.') return undefined;
  const owner = fieldName(node.args[0]);
  return owner && `${owner}.${node.args[1]}`;
}

/** The node, and all below it. */
export function descendants(root: ASTNode): ASTNode[] {
  const nodes = [root];
  for (const node of nodes) nodes.push(...children(node));
  return nodes;
}

export function children(node: ASTNode): ASTNode[] {
  if (node.op === 'value') return [];
  const parts: unknown[] = [node.args].flat(3);
  return parts.filter((part) => typeof part === 'object') as ASTNode[];
}
