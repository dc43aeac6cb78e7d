import { obtain } from '../../base/collections';
import { TooLarge, unlessTooLarge } from '../../base/errors';
import { fitsInFile, type Controller } from '../../controller/machine/controller';
import { NormalForms } from '../../logic/ltl/normal-forms';
import { splitAssumptions } from '../../specification/assumptions';
import type { Mission } from '../../specification/mission';
import type { Choice } from '../../specification/objective';
import type { Rule, Specification } from '../../specification/specification';
import { agendaOf } from './agenda';
import { Crossings, type Tolerance } from './crossings';
import { dutiesOf, goalsOf } from './duties';
import { graphOf, type Graph } from './graph';
import { WinningRegion } from './region';
import { Routes } from './routes';
import { Scheduler, type Share } from './scheduler';

/** Judges choices of levels on the graph of a mission, and builds their controllers. */
export class Planner {
  /**
   * Whether a "no" is a proof. The planner leaves out the rules that it cannot follow, which only
   * makes its task easier. But it also leaves out most written assumptions, which makes it harder.
   */
  readonly canRefute: boolean;
  private readonly forms: NormalForms;
  /** The inputs that are false again and again. */
  readonly clearing: ReadonlySet<string>;
  private readonly graphs = new WeakMap<readonly Rule[], Graph>();
  private readonly verdicts = new Map<string, boolean>();

  constructor(
    readonly specification: Specification,
    readonly mission: Mission,
    private readonly pause: () => void,
  ) {
    this.forms = new NormalForms(specification.pool);
    const awaitable = new Set([
      ...mission.rooms.flatMap(({ sensor }) => sensor ?? []),
      ...mission.doors.flatMap(({ isLasting, input }) => (isLasting ? [] : input)),
    ]);
    const clearingUnder = (assumed: readonly Rule[]): { inputs: string[]; isAll: boolean } => {
      const parts = splitAssumptions({ ...specification, assumed }, this.forms);
      const inputs = parts.fairness.flatMap(({ op, operands: [negated] }) =>
        op === 'not' && negated.op === 'signal' && awaitable.has(negated.name) ? negated.name : [],
      );
      return { inputs, isAll: inputs.length === Object.values(parts).flat().length };
    };
    this.clearing = new Set(clearingUnder(specification.assumed).inputs);
    this.canRefute = clearingUnder(specification.assumed.filter(({ family }) => !family)).isAll;
  }

  isAchievable(choice: Choice): boolean {
    return obtain(this.verdicts, String(this.tolerancesOf(choice)), () =>
      this.canKeep(this.specification.hard, choice),
    );
  }

  /** The same with only some of the hard rules. The robot is in one room at a time in any case. */
  canKeep(hard: readonly Rule[], choice: Choice): boolean {
    return this.regionOf(hard, choice).solve(this.mission.maxShut);
  }

  /** Before it is solved. */
  regionOf(hard: readonly Rule[], choice: Choice): WinningRegion {
    const goals = goalsOf(dutiesOf(this.mission, hard, this.forms));
    return new WinningRegion(this.graphOf(hard), this.crossingsOf(choice), goals, this.pause);
  }

  /** For an achievable choice. Only the model checker can tell whether it keeps all the rules. */
  build(choice: Choice): Controller {
    const { specification, mission, pause } = this;
    const graph = this.graphOf(specification.hard);
    const region = this.regionOf(specification.hard, choice);
    region.solve(mission.maxShut);
    const routes = new Routes(
      graph,
      region.nodes,
      this.crossingsOf(choice),
      mission.maxShut,
      pause,
    );
    const duties = dutiesOf(mission, specification.hard, this.forms);
    const agenda = agendaOf(mission, duties, graph, region.nodes, routes);
    const scheduled = (share: Share): Controller => {
      const controller = new Scheduler(agenda, routes, share, pause).controller(specification);
      if (!fitsInFile(controller)) throw new TooLarge('the controller could not be read back');
      return controller;
    };
    const responsive = agenda.stops.length > 0 && unlessTooLarge(() => scheduled('one stop'));
    return responsive || scheduled('all stops');
  }

  private graphOf(hard: readonly Rule[]): Graph {
    const { mission, specification, forms, pause } = this;
    if (!this.graphs.has(hard)) {
      this.graphs.set(hard, graphOf(mission, hard, specification.soft, forms, pause));
    }
    return this.graphs.get(hard)!;
  }

  private crossingsOf(choice: Choice): Crossings {
    return new Crossings(this.tolerancesOf(choice), this.clearing);
  }

  private tolerancesOf(choice: Choice): Tolerance[] {
    return this.specification.soft.map(({ ladder }, rule) => {
      const level = ladder.at(choice[rule])?.level;
      if (level === 'always') return 'never';
      return level === 'eventually-always' ? 'finitely' : 'any';
    });
  }
}
