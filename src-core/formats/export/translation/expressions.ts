import type { CallExpression, MemberExpression, Node } from '@babel/types';
import {
  DECIDE,
  type Expression,
  type Layout,
  type Operator,
  type Routine,
  type Type,
} from './code';
import { isNamed, nameOf, refuse, wholeNumberOf, type Source } from './source';

/** What the names in an expression stand for. */
export interface Scope {
  readonly source: Source;
  readonly layout: Layout;
  readonly hasMemory: boolean;
  readonly variables: ReadonlyMap<string, { readonly type: Type; readonly isConstant: boolean }>;
  routine(name: Node): Routine;
}

/** The type of the operands, if that is fixed, and of the result. */
const OPERATORS: Record<Operator, readonly [Type | undefined, Type]> = {
  '&&': ['boolean', 'boolean'],
  '||': ['boolean', 'boolean'],
  '===': [undefined, 'boolean'],
  '!==': [undefined, 'boolean'],
  '<': ['number', 'boolean'],
  '<=': ['number', 'boolean'],
  '>': ['number', 'boolean'],
  '>=': ['number', 'boolean'],
  '+': ['number', 'number'],
  '-': ['number', 'number'],
};

export function readExpression(node: Node, scope: Scope, wanted?: Type): Expression {
  const expression = readAnyType(node, scope);
  const { type } = expression;
  return wanted && wanted !== type ? refuse(node, `a ${type} in place of a ${wanted}`) : expression;
}

/** As a statement, it may call a function without a result. */
export function readCall(node: CallExpression, scope: Scope, isStatement: boolean): Expression {
  const { callee } = node;
  const { name, takesMemory, parameters, result } = isFieldOfMemory(callee, DECIDE)
    ? { name: DECIDE, takesMemory: true, parameters: new Map<string, Type>(), result: undefined }
    : scope.routine(callee);
  const given = node.arguments.slice(Number(takesMemory));
  const lacksMemory = takesMemory && !(scope.hasMemory && isNamed(node.arguments[0], 's'));
  if (lacksMemory || given.length !== parameters.size) refuse(node, `these arguments of ${name}`);
  if (!result && !isStatement) refuse(node, `the result of ${name}, which has none,`);
  const operands = [...parameters.values()].map((type, at) =>
    readExpression(given[at], scope, type),
  );
  return { kind: 'call', name, type: result ?? 'boolean', operands };
}

function readAnyType(node: Node, scope: Scope): Expression {
  const number = wholeNumberOf(node);
  if (number !== undefined) return { kind: 'literal', type: 'number', value: number, operands: [] };
  switch (node.type) {
    case 'BooleanLiteral':
      return { kind: 'literal', type: 'boolean', value: node.value, operands: [] };
    case 'Identifier': {
      const { name } = node;
      const variable = scope.variables.get(name);
      if (variable) return { kind: 'local', name, type: variable.type, operands: [] };
      if (!scope.source.constants.has(name)) refuse(node, `the name ${name}`);
      return { kind: 'constant', name, type: 'number', operands: [] };
    }
    case 'MemberExpression':
      return readField(node, scope);
    case 'CallExpression':
      return readCall(node, scope, false);
    case 'UnaryExpression': {
      const { operator } = node;
      if (operator !== '!' && operator !== '-') refuse(node, `the operator ${operator}`);
      const type = operator === '!' ? 'boolean' : 'number';
      return {
        kind: 'unary',
        operator,
        type,
        operands: [readExpression(node.argument, scope, type)],
      };
    }
    case 'BinaryExpression':
    case 'LogicalExpression': {
      if (!(node.operator in OPERATORS)) refuse(node, `the operator ${node.operator}`);
      const operator = node.operator as Operator;
      const [takes, type] = OPERATORS[operator];
      const left = readExpression(node.left, scope, takes);
      const right = readExpression(node.right, scope, left.type);
      return { kind: 'binary', operator, type, operands: [left, right] };
    }
    default:
      return refuse(node);
  }
}

function readField(node: MemberExpression, scope: Scope): Expression {
  const access = node.computed ? node.object : node;
  if (access.type !== 'MemberExpression' || access.computed || !scope.hasMemory) refuse(node);
  const kind = isFieldOfMemory(access.object, 'site') ? 'site' : 'memory';
  if (kind === 'memory' && !isNamed(access.object, 's')) refuse(node);
  const name = nameOf(access.property);
  const field = scope.layout[kind].find((each) => each.name === name);
  if (!field || Array.isArray(field.value) !== node.computed) refuse(node, `this use of ${name}`);
  const operands = node.computed ? [readExpression(node.property, scope, 'number')] : [];
  return { kind, name, type: field.type, operands };
}

function isFieldOfMemory(node: Node, name: string): boolean {
  if (node.type !== 'MemberExpression' || node.computed) return false;
  return isNamed(node.object, 's') && isNamed(node.property, name);
}
