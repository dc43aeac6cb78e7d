// Lists every position, which is a letter of inputs with outputs that the invariants allow, and
// solves the game on them. The fixpoint is that for one Rabin pair with several goals: Piterman and
// Pnueli, "Faster Solutions of Rabin and Streett Games", LICS 2006.
import { obtain } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import { signalsOf, type Formula } from '../../logic/ltl/formula';
import { PartialEvaluator } from '../check/evaluator';
import type { Demand } from './demands';
import { MOST_POSITIONS, positionsOf, sizeOf } from './positions';
import type { Spend } from './refutation';
import {
  areEqual,
  bitsOf,
  joined,
  movesFrom,
  movesTo,
  reachingEach,
  withMovesInto,
  type Bits,
  type Relation,
} from './relations';

const WORK = { perOperation: 12, perWord: 1 / 50, perDemand: 10 };

export class Enumeration {
  private readonly positions: readonly ReadonlySet<string>[];
  /** By letter, its positions. The environment picks a group, and the controller a member. */
  private readonly groups: readonly Bits[];
  private readonly hard: readonly Demand[];
  private readonly everywhere: Bits;
  private readonly anyMove: Relation;
  private readonly evaluator = new PartialEvaluator(new Set());
  private readonly relations = new Map<Formula, Relation>();

  /** Each letter gives every input a value. `soft` has all the demands that may be asked about. */
  constructor(
    letters: readonly ReadonlyMap<string, boolean>[],
    hard: readonly Demand[],
    soft: readonly Demand[],
    private readonly spend: Spend,
  ) {
    const isInvariant = ({ timing, condition }: Demand): boolean =>
      timing === 'always' && condition.isPropositional;
    const invariants = hard.filter(isInvariant).map(({ condition }) => condition);
    const signals = signalsOf([...hard, ...soft].map(({ condition }) => condition));
    const byLetter = letters.map((letter) => positionsOf(signals, letter, invariants, spend));
    const owners = byLetter.flatMap((own, letter) => own.map(() => letter));
    this.positions = byLetter.flat();
    if (owners.length > MOST_POSITIONS) throw new TooLarge('too many positions');
    this.groups = letters.map((_, letter) => bitsOf(owners.map((owner) => owner === letter)));
    this.hard = hard.filter((demand) => !isInvariant(demand));
    this.everywhere = bitsOf(owners.map(() => true));
    this.anyMove = movesTo(owners.map(() => true));
  }

  /** Whether a controller can meet the hard demands and these, whichever letters it is given. */
  canMeet(soft: readonly Demand[]): boolean {
    const demands = [...this.hard, ...soft];
    this.spend(demands.length * (WORK.perDemand + WORK.perWord * this.anyMove.length));
    const movesAt = (when: Demand['timing']): Relation[] =>
      demands.filter(({ timing }) => timing === when).map((d) => this.movesOf(d.condition));
    const safe = joined('and', [this.anyMove, ...movesAt('always')]);
    const late = joined('and', [safe, ...movesAt('lasting')]);
    const goals = movesAt('recurring').map((goal) => joined('and', [late, goal]));
    let winning = this.winningRegion(safe, late, goals.length > 0 ? goals : [late]);

    const noMove = new Int32Array(safe.length);
    const steps = demands.flatMap(({ timing }) => (typeof timing === 'number' ? timing : []));
    for (let step = Math.max(-1, ...steps); step >= 0; step--) {
      winning = this.forcing(noMove, joined('and', [safe, ...movesAt(step)]), winning);
    }
    return this.groups.every((group) => joined('and', [group, winning]).some((word) => word !== 0));
  }

  /** From where a controller can make only safe moves, in the end only late ones, and each goal's for ever. */
  private winningRegion(safe: Relation, late: Relation, goals: readonly Relation[]): Bits {
    const nowhere = new Int32Array(this.everywhere.length);
    return fixpoint(nowhere, (won) => {
      const escapes = withMovesInto(new Int32Array(safe.length), safe, won);
      return fixpoint(this.everywhere, (region) =>
        goals.reduce((kept, goal) => {
          const arrivals = withMovesInto(escapes, goal, kept);
          const attracted = fixpoint(won, (nearer) => this.forcing(arrivals, late, nearer));
          return joined('and', [kept, attracted]);
        }, region),
      );
    });
  }

  /** From where, under every letter, there is a move of `base` or one of `moves` into the targets. */
  private forcing(base: Relation, moves: Relation, targets: Bits): Bits {
    this.spend(WORK.perOperation + WORK.perWord * moves.length * (1 + this.groups.length));
    return reachingEach(withMovesInto(base, moves, targets), this.groups);
  }

  /** The pairs of a position and the next that meet a condition. */
  private movesOf(condition: Formula): Relation {
    return obtain(this.relations, condition, () => {
      const { op, operands, isPropositional } = condition;
      if (!isPropositional && (op === 'and' || op === 'or')) {
        return joined(
          op,
          operands.map((operand) => this.movesOf(operand)),
        );
      }
      const inOneStep = isPropositional ? condition : operands[0];
      const nothingOpen = new Map<string, boolean>();
      this.spend(this.positions.length * sizeOf(inOneStep));
      const holds = this.positions.map(
        (on) => this.evaluator.read(inOneStep, nothingOpen, on) === true,
      );
      return isPropositional ? movesFrom(holds) : movesTo(holds);
    });
  }
}

function fixpoint(start: Bits, step: (present: Bits) => Bits): Bits {
  for (let present = start; ;) {
    const next = step(present);
    if (areEqual(next, present)) return next;
    present = next;
  }
}
