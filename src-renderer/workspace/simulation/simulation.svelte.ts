import { clamp } from '../../../src-core/base/geometry';
import { LIMITS } from '../../../src-core/base/limits';
import type { Controller } from '../../../src-core/controller/machine/controller';
import { Judge } from '../../../src-core/controller/simulation/judge';
import { withdrawn, withRequests } from '../../../src-core/controller/simulation/requests';
import {
  quietScenario,
  resized,
  unrolled,
  withInput,
  withInputFlipped,
  type Scenario,
  type Span,
} from '../../../src-core/controller/simulation/scenario';
import { type Step, type Trace } from '../../../src-core/controller/simulation/simulator';
import { describeSignals } from '../../../src-core/operations/simulate/signals';
import { simulatorOf } from '../../../src-core/operations/simulate/simulator';
import type { ElementKey, SignalWords } from '../../../src-core/specification/elements';
import type { Rule } from '../../../src-core/specification/specification';
import type { Editor } from '../editor/editor.svelte';
import { rulesByLevel } from '../result/annotations';
import type { Synthesis } from '../result/synthesis.svelte';
import { subjectsOf, type Witness } from '../result/witness';
import { TimeAxis } from './axis.svelte';
import { ScenarioDraft, type LoadedScenario } from './draft.svelte';

const USUAL_LENGTH = 40;
/** In steps a second. */
export const SPEEDS = [0.5, 1, 2, 5, 10, 30];

/** Runs the project's verified controller on the scenario in hand, and knows the step on show. */
export class Simulation {
  readonly draft: ScenarioDraft;
  readonly axis = new TimeAxis(() => this.scenario.length);
  isPlaying = $state(false);
  speed = $state(2);
  tab: 'step' | 'scenarios' | 'controller' = $state('step');
  /** The element whose reading is explained, in each step in which it has an explanation. */
  questioned: ElementKey | undefined = $state();
  showsComparison = $state(false);
  /** For the ready scenarios, once the user has chosen one. */
  readyLength: number | undefined = $state();
  seed = $state(1);
  /** In pixels, once the user has chosen one. */
  timelineHeight: number | undefined = $state();
  private wantedStep = $state(0);
  private heldInputs: readonly string[] | undefined = $state.raw();

  readonly witness: Witness | undefined = $derived.by(() => {
    const { witness } = this.draft.loaded;
    return witness?.result === this.synthesis.answer?.result ? witness : undefined;
  });

  /** Where the inputs begin to repeat for ever, and after how many steps. */
  readonly loop = $derived.by(() => {
    const run = this.draft.loaded.isAsFound ? this.witness?.run : undefined;
    return run && { from: run.loop, period: run.steps.length - run.loop };
  });

  /** Without one the trace is empty, and there is no `step`. */
  readonly controller: Controller | undefined = $derived.by(() => {
    if (this.witness?.kind !== 'defeat') return this.synthesis.answer?.result.controller;
    return this.witness.attempt?.controller ?? idleController(this.editor);
  });

  /** For the ready scenarios. Unless chosen, they are long enough to pass each state twice. */
  readonly recipe = $derived({
    length:
      this.readyLength ??
      clamp(
        this.controller?.circuit ? 0 : 2 * (this.controller?.states ?? 0),
        USUAL_LENGTH,
        LIMITS.scenarios.steps,
      ),
    seed: this.seed,
  });

  /** Weakest level first, so that those which may be broken are in view. */
  readonly softRules: readonly Rule[] = $derived.by(() => {
    const { specification } = this.editor;
    const levels = this.synthesis.answer?.result.levels;
    if (!levels) return specification.soft;
    return rulesByLevel(specification, levels)
      .reverse()
      .flatMap(([, rules]) => rules);
  });

  /** The project may have lost inputs since the scenario was made. */
  private readonly given: Scenario = $derived.by(() => {
    const isKnown = (input: string): boolean => this.editor.specification.inputs.includes(input);
    return this.draft.loaded.scenario.map((on) => (on.every(isKnown) ? on : on.filter(isKnown)));
  });

  readonly scenario: Scenario = $derived.by(() => {
    const { given, simulator, controller } = this;
    const requests = this.draft.loaded.requests?.filter((r) => this.answerTo(r.input) === r.answer);
    if (!simulator || !requests?.length) return given;
    return withRequests(given, requests, simulator, controller!.initial);
  });

  /** Calls come first, in the timeline and on the digit keys, since nothing moves without one. */
  readonly signals = $derived.by(() => {
    const { inputs, outputs } = describeSignals(this.editor.project);
    const rank = ({ name }: SignalWords): number => (this.answerTo(name) ? 0 : 1);
    return { inputs: inputs.toSorted((one, other) => rank(one) - rank(other)), outputs };
  });

  readonly judge = $derived.by(() => new Judge(this.editor.specification));
  readonly simulator = $derived.by(() => {
    const { project, specification } = this.editor;
    return this.controller && simulatorOf(project, specification, this.controller);
  });

  /**
   * While the kind's table takes the timeline's place, the inputs of the one step on show. The
   * scenario waits as it is.
   */
  readonly held: readonly string[] | undefined = $derived.by(() => {
    const { heldInputs, editor, synthesis } = this;
    if (!heldInputs || !synthesis.answer?.result.controller) return undefined;
    return editor.specification.inputs.filter((input) => heldInputs.includes(input));
  });

  readonly trace: Trace = $derived(
    this.simulator?.run(this.held ? [this.held] : this.scenario) ?? [],
  );
  readonly judgement = $derived(this.judge.judge(this.trace));
  readonly cursor = $derived(this.held ? 0 : Math.min(this.wantedStep, this.scenario.length - 1));
  readonly step: Step = $derived(this.trace[this.cursor]);
  /** The rules whose violation shows in this step. */
  readonly broken: readonly Rule[] = $derived([...(this.judgement.broken[this.cursor] ?? [])]);

  /** The rules that the witness is about. */
  readonly subjects: readonly Rule[] = $derived.by(() => {
    const { soft, hard } = this.editor.specification;
    const rules: readonly Rule[] = this.witness?.kind === 'show' ? soft : hard;
    return rules.filter(({ id }) => subjectsOf(this.witness).includes(id));
  });

  constructor(
    readonly editor: Editor,
    readonly synthesis: Synthesis,
  ) {
    this.draft = new ScenarioDraft(editor, { scenario: quietScenario(USUAL_LENGTH) });
  }

  goTo(step: number): void {
    this.isPlaying = false;
    this.wantedStep = clamp(step, 0, this.scenario.length - 1);
  }

  /** Beyond the end the inputs stay as they are, or go round their loop. */
  stepForward(): void {
    const next = this.cursor + 1;
    if (next === this.scenario.length) this.lengthen(1);
    this.goTo(next);
  }

  togglePlaying(): void {
    if (!this.isPlaying && this.isOver) this.wantedStep = 0;
    this.isPlaying = !this.isPlaying;
  }

  replay(): void {
    this.goTo(0);
    this.isPlaying = true;
  }

  changeSpeed(notches: number): void {
    this.speed = SPEEDS[SPEEDS.indexOf(this.speed) + notches] ?? this.speed;
  }

  /** Run in an effect, it moves the cursor while the simulation plays. Returns the clean-up. */
  keepTime(): (() => void) | undefined {
    if (!this.isPlaying) return undefined;
    const timer = setInterval(() => this.tick(), 1000 / this.speed);
    return () => clearInterval(timer);
  }

  /** From this step on, until the input next changes. A call lasts until it is served. */
  flip(input: string): void {
    if (this.held) return this.hold(withInputFlipped([this.held], input, 0)[0]);
    const { given, cursor } = this;
    const { requests = [] } = this.draft.loaded;
    const answer = this.answerTo(input);
    if (answer && !this.step.inputs.has(input)) {
      return this.edit({ requests: [...requests, { input, answer, from: cursor }] });
    }
    const isOnlyRequested = answer && !given[cursor].includes(input);
    this.edit({
      scenario: isOnlyRequested ? given : withInputFlipped(given, input, cursor),
      requests: withdrawn(requests, input, cursor),
    });
  }

  /**
   * Begins a stroke along an input's row, which sets the opposite of what its first step has, and
   * is one undo step. That row is then as it is drawn; calls in other rows still last until served.
   */
  stroke(input: string, start: number): (span: Span) => void {
    const { given, scenario: shown } = this;
    const requests = this.draft.loaded.requests?.filter((request) => request.input !== input);
    const before = given.map((on, at) =>
      shown[at].includes(input) && !on.includes(input) ? [...on, input] : on,
    );
    const [isOn, gesture] = [!shown[start].includes(input), crypto.randomUUID()];
    return (span) =>
      this.edit({ scenario: withInput(before, input, span, isOn), requests }, gesture);
  }

  /** Opens the explanation of an element's reading. Asking again closes it. */
  question(element: ElementKey): void {
    this.isPlaying = false;
    this.questioned = this.questioned === element && this.tab === 'step' ? undefined : element;
    this.tab = 'step';
  }

  /** Shows the first step under these inputs or, without any, the scenario again. */
  hold(inputs: readonly string[] | undefined): void {
    this.isPlaying = false;
    this.heldInputs = inputs;
    if (inputs && this.tab === 'scenarios') this.tab = 'step';
  }

  resize(length: number): void {
    this.edit({ scenario: resized(this.given, length, this.loop?.period) });
  }

  /** Without a controller of its own, an unrealizable project keeps the one of its defeat. */
  load(loaded: LoadedScenario): void {
    const witness = this.witness?.kind === 'defeat' ? this.witness : undefined;
    this.draft.change({ witness, ...loaded });
    this.hold(undefined);
    this.goTo(0);
  }

  clear(): void {
    this.load({ scenario: quietScenario(USUAL_LENGTH) });
  }

  /** Loads the witness's run, and goes to the violation that makes its point. */
  loadWitness(witness: Witness): void {
    const name = witness.kind === 'show' ? 'Counterexample' : 'Defeat';
    this.load({
      name,
      scenario: unrolled(witness.run, USUAL_LENGTH / 2),
      witness,
      isAsFound: true,
    });
    const isAboutLoop = witness.kind === 'show' && /^(eventually|infinitely)/.test(witness.missed);
    const from = isAboutLoop ? witness.run.loop : 0;
    const isTelling = (broken: ReadonlySet<Rule>, step: number): boolean =>
      step >= from && this.subjects.some((rule) => broken.has(rule));
    this.goTo(this.judgement.broken.findIndex(isTelling));
    this.tab = 'step';
  }

  private edit(changes: Partial<LoadedScenario>, gesture?: string): void {
    this.draft.change(
      { ...this.draft.loaded, ...changes, isEdited: true, isAsFound: false },
      gesture,
    );
  }

  /** The output that serves an input, if that is a job's call. */
  private answerTo(input: string): string | undefined {
    return this.editor.specification.mission?.jobs.find(({ call }) => call === input)?.serve.output;
  }

  private get isOver(): boolean {
    const { length } = this.scenario;
    const hasEnd = this.draft.loaded.name !== undefined || length >= LIMITS.scenarios.steps;
    return hasEnd && this.cursor === length - 1;
  }

  private tick(): void {
    if (this.isOver || !this.controller) return void (this.isPlaying = false);
    const next = this.cursor + 1;
    if (next === this.scenario.length) this.lengthen(USUAL_LENGTH);
    this.wantedStep = next;
  }

  private lengthen(steps: number): void {
    const length = Math.min(this.scenario.length + steps, LIMITS.scenarios.steps);
    this.draft.amend({ scenario: resized(this.given, length, this.loop?.period) });
  }
}

function idleController({ specification: { inputs, outputs } }: Editor): Controller {
  const transitions = [{ from: 0, when: {}, set: [], to: 0 }];
  return { inputs: [...inputs], outputs: [...outputs], states: 1, initial: 0, transitions };
}
