// The counting argument: some bounded sums, added up, leave less room than the rules need.
import { sum } from '../../base/collections';
import type { Formula } from '../../logic/ltl/formula';
import type { LinearConstraint } from '../../logic/ltl/linear';
import { membersOf } from '../../logic/ltl/normal-forms';
import type { Demand } from './demands';
import type { Claim, Phase } from './refutation';

/** Signals of which one must be true. */
export type Need = readonly string[];

/** What a rung needs in every step of the phase or, if it `recurs`, in some of them. */
export interface Entry {
  readonly needs: readonly Need[];
  readonly recurs: boolean;
}

/**
 * The rungs that soft rules hold must fit into the room: all the `steady` weights together with any
 * one `recurring` weight. By rule and rung.
 */
export interface Knapsack {
  readonly room: number;
  readonly weights: readonly (readonly { steady: number; recurring: number }[])[];
}

/** No two of the claims are about one rule. */
export function overloads(claims: readonly Claim[], { room, weights }: Knapsack): boolean {
  const own = claims.map(({ rule, rung }) => weights[rule][rung]);
  return sum(own.map(({ steady }) => steady)) + Math.max(0, ...own.map((w) => w.recurring)) > room;
}

/** The bounds and needs of one phase. No signal counts for two rules, or twice for one rung. */
export class Ledger {
  /** Those that the hard rules put on sums without negative weights. */
  readonly bounds: readonly LinearConstraint[];
  readonly hard: readonly Need[];
  readonly soft: readonly (readonly Entry[])[];
  private readonly off: ReadonlySet<Formula>;
  private readonly owners = new Map<string, number>();

  /** `ladders` has the demands by rule and rung. */
  constructor(hard: readonly Demand[], ladders: readonly (readonly Demand[])[][], phase: Phase) {
    const own = phase === 'first' ? 0 : 'lasting';
    const steadyIn = (demands: readonly Demand[]): Formula[] =>
      conditionsOf(demands.filter(({ timing }) => timing === 'always' || timing === own));
    const conditions = steadyIn(hard);
    this.off = new Set(conditions.flatMap(({ op, operands }) => (op === 'not' ? operands : [])));
    this.bounds = conditions
      .flatMap((condition) => (condition.op === 'linear' ? condition.constraint : []))
      .filter(({ comparison, terms }) => comparison !== '>=' && terms.every((t) => t.weight >= 0));
    this.hard = this.needsIn(conditions, -1);
    this.soft = ladders.map((ladder, rule) =>
      ladder.map((demands) => {
        const goal = phase === 'late' && demands.find(({ timing }) => timing === 'recurring');
        const asked = goal ? conditionsOf([goal]) : steadyIn(demands);
        return { needs: this.needsIn(asked, rule), recurs: Boolean(goal) };
      }),
    );
  }

  /** What follows from adding up the bounds with these indices. */
  knapsackOf(indices: readonly number[]): Knapsack {
    const added = this.bounds.filter((_, index) => indices.includes(index));
    const weights = new Map<string, number>();
    for (const { signal, weight } of added.flatMap(({ terms }) => terms)) {
      weights.set(signal, (weights.get(signal) ?? 0) + weight);
    }
    const weightOf = (needs: readonly Need[]): number =>
      sum(needs.map((need) => Math.min(...need.map((signal) => weights.get(signal) ?? 0))));
    return {
      room: sum(added.map(({ bound }) => bound)) - weightOf(this.hard),
      weights: this.soft.map((ladder) =>
        ladder.map(({ needs, recurs }) => ({
          steady: recurs ? 0 : weightOf(needs),
          recurring: recurs ? weightOf(needs) : 0,
        })),
      ),
    };
  }

  /** A need that nothing can meet has no signals, and so an infinite weight. */
  private needsIn(conditions: readonly Formula[], owner: number): Need[] {
    const taken = new Set<string>();
    const isFree = (signal: string): boolean =>
      !taken.has(signal) && (this.owners.get(signal) ?? owner) === owner;
    return conditions.flatMap((condition) => {
      const options = membersOf('or', condition).filter((option) => !this.off.has(option));
      const signals = options.flatMap((option) => (option.op === 'signal' ? option.name : []));
      if (signals.length < options.length || !signals.every(isFree)) return [];
      for (const signal of signals) {
        taken.add(signal);
        this.owners.set(signal, owner);
      }
      return [signals];
    });
  }
}

function conditionsOf(demands: readonly Demand[]): Formula[] {
  return demands.flatMap(({ condition }) => membersOf('and', condition));
}
