// The promises that hold whatever the timing. Which faults count is taken from the sequencer here;
// `Stopwatch` checks that against the clock. Each check throws `BrokenPromise`.
import { otherEnd } from '../../specification/network/topology';
import type { Sequencer } from '../definition/memory';
import { dangerOfClosing } from './hazards';
import { BrokenPromise, type Observer } from './observer';

/** What a scan may change, and whether it sees `reset` rise. */
export interface Before {
  readonly command: readonly boolean[];
  readonly run: readonly boolean[];
  readonly isSwitchLocked: readonly boolean[];
  readonly isSupplyLocked: readonly boolean[];
  readonly isReset: boolean;
}

export function beforeScan(s: Sequencer): Before {
  return {
    command: (s.isStarted && !s.wasManual ? s.command : s.position).slice(),
    run: s.run.slice(),
    isSwitchLocked: s.isSwitchLocked.slice(),
    isSupplyLocked: s.isSupplyLocked.slice(),
    isReset: s.reset && !s.wasReset,
  };
}

/** `isClosing` marks the open switches that an earlier command may yet close. */
export function checkScan(
  observer: Observer,
  s: Sequencer,
  before: Before,
  isClosing: readonly boolean[],
): void {
  const { switches, standbys } = observer;
  checkLockouts(observer, s, before);
  for (const supply of standbys) {
    if (before.run[supply] && !s.run[supply] && observer.isConnected(supply, s.position)) {
      throw new BrokenPromise(`stops ${observer.nodeName(supply)} before its switch is open`);
    }
  }
  const astray = switches.filter((edge) => s.command[edge] !== s.position[edge]);
  if (astray.length === 0) return;
  if (s.manual) throw new BrokenPromise(`drives ${observer.switchName(astray[0])} under manual`);
  const fresh = astray.filter((edge) => s.command[edge] !== before.command[edge]);
  const closing = fresh.filter((edge) => s.command[edge]);
  if (closing.length > 0) checkClosing(observer, s, closing, isClosing);
  if (closing.length < fresh.length && observer.isUnhindered(s, s.counts)) {
    checkOpening(observer, s, fresh);
  }
}

/** Nothing moves, and no timer runs but that of the turn. */
export function checkRest(observer: Observer, s: Sequencer): void {
  if (s.manual) return;
  const { switches, standbys, site } = observer;
  const astray = switches.find((e) => s.command[e] !== s.position[e] && !s.isSwitchLocked[e]);
  if (astray !== undefined)
    throw new BrokenPromise(`never locks ${observer.switchName(astray)} out`);
  const isMissed = (cause: number): boolean =>
    s.counts[cause] !== s.raised[cause] && (cause < site.faultCount || s.counts[cause]);
  if (s.counts.some((_, cause) => isMissed(cause))) throw new BrokenPromise('misses a fault');
  for (const supply of standbys) {
    const isInUse = observer.isConnected(supply, s.position) || observer.zones.get(supply)!.hasLoad;
    if (s.run[supply] && !isInUse && s.coolTimer[supply] < 0) {
      throw new BrokenPromise(`leaves ${observer.nodeName(supply)} running idle`);
    }
  }
  if (observer.isUnhindered(s, s.counts)) checkArrival(observer, s);
}

function checkLockouts(observer: Observer, s: Sequencer, before: Before): void {
  const isLifted = (was: readonly boolean[], is: readonly boolean[]): boolean =>
    was.some((isLocked, index) => isLocked && !is[index]);
  const liftsAny =
    isLifted(before.isSwitchLocked, s.isSwitchLocked) ||
    isLifted(before.isSupplyLocked, s.isSupplyLocked);
  if (liftsAny && !before.isReset) throw new BrokenPromise('lifts a lockout without a reset');
  if (s.alarm !== (s.isSwitchLocked.includes(true) || s.isSupplyLocked.includes(true))) {
    throw new BrokenPromise('has an alarm that does not match its lockouts');
  }
  const driven = observer.switches.find((edge) => s.isSwitchLocked[edge] && s.command[edge]);
  if (driven !== undefined && !s.manual) {
    throw new BrokenPromise(`closes ${observer.switchName(driven)}, which is locked out`);
  }
}

function checkClosing(
  observer: Observer,
  s: Sequencer,
  closing: readonly number[],
  isClosing: readonly boolean[],
): void {
  const { switches, standbys, topology } = observer;
  const late = switches.find((e) => s.position[e] && !s.command[e] && !s.isSwitchLocked[e]);
  const mayBeClosed = switches.map(
    (edge) => s.position[edge] || isClosing[edge] || (s.command[edge] && !closing.includes(edge)),
  );
  const stopped = standbys.filter((supply) => !s.ready[supply] || s.isSupplyLocked[supply]);
  const [before, faults] = [observer.positionOf(mayBeClosed), observer.faultsIn(s.counts)];
  const danger =
    late === undefined
      ? dangerOfClosing(topology, before, closing, faults, stopped)
      : `should wait until ${observer.switchName(late)} is open`;
  if (!danger) return;
  const names = closing.map((edge) => observer.switchName(edge)).join(' and ');
  throw new BrokenPromise(`closes ${names}, which ${danger}`);
}

function checkOpening(observer: Observer, s: Sequencer, moved: readonly number[]): void {
  const target = targetOf(observer, s);
  const opening = moved.filter((e) => !s.command[e] && !observer.isAtStoppedStandby(s, e));
  const needless = opening.find((edge) => target[edge]);
  if (needless !== undefined) {
    throw new BrokenPromise(`opens ${observer.switchName(needless)} needlessly`);
  }
  const [now, next] = [observer.reach(s.position, s.counts), observer.reach(target, s.told)];
  for (const load of observer.loads) {
    const isFed = now.intact[load] && observer.isReady(s, now.sources[load]);
    if (!isFed || !next.intact[load] || observer.isReady(s, next.sources[load])) continue;
    for (let node = load; now.arrivals[node] >= 0;) {
      if (opening.includes(now.arrivals[node])) {
        const [name, supply] = [load, next.sources[load]].map((one) => observer.nodeName(one));
        throw new BrokenPromise(`drops ${name} before ${supply} is ready`);
      }
      node = otherEnd(observer.topology.edges[now.arrivals[node]], node);
    }
  }
}

function checkArrival(observer: Observer, s: Sequencer): void {
  const target = targetOf(observer, s);
  const astray = observer.switches.find(
    (edge) => s.position[edge] !== target[edge] && !mayStayOpen(observer, s, target, edge),
  );
  if (astray !== undefined) {
    throw new BrokenPromise(`leaves ${observer.switchName(astray)} out of position`);
  }
  const faults = s.counts.map((counts, cause) => counts && cause < observer.site.faultCount);
  if (!s.counts.includes(true, observer.site.faultCount) || observer.site.turnTime > 0) return;
  if (observer.darkCriticalLoads(s, s.counts) > observer.darkCriticalLoads(s, faults)) {
    throw new BrokenPromise('goes on with a test that leaves a critical load dark');
  }
}

/** Behind a faulty supply without a switch of its own, a closing feeds nothing and may do harm. */
function mayStayOpen(
  observer: Observer,
  s: Sequencer,
  target: readonly boolean[],
  edge: number,
): boolean {
  const { sources, intact } = observer.reach(target, s.told);
  const { from, to } = observer.topology.edges[edge];
  return target[edge] && [from, to].some((end) => sources[end] >= 0 && !intact[sources[end]]);
}

function targetOf(observer: Observer, s: Sequencer): readonly boolean[] {
  const asked = observer.askedUnder(s, s.counts);
  if (asked.some((isAsked, fault) => isAsked !== s.told[fault])) {
    throw new BrokenPromise('tells the controller of other faults than those that count');
  }
  return observer.sequencing.answer(s.state, asked).target;
}
