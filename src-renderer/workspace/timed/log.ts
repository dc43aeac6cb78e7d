// What happened in a timed run, in plain sentences.
import { groupBy } from '../../../src-core/base/collections';
import { someOf } from '../../../src-core/base/words';
import type { ElementKey } from '../../../src-core/specification/elements';
import type { Tone } from '../../ui/icon';
import { describeDuration } from './durations';
import { ascending, type Flip, type Recording, type Track } from './recording';
import type { LoadOutages } from './states';
import { partOfCause, type Part, type Parts } from './timed-view';

const FALLBACK_WORDS =
  'The controller is not made for these faults together, so the fallback chooses the positions.';

export interface LogLine {
  readonly text: string;
  readonly tone: Tone;
  readonly elements: readonly ElementKey[];
}

export interface LogEntry {
  readonly time: number;
  readonly lines: readonly LogLine[];
}

interface Statement {
  readonly time: number;
  readonly part?: Part;
  /** `%` stands for the names, and `[is|are]` for the form that fits their number. */
  readonly pattern: string;
  readonly tone: Tone;
}

type Wording = readonly [part: Part | undefined, pattern: string, tone?: Tone] | undefined;

/** One entry for each time at which something happens. Parts that do the same share a sentence. */
export function logOf(
  recording: Recording,
  parts: Parts,
  outages: readonly LoadOutages[],
  fallback: Track,
): LogEntry[] {
  const statements = recording.flips.flatMap((flip): Statement[] => {
    const [part, pattern, tone = 'neutral'] = wordingOf(flip, recording, parts) ?? [];
    return pattern ? [{ time: flip.time, part, pattern, tone }] : [];
  });
  const handovers = fallback.map((time, index): Statement =>
    index % 2 === 0
      ? { time, pattern: FALLBACK_WORDS, tone: 'warn' }
      : { time, pattern: 'The controller is in charge again.', tone: 'neutral' },
  );
  const byTime = groupBy(
    [...statements, ...handovers, ...breaches(outages, parts)],
    ({ time }) => time,
  );
  return ascending(byTime.keys()).map((time) => ({
    time,
    lines: [...groupBy(byTime.get(time)!, ({ pattern }) => pattern).values()].map(lineOf),
  }));
}

function lineOf(alike: readonly Statement[]): LogLine {
  const [{ pattern, tone }] = alike;
  const parts = alike.flatMap(({ part }) => part ?? []);
  const text = pattern
    .replace(/\[(\w*)\|(\w*)\]/g, parts.length > 1 ? '$2' : '$1')
    .replace(/(\d) (s|min|h)\b/g, '$1\u00a0$2')
    .replace('%', () => someOf(parts.map(({ name }) => name)));
  return { text, tone, elements: parts.map(({ key }) => key) };
}

function breaches(outages: readonly LoadOutages[], { nodes }: Parts): Statement[] {
  return outages.flatMap(({ load, spells, most }) =>
    spells
      .filter(({ isBreach }) => isBreach)
      .map(({ from, to }) => ({
        time: Math.min(from + most!, to),
        part: nodes[load],
        pattern: `% [stays|stay] dark for longer than the ${describeDuration(most!)} allowed.`,
        tone: 'bad',
      })),
  );
}

function wordingOf(flip: Flip, recording: Recording, parts: Parts): Wording {
  const { time, probe, index, value } = flip;
  const { site } = recording.sequencing;
  const [node, edge] = [parts.nodes[index], parts.switches[index]];
  switch (probe) {
    case 'raised':
    case 'counts':
    case 'isGivenUp':
      return causeWording(flip, recording, partOfCause(parts, index));
    case 'told':
      return undefined;
    case 'isStuck':
      return value ? [edge, '% [sticks|stick].', 'warn'] : [edge, '% [is|are] free again.'];
    case 'failsToStart':
      return value ? [node, '% will not start.', 'warn'] : [node, '% can start again.'];
    case 'manual':
      return [undefined, value ? 'Manual: the sequencer moves nothing.' : 'Back to automatic.'];
    case 'reset':
      return value ? [undefined, 'Reset is pressed.'] : undefined;
    case 'alarm':
      return value ? [undefined, 'The alarm is raised.', 'bad'] : [undefined, 'The alarm ends.'];
    case 'position':
      return [edge, `% [is|are] ${value ? 'closed' : 'open'}.`];
    case 'command':
      if (value === recording.at(time, 'position', index)) return undefined;
      return [edge, `% [is|are] told to ${value ? 'close' : 'open'}.`];
    case 'run':
      return [node, value ? '% [is|are] told to start.' : '% [is|are] stopped.'];
    case 'ready':
      return value ? [node, '% [is|are] ready.'] : undefined;
    case 'isCooling': {
      const length = describeDuration(site.coolDown[index]);
      if (value) return [node, `% [is|are] no longer needed, and [cools|cool] down for ${length}.`];
      return recording.at(time, 'run', index) ? [node, '% [is|are] kept running.'] : undefined;
    }
    case 'isSwitchLocked':
      return lockoutWording(edge, value, 'followed', site.switchTimeout);
    case 'isSupplyLocked':
      return lockoutWording(node, value, 'started', site.startTimeout[index]);
    case 'isLive': {
      if (index < site.firstLoad) return undefined;
      if (!value) return [node, '% [goes|go] dark.', 'warn'];
      const length = describeDuration(time - recording.since(time, 'isLive', index));
      return [node, `% [is|are] live after ${length} in the dark.`, 'good'];
    }
  }
}

function lockoutWording(part: Part, isLocked: boolean, deed: string, timeout: number): Wording {
  if (!isLocked) return [part, '% [is|are] no longer locked out.'];
  const cause = `[has|have] not ${deed} within ${describeDuration(timeout)}`;
  return [part, `% ${cause}, and [is|are] locked out.`, 'bad'];
}

function causeWording(flip: Flip, recording: Recording, part: Part): Wording {
  const { time, probe, index, value } = flip;
  const { site } = recording.sequencing;
  const isTest = index >= site.faultCount;
  const lasted = time - recording.since(time, 'raised', index);
  const length = describeDuration(lasted);
  if (probe === 'isGivenUp') {
    const pattern = 'The [test|tests] of % [is|are] given up, to feed a critical load.';
    return value ? [part, pattern, 'warn'] : undefined;
  }
  if (probe === 'raised') {
    if (isTest) return [part, `The [test|tests] of % ${value ? '[begins|begin]' : '[ends|end]'}.`];
    if (value) return [part, '% [fails|fail].', 'bad'];
    if (recording.at(time - 1, 'counts', index)) return [part, '% [is|are] healthy again.'];
    return [part, `% [is|are] back after a dip of ${length}, too short to count.`];
  }
  const hasWaited = recording.at(time - 1, 'raised', index) === value;
  if (value) {
    const pattern = `% [has|have] been ${isTest ? 'under test' : 'faulty'} for the fail delay of ${length}.`;
    return hasWaited ? [part, pattern] : undefined;
  }
  if (recording.at(time, 'isGivenUp', index) || site.returnDelay === 0) return undefined;
  return hasWaited && lasted >= site.returnDelay
    ? [part, `The return delay of ${length} is over for %.`]
    : [part, 'The return delay of % is cut short, to feed a critical load.'];
}
