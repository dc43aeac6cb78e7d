import { range, sum } from '../../../base/collections';
import { Plant } from '../../../sequencer/definition/memory';
import type { Site } from '../../../sequencer/definition/site';
import { sequencerOf, type Sequencing } from '../../../sequencer/sequencing';
import { timedSignalsOf, type TimedSignal } from '../../../sequencer/signals';
import type { Design } from '../design';
import { Vocabulary, type Named } from '../languages/vocabulary';
import { identifiersFor, stemsOf, type NameRules } from '../names';
import { commentText } from '../text';
import type { Code } from '../translation/code';
import { memoryLayout, siteLayout } from '../translation/layout';
import { readCode } from '../translation/read';
import { Source } from '../translation/source';

const DEFINITION = import.meta.glob<string>('../../../sequencer/definition/*.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const PLANT_ENTRIES = [
  'startPlant',
  'advancePlant',
  'senseReadiness',
  'followCommands',
  'findLive',
];

export type Port = TimedSignal & Named;

/** The signals of a sequencer, under the names that one language allows. */
export interface Ports {
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
  /** The identifiers of the controller's inputs by fault, and of its outputs by switch. */
  readonly faults: readonly string[];
  readonly switches: readonly string[];
}

/** What the export of a sequencer is made from, in any language. */
export class Subject {
  /** Such as `main_tie_main` and `MainTieMain`. */
  readonly snake: string;
  readonly pascal: string;
  /** Whether its numbers need 64 bits. */
  readonly isWide: boolean;
  private readonly source = new Source(DEFINITION);

  constructor(
    readonly design: Design,
    readonly sequencing: Sequencing,
  ) {
    ({ snake: this.snake, pascal: this.pascal } = stemsOf(design.specification));
    this.isWide = largestTotalOf(sequencing.site) >= 2 ** 31;
  }

  sequencer(): Code {
    return this.read(['scan'], 'Sequencer', sequencerOf(this.sequencing));
  }

  plant(): Code {
    return this.read(PLANT_ENTRIES, 'Plant', new Plant(this.sequencing.site));
  }

  /** `rules` are those by which the controller's own export names its signals. */
  ports(rules: NameRules): Ports {
    const { topology } = this.sequencing;
    const { inputs, outputs } = timedSignalsOf(topology);
    const signals = [...inputs, ...outputs];
    const requests = signals.map(
      ({ name }, at) => [name, at < inputs.length ? 'in' : 'out'] as const,
    );
    const ports = identifiersFor(requests, rules).map((identifier, at) => {
      const { name } = signals[at];
      const remark = identifier === name ? undefined : commentText(`The signal "${name}"`);
      return { ...signals[at], identifier, remark };
    });
    // No variable of a step begins as a network's signals do, so none can displace them.
    const step = new Vocabulary(this.design, { initial: 0, states: [] }, rules);
    return {
      inputs: ports.slice(0, inputs.length),
      outputs: ports.slice(inputs.length),
      faults: topology.fallible.map(({ input }) => step.signal(input)),
      switches: topology.edges.flatMap(({ output }) => (output ? step.signal(output) : [])),
    };
  }

  private read(entries: readonly string[], className: string, fresh: object): Code {
    const { source, sequencing } = this;
    const memory = memoryLayout(source, className, fresh);
    return readCode(source, entries, { memory, site: siteLayout(source, sequencing.site) });
  }
}

/** The definition adds up demands, the weights of a gate, and a node count for each dark load. */
function largestTotalOf(site: Site): number {
  const { demand, nodeCount, gateCount, firstTerm, termWeight, gateBound } = site;
  const gates = range(gateCount).map((gate) =>
    sum([gateBound[gate], ...termWeight.slice(firstTerm[gate], firstTerm[gate + 1])].map(Math.abs)),
  );
  return gates.reduce((a, b) => Math.max(a, b), Math.max(sum(demand), nodeCount ** 2));
}
