import type { ASTNode } from '@marcbachmann/cel-js';
import { children, fieldName } from './cel-tree.js';

/** The fields that a condition names, such as "request.params". A variable used whole is "request". */
export function fieldsRead(node: ASTNode): string[] {
  const field = fieldName(node);
  const depth = /^(payee|card)\./.test(field ?? '') ? 3 : 2;
  return field ? [field.split('.', depth).join('.')] : children(node).flatMap(fieldsRead);
}
