import { obtain, sum } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import { allOf, MOST_VARIABLES, valueOf } from '../../logic/bdd/functions';
import { BddManager, ONE, ZERO, type Bdd, type VarIndex } from '../../logic/bdd/manager';
import type { Choice } from '../../specification/objective';
import type { Specification } from '../../specification/specification';
import type { Knapsack } from './counting';
import { WORK_PER_BDD_STEP, type Claim, type Spend } from './refutation';

const MOST_NODES = 2_000_000;
const WORK_PER_SUM = 20;

/**
 * The choices of levels that hold no refuted set of claims, as a decision diagram with a variable
 * for each claim. The best of them is a shortest path, so no solver has to be believed.
 */
export class OpenChoices {
  private readonly bdds: BddManager;
  private readonly claims: readonly Claim[];
  private readonly firstIndices: readonly VarIndex[];
  /** What it costs to give a claim up. Each criterion outweighs all the later ones together. */
  private readonly prices: bigint[];
  private readonly losses = new Map<Bdd, bigint>([[ONE, 0n]]);
  private open: Bdd = ONE;

  constructor(
    private readonly specification: Specification,
    private readonly spend: Spend,
  ) {
    const { soft, objective } = specification;
    const bdds = (this.bdds = new BddManager(MOST_NODES, (steps) =>
      spend(WORK_PER_BDD_STEP * steps),
    ));
    this.claims = soft.flatMap(({ ladder }, rule) => ladder.map((_, rung) => ({ rule, rung })));
    if (this.claims.length > MOST_VARIABLES) throw new TooLarge('too many soft rules');
    this.firstIndices = this.claims.flatMap(({ rung }, index) => (rung === 0 ? index : []));
    this.prices = this.claims.map(() => 0n);
    let unit = 1n;
    for (const rewards of objective.criteria.toReversed()) {
      for (const reward of rewards) {
        if (reward.weight < 0) throw new TooLarge('a level has a negative weight');
        this.prices[this.indexOf(reward)] += unit * BigInt(reward.weight);
      }
      unit *= BigInt(sum(rewards.map(({ weight }) => weight)) + 1);
    }
    // Each rung implies the next.
    for (let index = this.claims.length - 1; index > 0; index--) {
      if (this.claims[index].rung === 0) continue;
      this.open = bdds.and(
        bdds.ite(bdds.variable(index - 1), bdds.variable(index), ONE),
        this.open,
      );
    }
  }

  exclude(claims: readonly Claim[]): void {
    const indices = new Set(claims.map((claim) => this.indexOf(claim)));
    this.open = this.bdds.ite(allOf(this.bdds, indices), ZERO, this.open);
  }

  /** Leaves open only the choices that fit. */
  fitInto({ room, weights }: Knapsack): void {
    const { bdds } = this;
    const heaviest = weights.map((ladder) =>
      Math.max(...ladder.map((w) => w.steady + w.recurring)),
    );
    const mostFrom = weights.map((_, rule) => sum(heaviest.slice(rule)));
    const known = new Map<string, Bdd>();
    const fits = (rule: number, left: number, turn: number): Bdd => {
      if (turn > left) return ZERO;
      if (rule === weights.length || turn + mostFrom[rule] <= left) return ONE;
      return obtain(known, `${rule} ${left} ${turn}`, () => {
        this.spend(WORK_PER_SUM);
        return weights[rule].reduceRight(
          (below, { steady, recurring }, rung) =>
            bdds.node(
              this.indexOf({ rule, rung }),
              below,
              fits(rule + 1, left - steady, Math.max(turn, recurring)),
            ),
          fits(rule + 1, left, turn),
        );
      });
    };
    this.open = bdds.and(this.open, fits(0, room, 0));
  }

  has(choice: Choice): boolean {
    const holds = ({ rule, rung }: Claim): boolean => choice[rule] <= rung;
    return valueOf(this.bdds, this.open, (index) => holds(this.claims[index]));
  }

  /** Undefined if no choice is left. */
  best(): Choice | undefined {
    const { bdds } = this;
    if (this.open === ZERO) return undefined;
    const choice = this.specification.soft.map(() => 0);
    for (let node = this.open; node !== ONE;) {
      const high = bdds.high(node);
      const isKept = high !== ZERO && this.lossOf(high) === this.lossOf(node);
      const { rule, rung } = this.claims[bdds.topIndex(node)];
      if (!isKept) choice[rule] = rung + 1;
      node = isKept ? high : bdds.low(node);
    }
    return choice;
  }

  /** The least that must be given up below a node. A claim that a path skips is kept. */
  private lossOf(node: Bdd): bigint {
    return obtain(this.losses, node, () => {
      const [low, high] = [this.bdds.low(node), this.bdds.high(node)];
      if (low === ZERO) return this.lossOf(high);
      const without = this.prices[this.bdds.topIndex(node)] + this.lossOf(low);
      return high === ZERO || without < this.lossOf(high) ? without : this.lossOf(high);
    });
  }

  private indexOf({ rule, rung }: Claim): VarIndex {
    return this.firstIndices[rule] + rung;
  }
}
