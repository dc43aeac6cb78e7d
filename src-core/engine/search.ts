import { compareLexicographically } from '../base/collections';
import { InputError, InternalError, TooLarge } from '../base/errors';
import { ModelChecker, type Grade } from '../controller/check/model-checker';
import { isCircuit, type Circuit } from '../controller/machine/circuit';
import { circuitController, fitsInFile, type Controller } from '../controller/machine/controller';
import { minimize, toController, type Machine } from '../controller/machine/machine';
import { SatInstance } from '../logic/sat/instance';
import { fingerprintOf } from '../specification/fingerprint';
import {
  levelsOf,
  perfectScore,
  valueOf,
  type Choice,
  type Score,
} from '../specification/objective';
import type { Specification } from '../specification/specification';
import type { EngineHost, SynthesisOptions } from './host';
import { RESULT_VERSION, type Result } from './result';

/** Unwinds the engine when the host says stop. */
export class Stopped extends Error {}

/** A machine with the model checker's findings. */
export interface Candidate {
  /** Absent if the controller is a circuit. */
  readonly machine?: Machine;
  readonly controller: Controller;
  readonly choice: Choice;
  readonly score: Score;
}

/** Below this many literals, starting a solver process costs more than it saves. */
const LIGHT_INSTANCE = 2_000;

/**
 * What is known so far: the best verified controller and the proven bounds. All techniques report
 * here, and this is the only place where a claim such as "optimal" is made.
 */
export class Search {
  best?: Candidate;
  ceiling: Score;
  private phase = '';
  private core?: { ids: readonly string[]; isMinimal: boolean };
  private isExhausted = false;
  private gaveUp = false;
  /** No machine with fewer states reaches the score. */
  private fewestStates?: { states: number; score: Score };
  private readonly checker: ModelChecker;
  private readonly fingerprint: string;

  constructor(
    readonly specification: Specification,
    readonly options: SynthesisOptions,
    readonly host: EngineHost,
  ) {
    this.ceiling = perfectScore(specification);
    this.checker = new ModelChecker(specification, this.pause);
    this.fingerprint = fingerprintOf(specification);
  }

  readonly pause = (): void => {
    if (this.host.shouldStop()) throw new Stopped();
  };

  get meetsCeiling(): boolean {
    return !this.couldImproveTo(this.ceiling);
  }

  /** Nothing is left to find: the ceiling is met, or there is no controller at all. */
  get isSettled(): boolean {
    return this.meetsCeiling || this.core !== undefined;
  }

  couldImproveTo(score: Score): boolean {
    return !this.best || compareLexicographically(score, this.best.score) > 0;
  }

  enter(phase: string): void {
    this.phase = phase;
    this.report();
    this.pause();
  }

  /** Lends out a SAT instance. `light` keeps it in this thread, for runs of small queries. */
  withSat<T>(
    work: (sat: SatInstance) => T,
    { light = false, mostLiterals }: { light?: boolean; mostLiterals?: number } = {},
  ): T {
    const sat = new SatInstance(
      (size) => this.host.createSolver(light || size < LIGHT_INSTANCE ? 'light' : 'heavy'),
      this.pause,
      mostLiterals,
    );
    try {
      return work(sat);
    } finally {
      sat.close();
    }
  }

  /** Model checks a machine. Falling short of what its maker promised is a fault, not a result. */
  verify(built: Machine | Circuit, promised: Choice): Candidate {
    const graded = this.grade(built, promised);
    if (typeof graded === 'string')
      throw new InternalError(`A controller failed its check. ${graded}`);
    const short = this.specification.soft.find((_, rule) => graded.choice[rule] > promised[rule]);
    if (short) throw new InternalError(`A controller misses its level for "${short.id}"`);
    return graded;
  }

  /** Model checks a machine of which nothing was promised. Undefined if it breaks a hard rule. */
  examine(built: Machine | Circuit): Candidate | undefined {
    const graded = this.grade(built);
    return typeof graded === 'string' ? undefined : graded;
  }

  /** Keeps the candidate if it is better than the best so far. */
  offer(candidate: Candidate): void {
    if (this.couldImproveTo(candidate.score)) this.adopt(candidate);
  }

  /** Keeps the candidate unless it is too large or worse than the best so far. */
  adopt(candidate: Candidate): void {
    if (candidate.controller.states > (this.options.states ?? Infinity)) return;
    if (this.best && compareLexicographically(candidate.score, this.best.score) < 0) return;
    if (this.core || (this.isExhausted && this.couldImproveTo(candidate.score))) {
      throw new InternalError('A controller does what was proven impossible');
    }
    this.best = candidate;
    this.report();
  }

  lowerCeiling(score: Score): void {
    if (compareLexicographically(score, this.ceiling) >= 0) return;
    this.ceiling = score;
    if (this.best) this.requireWithinCeiling(this.best.score);
    this.report();
  }

  proveUnrealizable(ids: readonly string[], isMinimal: boolean): void {
    if (this.best) throw new InternalError('A project with a controller was proven to have none');
    this.core = { ids, isMinimal };
    this.report();
  }

  /** No machine within the bound on states is better than the best so far, if there is one. */
  proveExhausted(): void {
    this.isExhausted = true;
    this.report();
  }

  proveStatesNeeded(states: number, score: Score): void {
    this.fewestStates = { states, score };
  }

  statesNeededFor(score: Score): number {
    return this.fewestStates && compareLexicographically(score, this.fewestStates.score) === 0
      ? this.fewestStates.states
      : 1;
  }

  /** Every technique has outgrown its limits. */
  giveUp(): void {
    this.gaveUp = true;
  }

  result(): Result {
    const { best, core, fingerprint } = this;
    const { objective, soft } = this.specification;
    const heading = { format: 'leeway-result', version: RESULT_VERSION } as const;
    const bound = this.options.states === undefined ? {} : { bound: this.options.states };
    if (core) {
      const reason = { core: core.ids, coreIsMinimal: core.isMinimal };
      return {
        ...heading,
        status: 'unrealizable',
        optimal: 'all-sizes',
        ...bound,
        ...reason,
        fingerprint,
      };
    }
    const optimal = this.meetsCeiling
      ? 'all-sizes'
      : this.isExhausted
        ? 'within-bound'
        : 'unproven';
    return {
      ...heading,
      status: best ? 'realizable' : this.isExhausted ? 'none-within-bound' : 'unknown',
      optimal,
      ...bound,
      ...(best && { value: valueOf(objective, best.score) }),
      ceiling: valueOf(objective, this.ceiling),
      ...(best && { smallest: this.isSmallest(best), levels: levelsOf(soft, best.choice) }),
      ...(this.gaveUp && optimal === 'unproven' && { stopped: 'too-large' }),
      fingerprint,
      ...(best && { controller: best.controller }),
    };
  }

  /** The candidate, or why the machine is none. */
  private grade(built: Machine | Circuit, expected?: Choice): Candidate | string {
    const machine = isCircuit(built) ? undefined : minimize(built);
    const controller = isCircuit(built)
      ? circuitController(built, this.specification)
      : toController(machine!, this.specification);
    if (!fitsInFile(controller)) throw new TooLarge('the controller could not be read back');
    const { choice, score, failures } = this.check(controller, expected);
    if (failures) return failures[0].message;
    this.requireWithinCeiling(score);
    return { machine, controller, choice, score };
  }

  /** If the checker cannot cope with a circuit, or with its table, that is no fault of the rules. */
  private check(controller: Controller, expected?: Choice): Grade {
    try {
      return this.checker.grade(controller, expected);
    } catch (error) {
      const circuit = controller.circuit ?? this.best?.controller.circuit;
      throw circuit && error instanceof InputError ? new TooLarge(error.message) : error;
    }
  }

  private isSmallest({ controller: { states }, score }: Candidate): boolean {
    const needed = this.statesNeededFor(score);
    if (states < needed) throw new InternalError('A controller is smaller than any can be');
    return states === needed;
  }

  private requireWithinCeiling(score: Score): void {
    if (compareLexicographically(score, this.ceiling) <= 0) return;
    throw new InternalError(`A controller scores [${score}], above the ceiling [${this.ceiling}]`);
  }

  private report(): void {
    this.host.report({ phase: this.phase, result: this.result() });
  }
}
