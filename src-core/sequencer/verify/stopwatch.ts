// The promises about time, on a clock of its own.
import { range } from '../../base/collections';
import type { Sequencer } from '../definition/memory';
import { scan } from '../definition/scan';
import { NONE } from '../definition/site';
import { BrokenPromise, type Observer } from './observer';
import { beforeScan, checkScan, type Before } from './promises';

const LONG_AGO = -Infinity;

export class Stopwatch {
  private now = 0;
  private lastOpened = LONG_AGO;
  /** As of the scan before. */
  private readonly raised: boolean[];
  private readonly counts: boolean[];
  private readonly position: boolean[] = [];
  /** When each cause last changed, each switch last followed, and each generator was last in use. */
  private readonly changed: number[];
  private readonly followed: number[];
  private readonly connected: number[];

  constructor(private readonly observer: Observer) {
    const { causeCount, switchCount, supplyCount } = observer.site;
    const filled = <T>(length: number, value: T): T[] => range(length).map(() => value);
    this.raised = filled(causeCount, false);
    this.counts = filled(causeCount, false);
    this.changed = filled(causeCount, LONG_AGO);
    this.followed = filled(switchCount, 0);
    this.connected = filled(supplyCount, LONG_AGO);
  }

  /** Runs one scan, and checks every promise on it. */
  scan(s: Sequencer, elapsed: number): void {
    const before = beforeScan(s);
    this.now += elapsed;
    scan(s, elapsed);
    checkScan(this.observer, s, before, []);
    this.checkCauses(s);
    this.checkSwitches(s, before);
    this.checkGenerators(s, before);
  }

  private checkCauses(s: Sequencer): void {
    const { site } = this.observer;
    const early: number[] = [];
    for (let cause = 0; cause < site.causeCount; cause++) {
      const [isRaised, counts, counted] = [s.raised[cause], s.counts[cause], this.counts[cause]];
      if (isRaised !== this.raised[cause]) this.changed[cause] = this.now;
      const isSupply = site.causeNode[cause] !== NONE && site.causeNode[cause] < site.supplyCount;
      const delay = isRaised ? Number(isSupply) * site.failDelay : site.returnDelay;
      const isDue = this.now - this.changed[cause] >= delay;
      if (counts && !counted && !(isRaised && isDue)) throw new BrokenPromise('acts on a dip');
      if (isDue && counts !== isRaised && (cause < site.faultCount || counts)) {
        throw new BrokenPromise('counts a fault for the wrong time');
      }
      if (counted && !counts && (isRaised || !isDue)) early.push(cause);
      this.raised[cause] = isRaised;
      this.counts[cause] = counts;
    }
    if (early.length > 0) this.checkEarlyEnd(s, early);
  }

  private checkEarlyEnd(s: Sequencer, early: readonly number[]): void {
    const { observer } = this;
    const { isCritical, turnTime } = observer.site;
    const counts = s.counts.map((doesCount, cause) => doesCount || early.includes(cause));
    if (!observer.isUnhindered(s, counts) || turnTime > 0) return;
    const { intact, sources } = observer.reach(s.position, counts);
    const isDark = (load: number): boolean =>
      !intact[load] || (observer.zones.has(sources[load]) && !s.ready[sources[load]]);
    if (observer.loads.some((load) => isCritical[load] && isDark(load))) return;
    if (observer.darkCriticalLoads(s, counts) > 0) return;
    throw new BrokenPromise('ends a wait or a test although no critical load is dark');
  }

  private checkSwitches(s: Sequencer, before: Before): void {
    const { now, observer } = this;
    const { switchTimeout, deadTime } = observer.site;
    const refuse = (edge: number, deed: string): never => {
      throw new BrokenPromise(deed.replace('_', observer.switchName(edge)));
    };
    if (this.position.some((wasClosed, edge) => wasClosed && !s.position[edge])) {
      this.lastOpened = now;
    }
    for (const edge of observer.switches) {
      const isLocked = s.isSwitchLocked[edge];
      const isEarly = now - this.followed[edge] < switchTimeout;
      if (isLocked && !before.isSwitchLocked[edge] && isEarly) refuse(edge, 'locks _ out too soon');
      const hasFollowed = before.command[edge] === this.position[edge];
      const isAfresh = s.position[edge] !== this.position[edge] || before.isSwitchLocked[edge];
      if (hasFollowed || isAfresh) this.followed[edge] = now;
      const isAstray = s.command[edge] !== s.position[edge] && !isLocked;
      if (isAstray && now - this.followed[edge] >= switchTimeout) refuse(edge, 'locks _ out late');
      const closes = isAstray && s.command[edge] && !before.command[edge];
      if (closes && now - this.lastOpened < deadTime) refuse(edge, 'closes _ in the dead time');
      this.position[edge] = s.position[edge];
    }
  }

  private checkGenerators(s: Sequencer, before: Before): void {
    const { now, observer } = this;
    for (const supply of observer.standbys) {
      const hasCooled = now - this.connected[supply] >= observer.site.coolDown[supply];
      if (before.run[supply] && !s.run[supply] && s.ready[supply] && !hasCooled) {
        throw new BrokenPromise(`stops ${observer.nodeName(supply)} before it has cooled down`);
      }
      if (observer.isConnected(supply, s.position)) this.connected[supply] = now;
    }
  }
}
