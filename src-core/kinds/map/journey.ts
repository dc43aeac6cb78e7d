import { unique } from '../../base/collections';
import type { Step, Trace } from '../../controller/simulation/simulator';
import type { MapProject } from './schema';
import { atSignal } from './signals';

const TRAIL_ROOMS = 6;

/** Where the robot is in one step, and what it has behind it. All are ids of rooms. */
export interface Journey {
  /** Absent if no output is on, as when the fallback runs in the first step. */
  readonly room?: string;
  /** The last few rooms, oldest first and ending in `room`. A wait adds none. */
  readonly trail: readonly string[];
  /** The rooms whose keys it has fetched. */
  readonly keys: readonly string[];
  readonly nextStop?: string;
}

export function roomIn({ outputs }: Pick<Step, 'outputs'>): string | undefined {
  const prefix = atSignal('');
  return [...outputs].find((signal) => signal.startsWith(prefix))?.slice(prefix.length);
}

export function journeyAt(project: MapProject, trace: Trace, cursor: number): Journey {
  const isFetched = (room: string): boolean => {
    const signal = atSignal(room);
    const visit = trace.findIndex(({ outputs }) => outputs.has(signal));
    return visit >= 0 && visit <= cursor;
  };
  return {
    room: roomIn(trace[cursor]),
    trail: trailTo(trace, cursor),
    keys: unique(project.rooms.flatMap((room) => room.keyFrom ?? [])).filter(isFetched),
    nextStop: nextStopOf(project.tour ?? [], trace, cursor),
  };
}

function trailTo(trace: Trace, cursor: number): string[] {
  const trail: string[] = [];
  for (let step = cursor; step >= 0 && trail.length < TRAIL_ROOMS; step--) {
    const room = roomIn(trace[step]);
    if (room !== undefined && room !== trail[0]) trail.unshift(room);
  }
  return trail;
}

/** A tour may be joined at any stop, so before the first one the trace itself must tell. */
function nextStopOf(tour: readonly string[], trace: Trace, cursor: number): string | undefined {
  if (tour.length === 0) return undefined;
  const positionIn = (step: Step): number => tour.indexOf(roomIn(step) ?? '');
  for (let step = cursor; step >= 0; step--) {
    const position = positionIn(trace[step]);
    if (position >= 0) return tour[(position + 1) % tour.length];
  }
  const first = trace.find((step) => positionIn(step) >= 0);
  return first ? roomIn(first) : tour[0];
}
