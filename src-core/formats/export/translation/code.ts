// The small part of TypeScript in which the sequencer is defined, as a typed tree.

export type Value = number | boolean;
export type Type = 'number' | 'boolean';

export type Operator = '&&' | '||' | '===' | '!==' | '<' | '<=' | '>' | '>=' | '+' | '-';

/** A field's one operand is its index. A call's operands are its arguments after `s`. */
export type Expression = { readonly type: Type; readonly operands: readonly Expression[] } & (
  | { readonly kind: 'literal'; readonly value: Value }
  | { readonly kind: 'local' | 'constant' | 'memory' | 'site' | 'call'; readonly name: string }
  | { readonly kind: 'unary'; readonly operator: '!' | '-' }
  | { readonly kind: 'binary'; readonly operator: Operator }
);

export type Statement =
  | { readonly kind: 'comment'; readonly lines: readonly string[] }
  | {
      readonly kind: 'declare';
      readonly name: string;
      readonly isConstant: boolean;
      readonly value: Expression;
    }
  | {
      readonly kind: 'assign';
      readonly target: Expression;
      readonly operator: '' | '+' | '-';
      readonly value: Expression;
    }
  | { readonly kind: 'perform'; readonly value: Expression }
  | { readonly kind: 'return'; readonly value?: Expression }
  | {
      readonly kind: 'if';
      readonly value: Expression;
      readonly body: readonly Statement[];
      readonly otherwise: readonly Statement[];
    }
  | {
      readonly kind: 'for';
      readonly name: string;
      readonly value: Expression;
      readonly limit: Expression;
      readonly body: readonly Statement[];
    };

export interface Routine {
  readonly name: string;
  readonly comment: readonly string[];
  /** Whether the first parameter is `s`, which `parameters` leaves out. */
  readonly takesMemory: boolean;
  readonly parameters: ReadonlyMap<string, Type>;
  readonly locals: ReadonlyMap<string, Type>;
  readonly result?: Type;
  readonly body: readonly Statement[];
}

/** A named constant, a field of the memory with its first value, or a table of the site. */
export interface Field {
  readonly name: string;
  readonly comment: readonly string[];
  readonly type: Type;
  readonly value: Value | readonly Value[];
}

export interface Layout {
  readonly memory: readonly Field[];
  readonly site: readonly Field[];
}

/** Some functions of the definition with all that they call, and the data that they read. */
export interface Code extends Layout {
  readonly constants: readonly Field[];
  /** Each comes after those that it calls. */
  readonly routines: readonly Routine[];
  /** The same as they stand in the source, with the opening comment of each file. */
  readonly files: readonly { comment: readonly string[]; routines: readonly Routine[] }[];
}

/** The call of the controller, for which each language has a function of its own. */
export const DECIDE = 'decide';

export function statementsIn(body: readonly Statement[]): Statement[] {
  return body.flatMap((statement) => [
    statement,
    ...('body' in statement ? statementsIn(statement.body) : []),
    ...('otherwise' in statement ? statementsIn(statement.otherwise) : []),
  ]);
}

/** Those of the statement itself, without the statements inside it. */
export function expressionsOf(statement: Statement): Expression[] {
  if (statement.kind === 'comment' || !statement.value) return [];
  if (statement.kind === 'assign') return [statement.target, statement.value];
  return statement.kind === 'for' ? [statement.value, statement.limit] : [statement.value];
}

export function partsOf(expression: Expression): Expression[] {
  return [expression, ...expression.operands.flatMap(partsOf)];
}

/** The names of one kind that the statements mention. */
export function namesIn(body: readonly Statement[], kind: Expression['kind']): Set<string> {
  const parts = statementsIn(body).flatMap(expressionsOf).flatMap(partsOf);
  return new Set(parts.flatMap((part) => (part.kind === kind && 'name' in part ? part.name : [])));
}
