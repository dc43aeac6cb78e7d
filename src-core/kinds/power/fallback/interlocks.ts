// The written hard rules that the fallback can test before it closes a switch.
import { groupBy, unique } from '../../../base/collections';
import { expressionOf } from '../../../formats/export/program/conditions';
import { inputIs, type Expression } from '../../../formats/export/program/program';
import { FormulaPool, signalsOf, type Formula } from '../../../logic/ltl/formula';
import { NormalForms } from '../../../logic/ltl/normal-forms';
import type { Rule, Specification } from '../../../specification/specification';
import { conditionsOf } from '../../../specification/steady';

/** A condition is written out at each switch that it mentions, and chains of xor double in size. */
const MOST_OPERATORS = 200;

interface Interlock {
  readonly condition: Formula;
  /** With every switch open, whatever the faults. */
  readonly holdsAtFirst: boolean;
}

/** How the program reads a `live` signal, and its value with every switch open, if that is known. */
export interface Liveness {
  readonly expression: Expression;
  readonly atFirst: boolean | undefined;
}

export class Interlocks {
  /** The ids of the written hard rules that the fallback may break. */
  readonly unkept: readonly string[];
  private readonly forms = new NormalForms(new FormulaPool());
  private readonly inputs: ReadonlySet<string>;
  private readonly outputs: ReadonlySet<string>;
  private readonly bySignal: Map<string, { interlock: Interlock }[]>;

  constructor(
    { inputs, outputs, hard }: Specification,
    private readonly liveness: ReadonlyMap<string, Liveness>,
  ) {
    this.inputs = new Set(inputs);
    this.outputs = new Set(outputs);
    const rules = hard
      .filter(({ isWritten }) => isWritten)
      .map((rule) => ({ id: rule.id, interlocks: this.interlocksOf(rule) }));
    this.unkept = rules.flatMap(({ id, interlocks }) =>
      interlocks?.every(({ holdsAtFirst }) => holdsAtFirst) ? [] : id,
    );
    const mentions = rules
      .flatMap(({ interlocks }) => interlocks ?? [])
      .flatMap((interlock) =>
        [...signalsOf([interlock.condition])].map((signal) => ({ signal, interlock })),
      );
    this.bySignal = groupBy(mentions, ({ signal }) => signal);
  }

  /** What must hold for these signals to go from false to true without breaking an interlock. */
  permits(signals: readonly string[]): Expression[] {
    const { forms } = this;
    const rising = new Set(signals);
    const affected = unique(
      signals
        .flatMap((signal) => this.bySignal.get(signal) ?? [])
        .map(({ interlock }) => interlock),
    );
    return affected
      .map(({ condition, holdsAtFirst }) => {
        const [before, after] = [false, true].map((value) =>
          forms.restrict(condition, (signal) => (rising.has(signal) ? value : undefined)),
        );
        return holdsAtFirst ? after : forms.or([forms.negate(before), after]);
      })
      .filter(({ op }) => op !== 'true')
      .map((formula) => expressionOf(formula, (signal) => this.read(signal)));
  }

  private read(signal: string): Expression {
    if (this.inputs.has(signal)) return inputIs(signal, true);
    return this.outputs.has(signal)
      ? { kind: 'output', name: signal }
      : this.liveness.get(signal)!.expression;
  }

  private interlocksOf(rule: Rule): Interlock[] | undefined {
    const { forms, inputs, outputs, liveness } = this;
    const conditions = writtenConditionsOf(rule, forms);
    const isKnown = (signal: string): boolean =>
      inputs.has(signal) || outputs.has(signal) || liveness.has(signal);
    if (!conditions || ![...signalsOf(conditions)].every(isKnown) || !conditions.every(isShort))
      return undefined;
    const constant = (signal: string): boolean | undefined => {
      const expression = liveness.get(signal)?.expression;
      return expression?.kind === 'constant' ? expression.value : undefined;
    };
    const atFirst = (signal: string): boolean | undefined =>
      outputs.has(signal) ? false : liveness.get(signal)?.atFirst;
    return conditions.map((condition) => ({
      condition: forms.restrict(condition, constant),
      holdsAtFirst: forms.restrict(condition, atFirst).op === 'true',
    }));
  }
}

/** In a pool of its own: normal forms are ordered by what theirs has seen, on which exported bytes must not depend. */
export function writtenConditionsOf(rule: Rule, forms: NormalForms): Formula[] | undefined {
  return conditionsOf({ ...rule, formula: copyOf(rule.formula, forms.pool) }, forms);
}

function copyOf(formula: Formula, pool: FormulaPool): Formula {
  if (formula.op === 'signal') return pool.signal(formula.name);
  if (formula.op === 'linear') return pool.linear(formula.constraint);
  if (formula.operands.length === 0) return pool.constant(formula.op === 'true');
  return pool.withOperands(
    formula,
    formula.operands.map((operand) => copyOf(operand, pool)),
  );
}

function isShort(formula: Formula): boolean {
  const written = [formula];
  for (const { operands } of written) {
    if (written.length > MOST_OPERATORS) return false;
    written.push(...operands);
  }
  return true;
}
