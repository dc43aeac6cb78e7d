// One step of a controller in a small language of its own. Every executable export is a
// translation of this, so that all of them behave alike.
import { range } from '../../../base/collections';
import type { Comparison } from '../../../logic/ltl/linear';

export type Expression =
  | { readonly kind: 'constant'; readonly value: boolean }
  | { readonly kind: 'input' | 'output' | 'flag'; readonly name: string }
  | { readonly kind: 'part'; readonly index: number }
  | { readonly kind: 'state'; readonly comparison: '<=' | '>='; readonly bound: number }
  | { readonly kind: 'not'; readonly operand: Expression }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Expression[] }
  | { readonly kind: 'spare'; readonly limit: string; readonly least: number }
  | Sum;

/** Weights are whole and positive, and the bound lies between 0 and their total. */
export interface Sum {
  readonly kind: 'sum';
  readonly terms: readonly { readonly literal: Expression; readonly weight: number }[];
  readonly comparison: Comparison;
  readonly bound: number;
}

export type Statement =
  | { readonly kind: 'note'; readonly text: string }
  | { readonly kind: 'set'; readonly output: string; readonly value: boolean }
  | { readonly kind: 'mark'; readonly flag: string; readonly value: boolean }
  | { readonly kind: 'goto'; readonly state: number }
  | { readonly kind: 'select'; readonly member: string | undefined }
  | { readonly kind: 'spend'; readonly limit: string; readonly amount: number }
  | { readonly kind: 'choose'; readonly branches: readonly Branch[] };

/** The first branch whose condition holds is taken. Only the last may have none. */
export interface Branch {
  readonly when?: Expression;
  readonly body: readonly Statement[];
}

/** Whether a step's inputs keep the invariant assumptions. */
export interface AssumptionTest {
  /** Conditions that are used more than once. Each may use those before it. */
  readonly parts: readonly Expression[];
  readonly condition: Expression;
}

/** A supply's capacity or a branch's rating. What is spare of it starts full, or at 0 under `fault`. */
export interface Limit {
  readonly id: string;
  readonly capacity: number;
  readonly fault?: string;
}

/** Starts with every output and every flag false. */
export interface NetworkFallback {
  readonly limits: readonly Limit[];
  readonly flags: readonly string[];
  /** For a comment: what the spare amounts are, and what the flags mean. */
  readonly legend: { readonly limits: string; readonly flags?: string };
  readonly body: readonly Statement[];
}

/** What one state does or, with `last`, each of the states up to that. */
export interface StateBody {
  readonly state: number;
  readonly last?: number;
  readonly body: readonly Statement[];
}

export interface Program {
  readonly initial: number;
  /** The reachable ones, in order. A body starts with every output false. */
  readonly states: readonly StateBody[];
  /** Absent if all inputs are allowed. */
  readonly test?: AssumptionTest;
  /** Absent if a step that fails the test leaves the outputs as they were. */
  readonly fallback?: NetworkFallback;
}

export function junction(kind: 'and' | 'or', operands: readonly Expression[]): Expression {
  if (operands.length === 0) return { kind: 'constant', value: kind === 'and' };
  return operands.length === 1 ? operands[0] : { kind, operands };
}

export function not(operand: Expression): Expression {
  return operand.kind === 'not' ? operand.operand : { kind: 'not', operand };
}

export function inputIs(name: string, value: boolean): Expression {
  return value ? { kind: 'input', name } : not({ kind: 'input', name });
}

export function onlyIf(condition: Expression, body: readonly Statement[]): Statement {
  return { kind: 'choose', branches: [{ when: condition, body }] };
}

/** The expressions without operands that the statements read. */
export function atomsIn(statements: readonly Statement[]): Expression[] {
  return statements
    .flatMap((statement) => (statement.kind === 'choose' ? statement.branches : []))
    .flatMap(({ when, body }) => [...(when ? atomsOf(when) : []), ...atomsIn(body)]);
}

function atomsOf(expression: Expression): Expression[] {
  if (expression.kind === 'not') return atomsOf(expression.operand);
  if (expression.kind === 'sum') return expression.terms.flatMap(({ literal }) => atomsOf(literal));
  return 'operands' in expression ? expression.operands.flatMap(atomsOf) : [expression];
}

export function readsInputs(statements: readonly Statement[]): boolean {
  return atomsIn(statements).some(({ kind }) => kind === 'input');
}

export function readsFaults({ limits, body }: NetworkFallback): boolean {
  return limits.some(({ fault }) => fault) || readsInputs(body);
}

export function lastStateOf({ states }: Program): number {
  return statesIn(states.at(-1)!).at(-1)!;
}

export function statesIn({ state, last = state }: StateBody): number[] {
  return range(last - state + 1).map((offset) => state + offset);
}

/** The number of binary digits that hold every value up to `largest`. */
export function bitsFor(largest: number): number {
  return largest.toString(2).length;
}
