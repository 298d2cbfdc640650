import type { ASTNode } from '@marcbachmann/cel-js';
import { children, fieldName } from './cel-tree.js';

/** The fields that a condition names, such as "request.params". A variable used whole is "request". */
export function fieldsRead(node: ASTNode): string[] {
  const field = fieldName(node);
  return field ? [field.split('.', 2).join('.')] : children(node).flatMap(fieldsRead);
}
