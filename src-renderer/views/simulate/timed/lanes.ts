import { groupBy, range } from '../../../../src-core/base/collections';
import type { ElementKey } from '../../../../src-core/specification/elements';
import { EVENT_WORDS, subjectOf, type Lever } from '../../../workspace/timed/actions';
import { describeDuration } from '../../../workspace/timed/durations';
import { isMomentary, type Events } from '../../../workspace/timed/event-edits';
import { ascending, type Probe, type Recording } from '../../../workspace/timed/recording';
import {
  describeSpell,
  generatorState,
  switchState,
  type GeneratorState,
  type LoadOutages,
  type SwitchState,
} from '../../../workspace/timed/states';
import { partOfCause, type Part, type Parts } from '../../../workspace/timed/timed-view';

export type SpanInk = 'accent' | 'good' | 'warn' | 'bad' | 'wire';

export interface Span {
  readonly from: number;
  readonly to: number;
  readonly state: string;
  /** Written in it, longest first: the first that fits. */
  readonly texts: readonly string[];
  readonly ink: SpanInk;
}

export interface TimedLane {
  readonly label: string;
  readonly elements: readonly ElementKey[];
  /** In order of time. */
  readonly spans: readonly Span[];
  /** Its state outside the spans. */
  readonly otherwise: string;
  /** Those that can be dragged in it. */
  readonly events?: Events;
  /** Of a load: how long it may be dark. */
  readonly most?: number;
}

/** A state, with the ink of its span. Without one it has no span. */
type Reading = readonly [state: string, ink?: SpanInk];

const INKS: Partial<Record<SwitchState | GeneratorState, SpanInk>> = {
  closed: 'wire',
  opening: 'accent',
  closing: 'accent',
  starting: 'accent',
  running: 'good',
  'cooling down': 'wire',
  faulty: 'bad',
  'locked out': 'bad',
};

interface Run {
  readonly recording: Recording;
  readonly parts: Parts;
  readonly levers: ReadonlyMap<string, Lever>;
  readonly outages: readonly LoadOutages[];
}

/** Unless all are asked for, only the rows in which something happens. */
export function timedLanesOf(run: Run, showsAll: boolean): { title: string; lanes: TimedLane[] }[] {
  const { recording, parts, outages } = run;
  const { site } = recording.sequencing;
  const isShown = ({ spans }: TimedLane): boolean =>
    showsAll || spans.some(({ from, to }) => from > 0 || to < recording.end);
  const standbys = range(site.supplyCount).filter((supply) => site.isStandby[supply]);
  const groups = {
    Events: eventLanes(run),
    Generators: standbys.map((supply) => generatorLane(run, supply)).filter(isShown),
    Loads: outages
      .filter(({ spells }) => showsAll || spells.length > 0)
      .map((outage) => loadLane(outage, parts)),
    Switches: range(site.switchCount)
      .map((edge) => switchLane(run, edge))
      .filter(isShown),
    Sequencer: sequencerLanes(run).filter(({ spans }) => spans.length > 0),
  };
  return Object.entries(groups).flatMap(([title, lanes]) => (lanes.length ? { title, lanes } : []));
}

function laneOf(part: Part, spans: Span[], otherwise: string): TimedLane {
  return { label: part.name, elements: [part.key], spans, otherwise };
}

/** `read` may change only when one of the probes does. */
function spansOf(
  recording: Recording,
  probes: readonly (readonly [Probe, number?])[],
  read: (time: number) => Reading,
): Span[] {
  const flips = probes.flatMap(([probe, index]) => recording.track(probe, index));
  const starts = ascending([0, ...flips.filter((time) => time > 0)])
    .map((from) => ({ from, reading: read(from) }))
    .filter(({ reading }, index, all) => reading[0] !== all[index - 1]?.reading[0]);
  return starts.flatMap(({ from, reading: [state, ink] }, index) => {
    const to = starts.at(index + 1)?.from;
    const length = to !== undefined && from > 0 ? describeDuration(to - from) : undefined;
    const texts = length ? [`${state} · ${length}`, state, length] : [state];
    return ink ? { from, to: to ?? recording.end, state, texts, ink } : [];
  });
}

function eventLanes({ recording, levers }: Run): TimedLane[] {
  const bySignal = groupBy(recording.events, ({ signal }) => signal);
  // In the order of the project, so that a row stays in its place when its events move.
  return [...levers.values()].flatMap((lever) => {
    const { name, type, role, index, part } = lever;
    const events = bySignal.get(name);
    if (!events) return [];
    const { state } = EVENT_WORDS[type];
    const probe = role as Probe;
    const ink =
      type === 'fault' ? 'bad' : type === 'stuck' || type === 'nostart' ? 'warn' : 'accent';
    const spans = isMomentary(name)
      ? []
      : spansOf(recording, [[probe, index]], (time) =>
          recording.at(time, probe, index) ? [state, ink] : [''],
        );
    const label = part ? `${subjectOf(lever)}: ${state}` : subjectOf(lever);
    return { label, elements: part ? [part.key] : [], spans, otherwise: '', events };
  });
}

function loadLane({ load, spells, most }: LoadOutages, { nodes }: Parts): TimedLane {
  const spans = spells.map((spell): Span => {
    const { from, to, isBreach } = spell;
    const length = describeSpell(spell);
    const dark = spell.length === Infinity ? length : `dark · ${length}`;
    const limit = most === undefined ? '' : describeDuration(most);
    const against = limit ? [`${dark}, ${isBreach ? 'over' : 'within'} ${limit}`] : [];
    const texts = [...against, dark, length];
    return { from, to, state: 'dark', texts, ink: isBreach ? 'bad' : 'warn' };
  });
  return { ...laneOf(nodes[load], spans, 'live'), most };
}

function generatorLane({ recording, parts }: Run, supply: number): TimedLane {
  const own = (['run', 'ready', 'isCooling', 'isSupplyLocked'] as const).map(
    (probe) => [probe, supply] as const,
  );
  const fault = recording.sequencing.site.supplyFault[supply];
  const spans = spansOf(recording, [...own, ['raised', fault]], (time) => {
    const state = generatorState(recording, time, supply);
    return [state, INKS[state]];
  });
  return laneOf(parts.nodes[supply], spans, 'stopped');
}

function switchLane({ recording, parts }: Run, edge: number): TimedLane {
  const probes = (['position', 'command', 'isSwitchLocked'] as const).map(
    (probe) => [probe, edge] as const,
  );
  const spans = spansOf(recording, probes, (time) => {
    const state = switchState(recording, time, edge);
    const position = recording.at(time, 'position', edge) ? 'closed' : 'open';
    return [state === 'locked out' ? `${position}, ${state}` : state, INKS[state]];
  });
  return laneOf(parts.switches[edge], spans, 'open');
}

/** The delays for which a fault or its end does not count yet, and the alarm. */
function sequencerLanes({ recording, parts }: Run): TimedLane[] {
  const delays = range(recording.sequencing.site.causeCount).map((cause) => {
    const probes = (['raised', 'counts', 'isGivenUp'] as const).map((p) => [p, cause] as const);
    const spans = spansOf(recording, probes, (time) => {
      const [isRaised, counts, isGivenUp] = probes.map(([p]) => recording.at(time, p, cause));
      if (isGivenUp) return ['test given up', 'warn'];
      return isRaised === counts ? [''] : [isRaised ? 'fail delay' : 'return delay', 'accent'];
    });
    const part = partOfCause(parts, cause);
    return { ...laneOf(part, spans, ''), label: `Waits for ${part.name}` };
  });
  const alarms = spansOf(recording, [['alarm']], (time) =>
    recording.at(time, 'alarm') ? ['raised', 'bad'] : [''],
  );
  return [{ label: 'Alarm', elements: [], spans: alarms, otherwise: '' }, ...delays];
}
