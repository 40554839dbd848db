/** The value that a piece of JavaScript spells out. Nothing is run. */
import { parseExpressionAt, type AnyNode } from 'acorn';

const DEEPEST = 24;

/** What would have to be run gives `undefined`, and `onCode` is told. */
export function literalOf(node: AnyNode | null, onCode: () => void, depth = 0): unknown {
  const inner = (part: AnyNode | null) => literalOf(part, onCode, depth + 1);
  if (!node) return undefined;
  if (depth > DEEPEST) return void onCode();
  if (node.type === 'Literal' && !node.regex && node.bigint === undefined) return node.value;
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0]?.value.cooked;
  if (node.type === 'ArrayExpression') return node.elements.map(inner);
  if (node.type === 'ObjectExpression')
    return Object.fromEntries(
      node.properties.flatMap((property) => {
        if (property.type === 'SpreadElement' || property.computed) {
          onCode();
          return [];
        }
        const { key, value } = property;
        return [[key.type === 'Identifier' ? key.name : String(inner(key)), inner(value)]];
      }),
    );
  if (node.type === 'UnaryExpression') {
    const value = inner(node.argument);
    if (typeof value === 'number' && node.operator === '-') return -value;
    if (typeof value === 'number' && node.operator === '!') return !value;
  }
  if (node.type === 'BinaryExpression' && node.operator === '+') {
    const [left, right] = [inner(node.left), inner(node.right)];
    if (typeof left === 'string' && typeof right === 'string') return left + right;
  }
  return void onCode();
}

/** JSON as people edit it, with comments and last commas. It throws a SyntaxError that names the line. */
export function looseJson(text: string): unknown {
  const node = parseExpressionAt(text, 0, { ecmaVersion: 'latest' });
  return literalOf(node, () => {
    throw new SyntaxError(`it holds something that is no JSON, or lies more than ${DEEPEST} deep`);
  });
}
