// What the flags of a recording mean for a switch, a generator and a load.
import { range } from '../../../src-core/base/collections';
import { describeDuration } from './durations';
import { ascending, type Recording } from './recording';

export type SwitchState = 'open' | 'closed' | 'opening' | 'closing' | 'locked out';
export type GeneratorState =
  'stopped' | 'starting' | 'running' | 'cooling down' | 'locked out' | 'faulty';

export function switchState(recording: Recording, time: number, edge: number): SwitchState {
  if (recording.at(time, 'isSwitchLocked', edge)) return 'locked out';
  const isClosed = recording.at(time, 'position', edge);
  if (isClosed === recording.at(time, 'command', edge)) return isClosed ? 'closed' : 'open';
  return isClosed ? 'opening' : 'closing';
}

export function generatorState(recording: Recording, time: number, supply: number): GeneratorState {
  const fault = recording.sequencing.site.supplyFault[supply];
  if (recording.at(time, 'isSupplyLocked', supply)) return 'locked out';
  if (recording.at(time, 'raised', fault)) return 'faulty';
  if (recording.at(time, 'ready', supply)) {
    return recording.at(time, 'isCooling', supply) ? 'cooling down' : 'running';
  }
  return recording.at(time, 'run', supply) ? 'starting' : 'stopped';
}

export interface Spell {
  readonly from: number;
  /** The end of the run, if the load is still dark then. */
  readonly to: number;
  readonly isUnended: boolean;
  /** Infinity if the load stays dark for good. */
  readonly length: number;
  readonly isBreach: boolean;
}

export function describeSpell({ length, isUnended }: Spell): string {
  if (length === Infinity) return 'stays dark';
  return `${isUnended ? 'at least ' : ''}${describeDuration(length)}`;
}

/** When the load at this node is dark. */
export function darkSpellsOf(recording: Recording, load: number): Spell[] {
  const most = recording.sequencing.maxOutages.get(load) ?? Infinity;
  const edges = [0, ...recording.track('isLive', load).map((time) => Math.max(0, time))];
  return range(Math.ceil(edges.length / 2)).flatMap((index) => {
    const [from, next] = [edges[2 * index], edges.at(2 * index + 1)];
    const [to, isUnended] = [next ?? recording.end, next === undefined];
    const length = isUnended && recording.isAtRest ? Infinity : to - from;
    return length > 0 ? { from, to, isUnended, length, isBreach: length > most } : [];
  });
}

/** The times at which the fallback takes over from the controller and, in turn, hands back. */
export function fallbackTrackOf(
  recording: Recording,
  isAllowed: (inputs: readonly string[]) => boolean,
): number[] {
  const { fallible } = recording.sequencing.topology;
  const track: number[] = [];
  for (const time of ascending(fallible.flatMap((_, fault) => recording.track('told', fault)))) {
    const told = fallible.filter((_, fault) => recording.at(time, 'told', fault));
    if (isAllowed(told.map(({ input }) => input)) === (track.length % 2 === 1)) track.push(time);
  }
  return track;
}

export interface LoadOutages {
  readonly load: number;
  readonly spells: readonly Spell[];
  readonly longest: Spell | undefined;
  readonly most: number | undefined;
}

/** For each load, in the order of the project. */
export function outagesIn(recording: Recording): LoadOutages[] {
  const { site, maxOutages } = recording.sequencing;
  return range(site.nodeCount)
    .slice(site.firstLoad)
    .map((load) => {
      const spells = darkSpellsOf(recording, load);
      const longest = spells.reduce<Spell | undefined>(
        (best, spell) => (best && best.length >= spell.length ? best : spell),
        undefined,
      );
      return { load, spells, longest, most: maxOutages.get(load) };
    });
}

/** Breaches first, then the other loads that have a limit. */
export function byConcern(one: LoadOutages, other: LoadOutages): number {
  const rankOf = ({ longest, most }: LoadOutages): number =>
    longest?.isBreach ? 0 : most === undefined ? 2 : 1;
  return rankOf(one) - rankOf(other);
}
