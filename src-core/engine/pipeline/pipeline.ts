import { TooLarge, unlessTooLarge } from '../../base/errors';
import { counted } from '../../base/words';
import { checkLadders } from '../../controller/check/ladders';
import { vacuityOf } from '../../controller/check/vacuity';
import { isCircuit, type Circuit } from '../../controller/machine/circuit';
import { tableOf } from '../../controller/machine/circuit-table';
import { mostRowsInFile } from '../../controller/machine/controller';
import type { Machine } from '../../controller/machine/machine';
import { Translator } from '../../logic/automata/translator';
import type { Choice } from '../../specification/objective';
import { CounterStrategySearch } from '../bounded/counter-strategy';
import { optimize } from '../bounded/optimize';
import { polishBySat } from '../bounded/polish';
import { smallestMachine } from '../bounded/shrink';
import { bestChoice, nothingSoft } from '../ceiling';
import { explainUnrealizable } from '../decide/core';
import { withDecider } from '../decide/select-decider';
import type { Decider, Refuter } from '../decider';
import { costsNoMore, hasRecurrenceGoals } from '../lasso-cost';
import { EFFORTS, SymbolicDecider } from '../portfolio/symbolic-decider';
import type { Result } from '../result';
import { Stopped, type Candidate, type Search } from '../search';
import { offerSteadyTable } from '../steady/first-controller';
import { prepare, type SynthesisTask } from '../task';

/** Conflicts per query at a size that is only a step on the way, and so needs no proof. */
const CONFLICTS_ON_THE_WAY = 30_000;
const TRANSLATION_FOR_REFINING = 3_000;
const LAST_SIZE_IN_SINGLE_STEPS = 12;
const FEW_STATES = 12;

/** Runs one search of a job to its end, or until the host says stop. */
export function runPipeline(search: Search, mode: 'prove' | 'anytime'): Result {
  try {
    search.enter('Studying the rules');
    checkLadders(search.specification);
    if (mode === 'anytime') offerSteadyTable(search);
    if (!unlessTooLarge(() => runTechniques(search, mode))) {
      search.giveUp();
      if (!search.best && !search.isSettled) unlessTooLarge(() => offerSteadyTable(search));
    }
  } catch (error) {
    if (error instanceof TooLarge) search.giveUp();
    else if (!(error instanceof Stopped)) throw error;
  }
  return search.result();
}

function runTechniques(search: Search, mode: 'prove' | 'anytime'): true {
  const prepared = prepare(search.specification);
  // Nobody counts the states of a circuit, so it cannot be held against a bound.
  const task =
    search.options.states === undefined ? prepared : { ...prepared, takesCircuit: false };
  const budget = mode === 'prove' && search.options.states === undefined ? 'full' : 'reduced';
  withDecider(search, task, budget, (decider) => new Pipeline(search, task, decider)[mode]());
  return true;
}

/** The order in which the methods run. It depends on the input alone, and never on a clock. */
class Pipeline {
  private readonly nothingSoft: Choice;
  /** For work that only refines a controller, and must not take much longer than finding it did. */
  private readonly refining: SynthesisTask;

  constructor(
    private readonly search: Search,
    private readonly task: SynthesisTask,
    private readonly decider: Decider | undefined,
  ) {
    this.nothingSoft = nothingSoft(search.specification);
    const translator = new Translator(task.forms, TRANSLATION_FOR_REFINING);
    this.refining = decider?.takesAnyLtl ? { ...task, translator } : task;
  }

  /** The ceiling, a controller that meets it, and the bounded engine for whatever is left. */
  prove(): void {
    const { search, task, decider } = this;
    const choice = decider && this.lowerCeiling(decider);
    if (search.isSettled) return;
    // A decider that outgrows its limits on the way may still build a lesser controller.
    if (decider)
      unlessTooLarge(() =>
        choice ? this.meetCeiling(decider, choice) : this.improveGreedily(decider),
      );
    if (decider && !decider.isExact && !search.isSettled) unlessTooLarge(() => this.proveByRace());
    if (search.isSettled) return;
    const counterStrategies =
      decider?.isExact && choice
        ? undefined
        : new CounterStrategySearch(search, task, choice && decider);
    for (const size of this.sizes()) {
      this.optimizeAt(size);
      if (!counterStrategies || search.isSettled) continue;
      counterStrategies.states = size;
      this.lowerCeiling(counterStrategies);
    }
    this.shrink();
  }

  /** Good controllers soon, with no proof, for a job that is stopped before `prove` ends. */
  anytime(): void {
    const { search, decider } = this;
    if (decider && !decider.isAchievable(this.nothingSoft)) return;
    if (decider?.isExact) unlessTooLarge(() => this.improveGreedily(decider));
    if (!search.best) for (const size of this.sizes()) this.optimizeAt(size);
  }

  /** A decider that left out rules is quick to give a ceiling, but the race may give the true one. */
  private proveByRace(): void {
    const decider = new SymbolicDecider(this.task, this.search.pause, EFFORTS.brief);
    const choice = this.lowerCeiling(decider);
    if (choice) new Pipeline(this.search, this.task, decider).meetCeiling(decider, choice);
  }

  /** Returns the best choice that stands, if there is one. */
  private lowerCeiling(refuter: Refuter): Choice | undefined {
    const { search } = this;
    search.enter('Finding the best that any controller can do');
    if (search.best || refuter.isAchievable(this.nothingSoft)) {
      return unlessTooLarge(() => bestChoice(search, refuter));
    }
    explainUnrealizable(search);
    return undefined;
  }

  private meetCeiling(decider: Decider, choice: Choice): void {
    const { search, task } = this;
    const { states = Infinity } = search.options;
    const trySmall = (effort: 'brief' | 'thorough'): void => {
      const small = smallestMachine(search, task, search.ceiling, states, effort);
      if (small) search.adopt(this.polish(small));
    };
    // An oversized machine is worth having only for its routes.
    const prefersSmall =
      decider.buildsOversized &&
      decider.isExact &&
      !hasRecurrenceGoals(task) &&
      (task.ladders.length > 0 || states < Infinity);
    if (prefersSmall) trySmall('thorough');
    if (search.meetsCeiling ? !this.isVacuous(search.best!) : this.ceilingNeedsMoreStates()) return;
    search.enter('Building a controller');
    const machine = decider.build(choice);
    // A circuit cannot be polished, and a few states may do as well.
    if (isCircuit(machine) && task.ladders.length > 0) {
      const small = smallestMachine(search, this.refining, search.ceiling, FEW_STATES, 'brief');
      if (small && !this.isVacuous(small)) return search.adopt(this.polish(small));
    }
    const built = this.checked(decider, machine, choice);
    if (built) search.adopt(built);
    if (isCircuit(machine)) return this.listIfItFits(machine, choice);
    const isRough = !decider.buildsPolished && task.ladders.length > 0;
    if (built && isRough) search.adopt(this.polish(built));
    if (prefersSmall) return;
    if (search.meetsCeiling) this.shrink();
    else if (decider.isExact) trySmall('brief');
  }

  /** The circuit stands as the answer meanwhile. But more can be done with a table. */
  private listIfItFits(circuit: Circuit, choice: Choice): void {
    const { search, task } = this;
    search.enter('Listing the controller as a table');
    const mostRows = mostRowsInFile(search.specification);
    unlessTooLarge(() => {
      const table = tableOf(circuit, task.assumptions.invariants, mostRows, search.pause);
      search.adopt(search.verify(table, choice));
    });
  }

  private ceilingNeedsMoreStates(): boolean {
    const { search } = this;
    return search.statesNeededFor(search.ceiling) > (search.options.states ?? Infinity);
  }

  /** Raises the rules criterion by criterion, as far as comes easily. */
  private improveGreedily(decider: Decider): void {
    const { search } = this;
    let choice = this.nothingSoft;
    for (const rewards of [[], ...search.specification.objective.criteria]) {
      const before = choice;
      choice = decider.improve(choice, rewards);
      const isNew = choice !== before || !search.best;
      const built = isNew && this.checked(decider, decider.build(choice), choice);
      if (built) search.offer(built);
    }
  }

  /** Undefined if the decider left out a hard rule that its machine then breaks. */
  private checked(
    decider: Decider,
    machine: Machine | Circuit,
    choice: Choice,
  ): Candidate | undefined {
    return decider.isExact ? this.search.verify(machine, choice) : this.search.examine(machine);
  }

  /** Ever larger sizes, until the question is settled or the bound on states is reached. */
  private *sizes(): Generator<number> {
    const bound = this.search.options.states ?? Infinity;
    // A bound that was small enough to refute is small enough to go straight to.
    if (this.ceilingNeedsMoreStates()) return yield bound;
    for (let size = 0; size < bound && !this.search.isSettled;) {
      size = Math.min(bound, size < LAST_SIZE_IN_SINGLE_STEPS ? size + 1 : Math.ceil(size * 1.25));
      yield size;
    }
  }

  private optimizeAt(size: number): void {
    const { search, task } = this;
    const before = search.best;
    const isLast = size === search.options.states;
    search.enter(`Trying controllers with ${counted(size, 'state')}`);
    optimize(search, task, size, isLast ? undefined : CONFLICTS_ON_THE_WAY);
    if (isLast) search.proveExhausted();
    if (search.best && search.best !== before) search.adopt(this.polish(search.best));
  }

  /** Fewer states are worth having only if the controller stays as sensible. */
  private shrink(): void {
    const { search, task } = this;
    const { best } = search;
    if (!best?.machine) return;
    const rough = smallestMachine(
      search,
      this.refining,
      best.score,
      best.machine.length - 1,
      'brief',
    );
    if (!rough) return;
    const small = this.polish(rough);
    if (this.isVacuous(small) && !this.isVacuous(best)) return;
    if (!hasRecurrenceGoals(task) || costsNoMore(task, small.machine!, best.machine)) {
      search.adopt(small);
    }
  }

  /** SAT will defeat the assumptions to save a state. A game's strategy does so only if it must. */
  private isVacuous({ controller }: Candidate): boolean {
    if (this.task.assumptions.general.length === 0) return false;
    return vacuityOf(this.search.specification, controller, this.search.pause) !== undefined;
  }

  private polish(rough: Candidate): Candidate {
    const { search, decider } = this;
    const { machine, choice } = rough;
    if (!machine) return rough;
    search.enter('Removing needless compromises');
    const polished =
      decider?.isExact && decider.polish
        ? decider.polish(machine, choice)
        : polishBySat(search, this.refining, { machine, choice }, decider?.takesAnyLtl ?? false);
    return polished === machine ? rough : search.verify(polished, choice);
  }
}
