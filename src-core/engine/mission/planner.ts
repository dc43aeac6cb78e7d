import { obtain, sum } from '../../base/collections';
import { TooLarge, unlessTooLarge } from '../../base/errors';
import { fitsInFile, type Controller } from '../../controller/machine/controller';
import { signalsOf } from '../../logic/ltl/formula';
import { NormalForms } from '../../logic/ltl/normal-forms';
import { splitAssumptions } from '../../specification/assumptions';
import type { Mission } from '../../specification/mission';
import type { Choice } from '../../specification/objective';
import type { Rule, Specification } from '../../specification/specification';
import { agendaOf } from './agenda';
import { dutiesOf, goalsOf, obligationsOf } from './duties';
import { graphOf, type Graph } from './graph';
import { WinningRegion, type Environment } from './region';
import { Routes } from './routes';
import { Scheduler, type Share } from './scheduler';
import { Tolerances } from './tolerances';
import { watchOf, type Watch } from './watchers';

/** How much of the written rules a planner follows. */
export interface Scope {
  /** Rules that it leaves to the model checker. */
  readonly unheeded?: ReadonlySet<Rule>;
  /** Whether it sees to the level "again and again", which mostly holds by itself. */
  readonly isThorough?: boolean;
}

interface Layout {
  readonly watch: Watch;
  readonly graph: Graph;
  readonly rules: readonly Rule[];
}

/** Judges choices of levels on the graph of a mission, and builds their controllers. */
export class Planner {
  /**
   * Whether a "no" is a proof. The planner leaves out the rules that it cannot follow, which only
   * makes its task easier. But it also leaves out most written assumptions, which makes it harder.
   */
  readonly canRefute: boolean;
  readonly environment: Environment;
  /** The edges of all the graphs that it has made. */
  work = 0;
  private readonly forms: NormalForms;
  private readonly layouts = new WeakMap<readonly Rule[], Map<string, Layout>>();
  private readonly verdicts = new Map<string, boolean>();

  constructor(
    readonly specification: Specification,
    readonly mission: Mission,
    private readonly pause: () => void,
    private readonly scope: Scope = {},
  ) {
    this.forms = new NormalForms(specification.pool);
    const { assumed } = specification;
    const clearing = new Set(this.clearingUnder(assumed).filter((input) => input !== undefined));
    const lasting = mission.doors.flatMap(({ isLasting, input }) => (isLasting ? input : []));
    this.environment = {
      clearing,
      lasting: new Set(lasting.filter((input) => !clearing.has(input))),
      maxShut: mission.maxShut,
    };
    // The environment's strategy holds calls and lasting doors true for good.
    const held = new Set([...lasting, ...mission.jobs.map(({ call }) => call)]);
    const written = assumed.filter(({ family }) => !family);
    this.canRefute =
      this.clearingUnder(written).every((input) => input !== undefined && !held.has(input)) &&
      splitAssumptions({ ...specification, assumed: written }, this.forms).invariants.length === 0;
  }

  readsInputs({ isWritten, formula }: Rule): boolean {
    const signals = signalsOf([formula]);
    return isWritten && this.specification.inputs.some((input) => signals.has(input));
  }

  isAchievable(choice: Choice): boolean {
    const { hard, soft } = this.specification;
    const key = `${new Tolerances(soft, choice).weights} ${keyOf(this.rungsOf(choice))}`;
    return obtain(this.verdicts, key, () => this.canKeep(hard, choice));
  }

  /** The same with only some of the hard rules. The robot is in one room at a time in any case. */
  canKeep(hard: readonly Rule[], choice: Choice): boolean {
    return this.regionOf(hard, choice).solve();
  }

  /** Before it is solved. */
  regionOf(hard: readonly Rule[], choice: Choice): WinningRegion {
    const { specification, mission, environment, pause } = this;
    const { graph, watch, rules } = this.layoutOf(hard, choice);
    const goals = goalsOf(mission, dutiesOf(mission, rules, this.forms), watch);
    const tolerances = new Tolerances(specification.soft, choice);
    return new WinningRegion(graph, tolerances, goals, environment, pause);
  }

  /** For an achievable choice. Only the model checker can tell whether it keeps all the rules. */
  build(choice: Choice): Controller {
    const { specification, mission, environment, pause } = this;
    const { graph, watch, rules } = this.layoutOf(specification.hard, choice);
    const region = this.regionOf(specification.hard, choice);
    region.solve();
    const tolerances = new Tolerances(specification.soft, choice);
    const routes = new Routes(graph, region.nodes, tolerances, environment, pause);
    const duties = dutiesOf(mission, rules, this.forms);
    const agenda = agendaOf(mission, duties, obligationsOf(watch), routes);
    const scheduled = (share: Share): Controller => {
      const controller = new Scheduler(agenda, routes, share, pause).controller(specification);
      if (!fitsInFile(controller)) throw new TooLarge('the controller could not be read back');
      return controller;
    };
    const responsive = agenda.stops.length > 0 && unlessTooLarge(() => scheduled('one stop'));
    return responsive || scheduled('all stops');
  }

  private layoutOf(hard: readonly Rule[], choice: Choice): Layout {
    const { mission, specification, environment, forms, pause } = this;
    const { soft } = specification;
    const { unheeded = new Set() } = this.scope;
    const rungs = this.rungsOf(choice);
    if (!this.layouts.has(hard)) this.layouts.set(hard, new Map());
    return obtain(this.layouts.get(hard)!, keyOf(rungs), () => {
      const rules = [...hard.filter((rule) => !unheeded.has(rule)), ...rungs];
      const watch = watchOf(mission, { ...specification, hard: rules }, unheeded, forms);
      const graph = graphOf(mission, rules, soft, watch, environment.lasting, pause);
      this.work += sum(graph.map(({ length }) => length));
      return { watch, graph, rules };
    });
  }

  /** The chosen rungs of written rules that tolerances cannot express, as hard rules. */
  private rungsOf(choice: Choice): Rule[] {
    const { unheeded, isThorough } = this.scope;
    return this.specification.soft.flatMap((rule, position) => {
      const rung = rule.ladder.at(choice[position]);
      if (!rung || !rule.isWritten || unheeded?.has(rule)) return [];
      const isStandard = rule.ladder[0].level === 'always';
      const isFollowed = !isStandard || (isThorough && rung.level === 'infinitely-often');
      return isFollowed ? { ...rule, formula: rung.formula } : [];
    });
  }

  /** For each part of the assumptions, the input that it makes false again and again, if it does. */
  private clearingUnder(assumed: readonly Rule[]): (string | undefined)[] {
    const parts = splitAssumptions({ ...this.specification, assumed }, this.forms);
    const inputs = [...parts.fairness, ...parts.invariants].map(({ op, operands: [negated] }) =>
      op === 'not' && negated.op === 'signal' ? negated.name : undefined,
    );
    return [...inputs, ...parts.general.map(() => undefined)];
  }
}

function keyOf(rules: readonly Rule[]): string {
  return String(rules.map(({ formula }) => formula.id));
}
