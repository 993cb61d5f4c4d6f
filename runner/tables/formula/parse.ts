import { createRequire } from 'node:module';
import type * as Maths from 'mathjs';
import { InputError } from '../../../datasets/input-error.ts';
import type { Cell } from '../../results/study-results.ts';

/** A formula reduced to the three things that it may contain. Operators are calls. */
export type Expression =
  | { readonly kind: 'constant'; readonly value: Cell }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Expression[] };

const LONGEST_FORMULA = 2000;
const OPERATORS = new Set(['+', '-', '*', '/', '^', '%', 'mod', '==', '!=', '<', '<=', '>', '>=', 'and', 'or', 'not']);
const COMPARISONS: Readonly<Record<string, string>> = {
  smaller: '<',
  smallerEq: '<=',
  larger: '>',
  largerEq: '>=',
  equal: '==',
  unequal: '!=',
};

/** How other languages, and print, write our operators. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/&&?/, 'and'],
  [/\|\|?/, 'or'],
  [/<>|≠|!==/, '!='],
  [/≤|=</, '<='],
  [/≥|=>/, '>='],
  [/===|(?<![<>=!])=(?!=)/, '=='],
  [/\*\*/, '^'],
  [/[×·]/, '*'],
];

const parsed = new Map<string, Expression>();
let maths: typeof Maths | undefined;

/** mathjs only parses. Nothing that it could evaluate is ever run, so a formula cannot reach any code. */
export function parseFormula(formula: string): Expression {
  let expression = parsed.get(formula);
  if (!expression) {
    expression = reduce(syntaxTree(formula), formula);
    parsed.set(formula, expression);
  }
  return expression;
}

function cureFor(formula: string): string | undefined {
  const code = formula.replace(/"[^"]*"|'[^']*'/g, '');
  const [pattern, ours] = FOREIGN.find(([each]) => each.test(code)) ?? [];
  return pattern && `Write ${ours} in place of ${pattern.exec(code)?.[0]}.`;
}

function syntaxTree(formula: string): Maths.MathNode {
  if (formula.length > LONGEST_FORMULA) {
    throw new InputError(`A formula is over the limit of ${LONGEST_FORMULA} characters. Split it into steps.`);
  }
  // The single-file build loads in a third of the time that the modules take.
  maths ??= createRequire(import.meta.url)('mathjs/lib/browser/math.js') as typeof Maths;
  try {
    return maths.parse(formula.replaceAll('\n', ' '));
  } catch (error) {
    throw new InputError(
      `Cannot read the formula "${formula}": ${(error as Error).message}. ${cureFor(formula) ?? ''}`.trim(),
    );
  }
}

function reduce(node: Maths.MathNode, formula: string): Expression {
  const call = (name: string, operands: readonly Maths.MathNode[]): Expression => ({
    kind: 'call',
    name,
    operands: operands.map((operand) => reduce(operand, formula)),
  });
  const { isConstantNode, isSymbolNode, isParenthesisNode, isOperatorNode, isFunctionNode } = maths as typeof Maths;
  if (isConstantNode(node) && node.value !== undefined) return { kind: 'constant', value: node.value as Cell };
  if (isSymbolNode(node)) return { kind: 'name', name: node.name };
  if (isParenthesisNode(node)) return reduce(node.content, formula);
  if (isOperatorNode(node) && !node.implicit && OPERATORS.has(node.op)) return call(node.op, node.args);
  if (isFunctionNode(node) && isSymbolNode(node.fn)) return call(node.fn.name, node.args);
  if (node.type === 'ConditionalNode') {
    const { condition, trueExpr, falseExpr } = node as Maths.ConditionalNode;
    return call('?', [condition, trueExpr, falseExpr]);
  }
  if (node.type === 'RelationalNode') {
    const { conditionals, params } = node as Maths.RelationalNode;
    return conditionals
      .map((name, index) => call(COMPARISONS[name], params.slice(index, index + 2)))
      .reduce((left, right) => ({ kind: 'call', name: 'and', operands: [left, right] }));
  }
  throw new InputError(
    `The formula "${formula}" cannot contain "${node.toString()}". ` +
      (cureFor(formula) ??
        'Use numbers, text, column names, functions, + - * / ^, comparisons, and, or, not and "a ? b : c".'),
  );
}
