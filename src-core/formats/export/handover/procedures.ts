// The tests of an acceptance test, as actions. What each should bring about is left to simulation.
import { assumptionTest } from '../../../controller/simulation/simulator';
import { firstPositionOf } from '../../../sequencer/sequencing';
import type { Role, TimedSignal } from '../../../sequencer/signals';
import { formatSeconds } from '../../../sequencer/timing';
import { shortList } from './names';
import type { Sequence } from './operations';
import type { Action, Setting } from './run';
import { sizeOf, type Subject } from './subject';

const RESET_PULSE = 1000;
/** Routing around a stuck switch takes time in proportion to the square of the size. */
const LARGEST_WITH_STUCK = 4000;

export interface Instruction extends Action {
  readonly words: string;
}

export interface Procedure {
  /** A word for the name of its file. */
  readonly kind: 'dip' | 'loss' | 'fault' | 'stuck' | 'nostart' | 'test' | 'manual';
  readonly title: string;
  readonly instructions: readonly Instruction[];
}

/** Faults, and a signal that they were seen to change. */
type Occasion = { readonly causes: readonly TimedSignal[]; readonly signal: TimedSignal };

export class Procedures {
  /** Sentences on the tests that this network gives no occasion for. */
  readonly missing: string[] = [];
  private readonly position: readonly boolean[];

  constructor(
    private readonly subject: Subject,
    private readonly sequences: readonly Sequence[],
  ) {
    this.position = firstPositionOf(subject.sequencing);
  }

  all(): Procedure[] {
    const { design, sequencing, signals } = this.subject;
    const { faultCount, causeCount, causeNode, supplyFault } = sequencing.site;
    const isAllowed = assumptionTest(design.specification);
    const faults = signals.inputs.slice(0, faultCount).filter((f) => isAllowed(new Set([f.name])));
    const isOfSupply = ({ index }: TimedSignal): boolean => supplyFault.includes(index!);
    const isInUse = ({ index }: TimedSignal): boolean => this.isInUse(causeNode[index!]);
    return [
      ...faults
        .filter(isOfSupply)
        .flatMap((fault) => [...(isInUse(fault) ? this.dip(fault) : []), this.loss(fault)]),
      ...faults.filter((fault) => !isOfSupply(fault)).map((fault) => this.fault(fault)),
      ...[false, true].flatMap((closes) => this.stuck(closes)),
      ...signals.settable
        .filter(({ role }) => role === 'failsToStart')
        .flatMap((signal) => this.failedStart(signal)),
      ...signals.inputs
        .slice(faultCount, causeCount)
        .filter(isInUse)
        .map((test) => this.underLoad(test)),
      this.manual(),
    ];
  }

  private dip(fault: TimedSignal): Procedure[] {
    const after = Math.floor(this.subject.sequencing.site.failDelay / 2);
    if (after === 0) return [];
    const words = `Interrupt ${this.nameOf(fault)} for ${formatSeconds(after)} s.`;
    const dip: Instruction = {
      words,
      set: [[fault, true]],
      then: { after, set: [[fault, false]] },
    };
    return [{ kind: 'dip', title: `Dip of ${this.nameOf(fault)}`, instructions: [dip] }];
  }

  private loss(fault: TimedSignal): Procedure {
    const name = this.nameOf(fault);
    const instructions = [
      setting(`Take ${name} away.`, [fault, true]),
      setting(`Bring ${name} back.`, [fault, false]),
    ];
    return { kind: 'loss', title: `Loss and return of ${name}`, instructions };
  }

  private fault(fault: TimedSignal): Procedure {
    const instructions = [this.raise([fault]), this.clear([fault])];
    return { kind: 'fault', title: `Fault of ${this.nameOf(fault)}`, instructions };
  }

  private stuck(closes: boolean): Procedure[] {
    const verb = closes ? 'close' : 'open';
    const test = `a switch that fails to ${verb}`;
    if (sizeOf(this.subject) > LARGEST_WITH_STUCK) {
      return this.lack(
        test,
        'the network is too large to work it out here. “leeway simulate --timed” can, with stuck_S',
      );
    }
    const occasion = this.occasionFor('command', closes);
    if (!occasion) return this.lack(test, `no sequence in this pack tells one to ${verb}`);
    const [stuck, name] = [this.settable('isStuck', occasion.signal), this.nameOf(occasion.signal)];
    const instructions = this.lockout(
      occasion,
      stuck,
      `Block ${name}, so that it cannot ${verb}.`,
      `Free ${name}`,
    );
    return [{ kind: 'stuck', title: `${name} fails to ${verb}, and is reset`, instructions }];
  }

  private failedStart(signal: TimedSignal): Procedure[] {
    const name = this.nameOf(signal);
    const occasion = this.occasionFor('run', true, signal.index);
    if (!occasion)
      return this.lack(`a failed start of ${name}`, 'no sequence in this pack starts it');
    const instructions = this.lockout(
      occasion,
      signal,
      `Keep ${name} from starting.`,
      `Let ${name} start again`,
    );
    return [{ kind: 'nostart', title: `${name} fails to start, and is reset`, instructions }];
  }

  private lockout(
    { causes }: Occasion,
    defect: TimedSignal,
    block: string,
    repair: string,
  ): Instruction[] {
    const reset = this.settable('reset');
    return [
      setting(block, [defect, true]),
      this.raise(causes),
      {
        ...setting(`${repair}, and press reset at once.`, [defect, false], [reset, true]),
        then: { after: RESET_PULSE, set: [[reset, false]] },
      },
      this.clear(causes),
    ];
  }

  private underLoad(test: TimedSignal): Procedure {
    const name = this.nameOf(test);
    const instructions = [
      setting(`Turn the test of ${name} on.`, [test, true]),
      setting(`Turn the test of ${name} off.`, [test, false]),
    ];
    return { kind: 'test', title: `Test under load, as if ${name} had failed`, instructions };
  }

  /** By hand it only opens, since nothing would check a closing. */
  private manual(): Procedure {
    const manual = this.settable('manual');
    const causes = this.occasionFor('command', false)?.causes;
    const hand = this.subject.signals.settable.findLast(
      ({ role, index }) => role === 'hand' && this.position[index!],
    );
    const instructions = [
      setting('Select manual.', [manual, true]),
      hand && setting(`Open ${this.nameOf(hand)} by hand.`, [hand, false]),
      causes && this.raise(causes),
      setting('Select automatic.', [manual, false]),
      causes && this.clear(causes),
    ].filter((instruction) => instruction !== undefined);
    return { kind: 'manual', title: 'Manual, and back to automatic', instructions };
  }

  private raise(causes: readonly TimedSignal[]): Instruction {
    const words = `Signal a fault of ${this.nameOf(...causes)}.`;
    return { words, set: causes.map((cause) => [cause, true]) };
  }

  private clear(causes: readonly TimedSignal[]): Instruction {
    const words = `Clear the fault of ${this.nameOf(...causes)}.`;
    return { words, set: causes.map((cause) => [cause, false]) };
  }

  /** The first set of faults under which such a signal takes the value. */
  private occasionFor(role: Role, value: boolean, index?: number): Occasion | undefined {
    for (const { causes, there } of this.sequences) {
      const seen = there.observations.find(
        ({ signal, ...change }) =>
          signal.role === role &&
          change.value === value &&
          (index ?? signal.index) === signal.index,
      );
      if (seen) return { causes, signal: seen.signal };
    }
    return undefined;
  }

  private isInUse(supply: number): boolean {
    const { hasFixedLoad, tiedTo, edgeFrom, edgeTo } = this.subject.sequencing.site;
    const isAtSupply = (edge: number): boolean =>
      tiedTo[edgeFrom[edge]] === supply || tiedTo[edgeTo[edge]] === supply;
    return hasFixedLoad[supply] || this.position.some((closed, edge) => closed && isAtSupply(edge));
  }

  private settable(role: Role, like?: TimedSignal): TimedSignal {
    return this.subject.signals.settable.find((s) => s.role === role && s.index === like?.index)!;
  }

  private nameOf(...signals: TimedSignal[]): string {
    return shortList(signals.map((signal) => this.subject.names.of(signal)));
  }

  private lack(test: string, reason: string): [] {
    this.missing.push(`There is no test of ${test}: ${reason}.`);
    return [];
  }
}

function setting(words: string, ...set: Setting[]): Instruction {
  return { words, set };
}
