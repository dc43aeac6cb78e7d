import { InputError, TooLarge, unlessTooLarge } from '../../base/errors';
import { listed } from '../../base/words';
import type { Automaton } from '../../logic/automata/automaton';
import { Translator } from '../../logic/automata/translator';
import { BddManager, type Bdd } from '../../logic/bdd/manager';
import { hasSums, signalsOf, type Formula } from '../../logic/ltl/formula';
import { invariantBody, NormalForms } from '../../logic/ltl/normal-forms';
import { splitAssumptions, type Assumptions } from '../../specification/assumptions';
import type { Service } from '../../specification/network/service';
import { scoreOf, type Choice, type Score } from '../../specification/objective';
import { settlingInput } from '../../specification/settling';
import { isAllWritten, type Rule, type Specification } from '../../specification/specification';
import { withTable } from '../machine/circuit-table';
import { controllerDiagnostics, type Controller } from '../machine/controller';
import type { Run } from '../machine/run';
import { ForwardChecker } from './forward';
import { lassoOf } from './lasso';
import { findViolation } from './product';
import { partsOfCircuit, partsOfTable, type Parts } from './relation';
import { servicesOf, steadyScore } from './steady-score';
import { Steps } from './steps';
import { SymbolicProduct } from './symbolic';
import { symbolicLassoOf } from './symbolic-lasso';
import type { Failure } from './verdict';
import { waitsOf, type Waits } from './waits';

interface Marks {
  readonly choice: Choice;
  readonly score: Score;
  /** Under the `steady` objective; else empty. */
  readonly services: readonly Service[][];
  /** If there are jobs. */
  readonly waits?: Waits;
}

export type Grade =
  | (Marks & { readonly failures?: undefined })
  | (Partial<Record<keyof Marks, undefined>> & { readonly failures: readonly Failure[] });

/** `trace` is there if a run breaks the formula. To trace it costs more than to know of it. */
type Finding = { readonly trace?: () => Run };

const MOST_NAMES_SHOWN = 5;
/** The rules of a drawing stay far below this, in branches of the tableau and in edges. */
const SMALL_AUTOMATON = { branches: 1_500, edges: 60 };
const NODES_FOR_CIRCUIT = 16_000_000;
const EFFORTS = {
  full: { nodes: 12_000_000, branches: 400_000 },
  brief: { nodes: 300_000, branches: 5_000 },
  /** For the negation of all rules together, whose automaton is not worth trying for. */
  sets: { nodes: 4_000_000, branches: 50 },
};

/**
 * Grades controllers. With the engine it shares the parser, `NormalForms`, `splitAssumptions`, the
 * translator and the BDD package, so it cannot catch an error that both make through one of those.
 */
export class ModelChecker {
  private readonly forms: NormalForms;
  private readonly translator: Translator;
  private readonly quickTranslator: Translator;
  private readonly assumptions: Assumptions;
  /** The inputs that are assumed to settle, and the other general assumptions. */
  private readonly settling: readonly string[];
  private readonly premises: readonly Formula[];

  /** `pause` is called between rules, and may throw to end a long check. */
  constructor(
    private readonly specification: Specification,
    private readonly pause: () => void = () => undefined,
    private readonly effort: keyof typeof EFFORTS = 'full',
  ) {
    this.forms = new NormalForms(specification.pool);
    this.translator = new Translator(this.forms, EFFORTS[effort].branches);
    this.quickTranslator = new Translator(
      this.forms,
      Math.min(SMALL_AUTOMATON.branches, EFFORTS[effort].branches),
    );
    this.assumptions = splitAssumptions(specification, this.forms);
    const { general } = this.assumptions;
    const inputs = general.map((part) => settlingInput(part, specification.inputs));
    this.settling = inputs.filter((input) => input !== undefined);
    this.premises = general.filter((_, index) => inputs[index] === undefined);
  }

  /** It tries the `expected` rungs first, which saves time if they are right. */
  grade(controller: Controller, expected?: Choice): Grade {
    const misfits = this.misfits(controller);
    if (misfits.length > 0) return { failures: misfits.map((message) => ({ message })) };
    const steps = controller.circuit ? undefined : this.stepsOf(controller);
    if (steps?.gap) return { failures: [{ message: describeGap(steps.gap) }] };

    const { hard, soft, objective } = this.specification;
    const together = this.forwardTestFor(controller, steps);
    const holds = (rule: Rule, formula: Formula): boolean => {
      const verdict = together([formula]) ?? (steps && this.holds(rule, formula, steps));
      if (verdict === undefined) throw InputError.at([], 'the circuit is too intricate to verify');
      return verdict;
    };
    const isUnbroken = together(hard.map(({ formula }) => formula));
    const broken = isUnbroken ? [] : hard.filter((rule) => !holds(rule, rule.formula));
    if (broken.length > 0) {
      const describe = ({ id, words }: Rule): string => `It breaks the hard rule ${id}: ${words}`;
      return { failures: broken.map((rule) => ({ rule: rule.id, message: describe(rule) })) };
    }
    const choice = soft.map((rule, at) => {
      const { ladder } = rule;
      const isKept = (rung: number): boolean =>
        rung === ladder.length || holds(rule, ladder[rung].formula);
      return highestRung(isKept, expected?.[at] ?? 0);
    });
    const waits = steps && this.waitsIn(steps);
    if (!steps || !objective.steady)
      return { choice, score: scoreOf(objective, choice), services: [], waits };
    const services = servicesOf(objective.steady, steps);
    return { choice, score: steadyScore(objective.steady, services), services };
  }

  /** A run of a controller that fits the project, keeps the assumptions and breaks the formula. */
  counterexample(controller: Controller, rule: Rule, formula: Formula): Run | undefined {
    const table = unlessTooLarge(() => withTable(controller, this.specification, this.pause));
    if (!table) throw InputError.at([], 'the circuit has too many states to show a run');
    return this.examine(rule, formula, this.stepsOf(table)).trace?.();
  }

  /** Whether a controller that has passed has a run that keeps the assumptions, of which `rule` is one. */
  hasRun(controller: Controller, rule: Rule): boolean {
    const { pool } = this.specification;
    const steps = controller.circuit ? undefined : this.stepsOf(controller);
    const isEmpty = this.forwardTestFor(controller, steps)([pool.false]);
    return isEmpty === undefined
      ? this.counterexample(controller, rule, pool.false) !== undefined
      : !isEmpty;
  }

  /** For a controller that has passed. */
  waitsOf(controller: Controller): Waits | undefined {
    return controller.circuit ? undefined : this.waitsIn(this.stepsOf(controller));
  }

  private waitsIn(steps: Steps): Waits | undefined {
    const { mission, inputs, pool } = this.specification;
    return mission?.jobs.length ? waitsOf(mission.jobs, inputs, steps, pool) : undefined;
  }

  private stepsOf(controller: Controller): Steps {
    return new Steps(controller, this.assumptions.invariants, this.specification.derivation);
  }

  /**
   * Makes a test of whether all of some formulas hold, which shares its work among them. It answers
   * undefined where its diagrams are too large, and for a table whose rules suit automata better.
   */
  private forwardTestFor(
    { circuit }: Controller,
    steps: Steps | undefined,
  ): (formulas: readonly Formula[]) => boolean | undefined {
    const { specification, assumptions } = this;
    const { pool, outputs, hard, soft, assumed } = specification;
    const rungs = soft.flatMap(({ ladder }) => ladder);
    const formulas = [...hard, ...rungs, ...assumed].map(({ formula }) => formula);
    if (!circuit && (!isAllWritten(specification) || hasSums(formulas))) return () => undefined;
    const signals = [...signalsOf(formulas)];
    const { nodes } = EFFORTS[this.effort];
    const bdds = new BddManager(circuit ? NODES_FOR_CIRCUIT : nodes / 4, this.pause);
    const partsOf = (variableOf: (name: string) => Bdd): Parts =>
      circuit
        ? partsOfCircuit(bdds, variableOf, circuit, outputs)
        : partsOfTable(bdds, variableOf, steps!, signals);
    let checker = unlessTooLarge(
      () => new ForwardChecker(bdds, pool, partsOf, signals, assumptions),
    );
    return (some) => {
      const verdict = unlessTooLarge(() => checker?.holds(some));
      if (verdict === undefined) checker = undefined;
      return verdict;
    };
  }

  private holds(rule: Rule, formula: Formula, steps: Steps): boolean {
    return this.holdsInEachStep(formula, steps) || !this.examine(rule, formula, steps).trace;
  }

  /** A network has thousands of rules on single steps, which need no automaton while they hold. */
  private holdsInEachStep(formula: Formula, steps: Steps): boolean {
    const body = this.specification.derivation && invariantBody(this.forms.normalize(formula));
    return body !== undefined && steps.from.every((own) => own.every(steps.testFor(body)));
  }

  /** A small automaton is the quickest. Else sets do better, unless their variables are too many. */
  private examine(rule: Rule, formula: Formula, steps: Steps): Finding {
    this.pause();
    const { pool } = this.specification;
    const demand = pool.implies(pool.and(this.premises), formula);
    try {
      const small = unlessTooLarge(() => this.quickTranslator.translate(demand));
      // The sets would double with each input that settles.
      const mostEdges = this.settling.length > 0 ? Infinity : SMALL_AUTOMATON.edges;
      if (small && small.flat().length <= mostEdges) return this.byAutomaton(small, steps);
      return (
        unlessTooLarge(() => this.bySets(formula, steps)) ??
        this.byAutomaton(this.translator.translate(demand), steps)
      );
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      throw InputError.at(
        [],
        `the rule "${rule.id}" is too intricate to verify (${error.message}); split it or simplify it`,
      );
    }
  }

  private byAutomaton(automaton: Automaton, steps: Steps): Finding {
    const { fairness } = this.assumptions;
    const violation = findViolation(
      automaton,
      steps,
      { fairness, settling: this.settling },
      this.pause,
    );
    return violation ? { trace: () => lassoOf(violation, steps, fairness) } : {};
  }

  private bySets(formula: Formula, steps: Steps): Finding {
    const { pool, inputs } = this.specification;
    const demand = pool.implies(pool.and(this.assumptions.general), formula);
    const bdds = new BddManager(EFFORTS[this.effort].nodes, this.pause);
    const product = new SymbolicProduct(
      bdds,
      pool,
      pool.not(demand),
      steps,
      this.assumptions,
      this.pause,
    );
    const region = product.fairRegion();
    return region ? { trace: () => symbolicLassoOf(product, region, inputs) } : {};
  }

  private misfits(controller: Controller): string[] {
    const signalMisfits = (['inputs', 'outputs'] as const).flatMap((side) => [
      ...lacking(`The controller lacks the ${side}`, this.specification[side], controller[side]),
      ...lacking(`The project lacks the ${side}`, controller[side], this.specification[side]),
    ]);
    const needsTable = controller.circuit && !isAllWritten(this.specification);
    return [
      ...controllerDiagnostics(controller).map(({ message }) => message),
      ...signalMisfits,
      ...(needsTable ? ["A drawing's controller must be a table, and not a circuit"] : []),
    ];
  }
}

/** Each rung implies the next, so it is enough to go up or down from any one. */
function highestRung(isKept: (rung: number) => boolean, start: number): number {
  let rung = start;
  while (!isKept(rung)) rung++;
  if (rung === start) while (rung > 0 && isKept(rung - 1)) rung--;
  return rung;
}

function lacking(opening: string, wanted: readonly string[], given: readonly string[]): string[] {
  const present = new Set(given);
  const missing = wanted.filter((name) => !present.has(name));
  const rest = missing.length - MOST_NAMES_SHOWN;
  const names = [...missing.slice(0, MOST_NAMES_SHOWN), ...(rest > 0 ? [`${rest} more`] : [])];
  return missing.length > 0 ? [`${opening} ${listed(names, 'and')}`] : [];
}

function describeGap({ state, cube }: NonNullable<Steps['gap']>): string {
  // Where every input of a large network is fixed, the few that are true say it all.
  const isLong = cube.size > 4 * MOST_NAMES_SHOWN;
  const values = [...cube]
    .filter(([, value]) => value || !isLong)
    .map(([input, value]) => `${input} is ${value}`);
  if (isLong) values.push('all other inputs that it reads are false');
  return `State ${state} has no transition${cube.size > 0 ? ` when ${listed(values, 'and')}` : ''}`;
}
