import type {
  AssignmentExpression,
  ForStatement,
  FunctionDeclaration,
  Node,
  VariableDeclaration,
} from '@babel/types';
import type { Expression, Routine, Statement, Type } from './code';
import { readCall, readExpression, type Scope } from './expressions';
import { isNamed, linesOf, nameOf, refuse, typeOf } from './source';

const ASSIGNMENTS = { '=': '', '+=': '+', '-=': '-' } as const;

type Variables = Map<string, { type: Type; isConstant: boolean }>;

/** Reads one function. `check` sees each statement with its place. */
export class RoutineReader {
  private readonly locals = new Map<string, Type>();
  private readonly scope: Scope & { readonly variables: Variables };
  private readonly result: Type | undefined;

  constructor(
    private readonly node: FunctionDeclaration,
    surroundings: Omit<Scope, 'variables' | 'hasMemory'>,
    private readonly check: (statement: Statement, place: Node) => void,
  ) {
    const { params, returnType, async, generator } = node;
    if (async || generator || returnType?.type !== 'TSTypeAnnotation') {
      refuse(node, 'a function that is not plain and annotated');
    }
    const isVoid = returnType.typeAnnotation.type === 'TSVoidKeyword';
    this.result = isVoid ? undefined : typeOf(returnType);
    this.scope = { ...surroundings, hasMemory: isNamed(params[0], 's'), variables: new Map() };
  }

  read(comment: readonly string[]): Routine {
    const { node, scope, locals, result } = this;
    const parameters = new Map<string, Type>();
    for (const parameter of node.params.slice(Number(scope.hasMemory))) {
      if (parameter.type !== 'Identifier' || parameter.optional) refuse(parameter);
      const type = typeOf(parameter.typeAnnotation ?? parameter);
      parameters.set(this.declare(parameter, type, true), type);
    }
    locals.clear();
    const body = this.block(node.body);
    const takesMemory = scope.hasMemory;
    return { name: node.id!.name, comment, takesMemory, parameters, locals, result, body };
  }

  /** In Python and Structured Text, all blocks of a function share its variables. */
  private declare(id: Node, type: Type, isConstant: boolean): string {
    const name = nameOf(id);
    const { variables, source } = this.scope;
    if (name === 's' || variables.has(name) || source.constants.has(name)) {
      refuse(id, `the name ${name}, which hides another,`);
    }
    if ((this.locals.get(name) ?? type) !== type)
      refuse(id, `the name ${name}, which has two types,`);
    this.locals.set(name, type);
    variables.set(name, { type, isConstant });
    return name;
  }

  private scoped<T>(read: () => T): T {
    const { variables } = this.scope;
    const outer = variables.size;
    const result = read();
    for (const name of [...variables.keys()].slice(outer)) variables.delete(name);
    return result;
  }

  private block(node: Node): Statement[] {
    const nodes = node.type === 'BlockStatement' ? node.body : [node];
    const commented = (lines: string[]): Statement[] =>
      lines.length > 0 ? [{ kind: 'comment', lines }] : [];
    return this.scoped(() => [
      ...nodes.flatMap((each) => {
        const statement = this.statement(each);
        this.check(statement, each);
        return [...commented(linesOf(each.leadingComments)), statement];
      }),
      ...commented(linesOf(nodes.at(-1)?.trailingComments)),
    ]);
  }

  private statement(node: Node): Statement {
    switch (node.type) {
      case 'VariableDeclaration':
        return { kind: 'declare', ...this.declaration(node, node.kind === 'const') };
      case 'ExpressionStatement': {
        const { expression } = node;
        if (expression.type === 'AssignmentExpression') return this.assignment(expression);
        if (expression.type !== 'CallExpression') refuse(expression);
        return { kind: 'perform', value: readCall(expression, this.scope, true) };
      }
      case 'IfStatement':
        return {
          kind: 'if',
          value: this.expression(node.test, 'boolean'),
          body: this.block(node.consequent),
          otherwise: node.alternate ? this.block(node.alternate) : [],
        };
      case 'ForStatement':
        return this.scoped(() => this.loop(node));
      case 'ReturnStatement':
        if (!node.argument !== !this.result) refuse(node, 'this result');
        if (!node.argument) return { kind: 'return' };
        return { kind: 'return', value: this.expression(node.argument, this.result) };
      default:
        return refuse(node);
    }
  }

  private declaration(
    node: VariableDeclaration,
    isConstant: boolean,
  ): { name: string; value: Expression; isConstant: boolean } {
    const [{ id, init }, ...others] = node.declarations;
    if (!init || others.length > 0 || node.kind === 'var') refuse(node, 'this declaration');
    const value = this.expression(init);
    return { name: this.declare(id, value.type, isConstant), value, isConstant };
  }

  private assignment(node: AssignmentExpression): Statement {
    if (!(node.operator in ASSIGNMENTS)) refuse(node, `the operator ${node.operator}`);
    const operator = ASSIGNMENTS[node.operator as keyof typeof ASSIGNMENTS];
    const target = this.expression(node.left, operator ? 'number' : undefined);
    const isVariable =
      target.kind === 'local' && !this.scope.variables.get(target.name)!.isConstant;
    if (!isVariable && target.kind !== 'memory') {
      refuse(node, 'a change of a constant, a parameter or a counter');
    }
    return { kind: 'assign', target, operator, value: this.expression(node.right, target.type) };
  }

  private loop(node: ForStatement): Statement {
    const { init, test, update } = node;
    const shape = 'a loop other than for (let i = A; i < B; i++)';
    if (init?.type !== 'VariableDeclaration' || test?.type !== 'BinaryExpression') {
      refuse(node, shape);
    }
    // It is read before the counter is declared, which it must not depend on.
    const limit = this.expression(test.right, 'number');
    const { name, value } = this.declaration(init, true);
    const counts =
      update?.type === 'UpdateExpression' &&
      update.operator === '++' &&
      isNamed(update.argument, name);
    if (!counts || test.operator !== '<' || !isNamed(test.left, name)) refuse(node, shape);
    return { kind: 'for', name, value, limit, body: this.block(node.body) };
  }

  private expression(node: Node, type?: Type): Expression {
    return readExpression(node, this.scope, type);
  }
}
