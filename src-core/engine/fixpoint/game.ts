import { obtain } from '../../base/collections';
import type { Circuit } from '../../controller/machine/circuit';
import type { Pause } from '../../logic/bdd/manager';
import { CONTROLLER, ENVIRONMENT, type Player } from '../symbolic/arena';
import type { GameFormulas } from '../symbolic/automaton';
import { Design, SetArena, type Order } from './arena';
import { Solver } from './solver';
import { circuitOf } from './strategy';

/** About 400 MiB. */
const MOST_NODES = 16_000_000;
/** The effort for a better order, for each step that the last attempt took. */
const SIFTING = { share: 2, most: 8_000_000 };

/**
 * Decides LTL on sets of states, so that their number does not matter while their diagrams are
 * small. If `pause` throws, the next question begins anew, with a better order of variables.
 */
export class FixpointGame {
  private readonly design: Design;
  private arena?: SetArena;
  private solver?: Solver;
  private nonVacuous?: Solver;
  private readonly circuits = new Map<Solver, Circuit>();
  private work = 0;

  constructor(
    formulas: GameFormulas,
    private readonly pause: Pause,
    /** For reordering, which should not be cut short. */
    private readonly pauseOnly: () => void,
    /** The best order for a similar goal. */
    public order?: Order,
  ) {
    this.design = new Design(formulas, pause);
  }

  get winner(): Player {
    return this.solve().isWon ? CONTROLLER : ENVIRONMENT;
  }

  /** The controller's strategy, if it wins. */
  circuit(): Circuit {
    return this.circuitFor(this.solve());
  }

  /** A controller that never ends the game by its own choice, as breaking an assumption would. */
  nonVacuousCircuit(): Circuit | undefined {
    const solver = this.solve();
    this.nonVacuous ??= solver.canEndGame ? new Solver(this.arena!, false, this.pause) : solver;
    return this.nonVacuous.isWon ? this.circuitFor(this.nonVacuous) : undefined;
  }

  private circuitFor(solver: Solver): Circuit {
    return obtain(this.circuits, solver, () => circuitOf(this.arena!, solver));
  }

  private solve(): Solver {
    if (this.solver) return this.solver;
    const effort = Math.min(SIFTING.share * this.work, SIFTING.most);
    const { arena, design } = this;
    const order = arena?.betterOrder(effort, this.pauseOnly) ?? design.orderLike(this.order ?? []);
    if (arena) this.order = order;
    const counting: Pause = (work) => {
      this.work += work;
      this.pause(work);
    };
    this.work = 0;
    this.arena = new SetArena(this.design, order, MOST_NODES, counting);
    return (this.solver = new Solver(this.arena, true, counting));
  }
}
