// Emerson-Lei games by one nested fixpoint for each node of the Zielonka tree: Hausmann, Lehaut and
// Piterman, "Symbolic Solution of Emerson-Lei Games for Reactive Synthesis", FoSSaCS 2024. For a
// GR(1) goal these are the three fixpoints of Piterman, Pnueli and Sa'ar.
import { obtain } from '../../base/collections';
import { junctionOf, substitution, supportOf } from '../../logic/bdd/functions';
import { ONE, ZERO, type Bdd, type Pause, type VarIndex } from '../../logic/bdd/manager';
import { CONTROLLER } from '../symbolic/arena';
import { ZielonkaTree, type Failures } from '../symbolic/zielonka-tree';
import type { SetArena } from './arena';

const WORK_PER_NODE = 100;

/** The controller takes one of the `steps` that leads `into` a set if it can, or else follows `plan`. */
export interface Stage {
  readonly steps: Bdd;
  readonly into: Bdd;
  readonly plan?: Plan;
}

/**
 * How to win from a `region` of states. The stages of a `round` are taken in turn, each until its
 * step is taken. Of the `ranks`, the first that has the state applies.
 */
export type Plan = { readonly region: Bdd } & (
  | { readonly round: readonly Stage[] }
  | { readonly ranks: readonly (Stage & { readonly region: Bdd })[] }
);

/** The game while the same safe leaves are unviolated. */
export interface Mode {
  readonly plan: Plan;
  /** Steps that violate some, and from which the controller wins under the condition that is left. */
  readonly exits: ReadonlyMap<Bdd, Bdd>;
}

/** The controller wins by reaching one of the `exits`, or by taking `steps` for ever and well. */
interface Subgame {
  readonly acceptance: Bdd;
  /** The leaves that can fail in the steps. */
  readonly failures: Failures;
  readonly steps: Bdd;
  /** Turns. */
  readonly exits: Bdd;
  /** No other state is won. */
  readonly within: Bdd;
  /** Only the start matters, so the fixpoint may end as soon as that is decided. */
  readonly isOutermost: boolean;
}

export class Solver {
  /** By acceptance condition. */
  readonly modes = new Map<Bdd, Mode>();
  readonly isWon: boolean;
  /** Whether the outputs can ever decide that the game is won for good. */
  canEndGame = false;
  private readonly tree: ZielonkaTree;
  private readonly failingSteps = new Map<string, Bdd>();

  /** Unless it `mayEndGame`, the controller never does so by choice, as breaking an assumption would. */
  constructor(
    private readonly arena: SetArena,
    private readonly mayEndGame: boolean,
    private readonly pause: Pause,
  ) {
    this.tree = new ZielonkaTree(arena.design.conditions);
    this.isWon = arena.hasStart(this.modeOf(arena.design.acceptance).plan.region);
  }

  private modeOf(acceptance: Bdd): Mode {
    return obtain(this.modes, acceptance, () => this.solveMode(acceptance));
  }

  private solveMode(acceptance: Bdd): Mode {
    const { arena } = this;
    const { bdds, design } = arena;
    if (acceptance <= ONE)
      return { plan: { region: acceptance, round: [{ steps: ONE, into: ONE }] }, exits: new Map() };
    const leaves = [...supportOf(design.conditions, acceptance)].sort((a, b) => a - b);
    const outcomes = this.outcomesOf(acceptance, leaves);
    const exits = new Map<Bdd, Bdd>();
    for (const [next, steps] of outcomes) {
      if (next === acceptance) continue;
      const winning = next === ONE ? this.ending(steps) : arena.into(this.modeOf(next).plan.region);
      exits.set(next, bdds.and(steps, winning));
    }
    const plan = this.solve({
      acceptance,
      failures: new Set(leaves.filter((leaf) => !design.leaves[leaf].isSafe)),
      steps: outcomes.get(acceptance) ?? ZERO,
      exits: arena.turnsWith(junctionOf(bdds, 'or', [...exits.values()])),
      within: ONE,
      isOutermost: acceptance === design.acceptance,
    });
    return { plan, exits };
  }

  /** The steps, by the acceptance condition that is left after them, unless that is false. */
  private outcomesOf(acceptance: Bdd, leaves: readonly VarIndex[]): Map<Bdd, Bdd> {
    const { bdds, design } = this.arena;
    const { conditions } = design;
    let outcomes = new Map([[acceptance, ONE]]);
    for (const leaf of leaves.filter((it) => design.leaves[it].isSafe)) {
      const failure = this.arena.failureOf(leaf);
      const without = substitution(conditions, (v) => (v === leaf ? ZERO : conditions.variable(v)));
      const refined = new Map<Bdd, Bdd>();
      const add = (next: Bdd, steps: Bdd, condition: Bdd): void => {
        const some = next === ZERO ? ZERO : bdds.and(steps, condition);
        if (some !== ZERO) refined.set(next, bdds.or(refined.get(next) ?? ZERO, some));
      };
      for (const [next, steps] of outcomes) {
        this.pause(WORK_PER_NODE);
        if (without(next) === next) add(next, steps, ONE);
        else {
          add(next, steps, bdds.not(failure));
          add(without(next), steps, failure);
        }
      }
      outcomes = refined;
    }
    return outcomes;
  }

  private ending(steps: Bdd): Bdd {
    const { arena } = this;
    const forced = arena.bdds.not(arena.turnsWith(arena.bdds.not(steps)));
    this.canEndGame ||= forced !== steps;
    return this.mayEndGame ? ONE : forced;
  }

  private solve(given: Subgame): Plan {
    this.pause(WORK_PER_NODE);
    const game = { ...given, failures: this.failuresIn(given) };
    const { winner, children } = this.tree.nodeFor(game.acceptance, game.failures);
    // Staying in the subgame is quick to solve, and bounds the rest.
    const isWorthIt = children.length === 0 ? winner === CONTROLLER : game.within === ONE;
    const within = isWorthIt ? this.safeRegion(game) : game.within;
    if (winner !== CONTROLLER) return this.leastFixpoint({ ...game, within }, children);
    if (children.length > 0) return this.greatestFixpoint({ ...game, within }, children);
    return { region: within, round: [{ steps: game.steps, into: this.arena.into(within) }] };
  }

  /** A leaf that cannot fail in the steps would only make the tree deeper. */
  private failuresIn({ steps, failures }: Subgame): Failures {
    const { arena } = this;
    const canFail = (leaf: VarIndex): boolean =>
      obtain(this.failingSteps, `${steps} ${leaf}`, () =>
        arena.bdds.and(steps, arena.failureOf(leaf)),
      ) !== ZERO;
    return new Set([...failures].filter(canFail));
  }

  private safeRegion(game: Subgame): Bdd {
    for (let region = game.within; ;) {
      const kept = this.arena.bdds.and(region, this.forcing(game, region));
      if (kept === region || this.isLost(game, kept)) return kept;
      region = kept;
    }
  }

  /** For each child, the controller must leave it again and again, or win inside it. */
  private greatestFixpoint(game: Subgame, children: readonly Failures[]): Plan {
    const round: Stage[] = [];
    let region = game.within;
    for (let [turn, unchanged] = [0, 0]; unchanged < children.length; turn++) {
      if (this.isLost(game, region)) break;
      const index = turn % children.length;
      const stage = this.stageFor({ ...game, within: region }, children[index], region);
      unchanged = stage.plan.region === region ? unchanged + 1 : 0;
      [round[index], region] = [stage, stage.plan.region];
    }
    return { region, round };
  }

  /** The controller must end up in one child, and win there. */
  private leastFixpoint(game: Subgame, children: readonly Failures[]): Plan {
    const { arena } = this;
    const { bdds } = arena;
    const ranks: (Stage & { region: Bdd })[] = [];
    let region = ZERO;
    const add = (states: Bdd, plan?: Plan): boolean => {
      const grown = bdds.or(region, states);
      if (grown === region) return false;
      ranks.push({ region: states, steps: game.steps, into: arena.into(region), plan });
      region = grown;
      return true;
    };
    const isDone = (): boolean =>
      region === game.within ||
      (game.isOutermost && (arena.hasStart(region) || !arena.hasStart(game.within)));
    for (let [turn, unchanged] = [0, 0]; !isDone(); turn++) {
      while (
        unchanged === 0 &&
        !isDone() &&
        add(bdds.and(game.within, this.forcing(game, region)))
      );
      if (unchanged === children.length || isDone()) break;
      const { plan } = this.stageFor(game, children[turn % children.length], region, game.steps);
      unchanged = add(plan.region, plan) ? 0 : unchanged + 1;
    }
    return { region, ranks };
  }

  /** Solves a child's subgame, in which it also wins to reach the target by one of the `leaving` steps. */
  private stageFor(game: Subgame, child: Failures, target: Bdd, leaving?: Bdd): Required<Stage> {
    const { arena } = this;
    const { bdds } = arena;
    const others = [...game.failures].filter((leaf) => !child.has(leaf));
    const outside = junctionOf(
      bdds,
      'or',
      others.map((leaf) => arena.failureOf(leaf)),
    );
    const [steps, into] = [leaving ?? bdds.and(game.steps, outside), arena.into(target)];
    const plan = this.solve({
      ...game,
      failures: child,
      steps: bdds.and(game.steps, bdds.not(outside)),
      exits: bdds.or(game.exits, arena.turnsWith(steps, into)),
      isOutermost: false,
    });
    return { steps, into, plan };
  }

  /** The states from which the controller can force an exit, or a step into the target. */
  private forcing({ steps, exits }: Subgame, target: Bdd): Bdd {
    const { arena } = this;
    return arena.statesWithin(arena.bdds.or(exits, arena.turnsWith(steps, arena.into(target))));
  }

  private isLost({ isOutermost }: Subgame, region: Bdd): boolean {
    return region === ZERO || (isOutermost && !this.arena.hasStart(region));
  }
}
