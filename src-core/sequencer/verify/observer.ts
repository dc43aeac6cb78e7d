// What the checks can tell about a sequencer's situation, without its own working.
import { range } from '../../base/collections';
import { barredBy } from '../../specification/network/cut-off';
import { spreadFrom } from '../../specification/network/power-flow';
import type { Position, Topology } from '../../specification/network/topology';
import type { Sequencer } from '../definition/memory';
import { NONE, type Site } from '../definition/site';
import type { Sequencing } from '../sequencing';
import { reachOf, type Reach } from './hazards';

/** Its message says what the sequencer did. */
export class BrokenPromise extends Error {
  constructor(deed: string) {
    super(`The sequencer ${deed}`);
  }
}

type Flags = readonly boolean[];

export class Observer {
  readonly site: Site;
  readonly topology: Topology;
  readonly switches: readonly number[];
  readonly standbys: readonly number[];
  readonly loads: readonly number[];
  /** By standby supply: the switches at what it reaches without one, and whether a load is there. */
  readonly zones: ReadonlyMap<number, { switches: number[]; hasLoad: boolean }>;

  constructor(readonly sequencing: Sequencing) {
    const { site, topology } = sequencing;
    [this.site, this.topology] = [site, topology];
    this.switches = range(site.switchCount);
    this.standbys = range(site.supplyCount).filter((supply) => topology.nodes[supply].isStandby);
    this.loads = range(site.nodeCount).slice(site.firstLoad);
    this.zones = new Map(
      this.standbys.map((supply) => {
        const { order } = spreadFrom(topology, this.positionOf([]), [supply]);
        const edges = order.flatMap((node) => topology.incident[node]);
        const switches = edges.filter((edge) => edge < site.switchCount);
        return [supply, { switches, hasLoad: order.some((node) => node >= site.firstLoad) }];
      }),
    );
  }

  /** The controller's inputs when these causes count. */
  askedUnder(s: Sequencer, counts: Flags): boolean[] {
    const { faultCount, supplyFault } = this.site;
    const asked = counts.slice(0, faultCount);
    supplyFault.forEach((fault, supply) => {
      if (fault !== NONE) asked[fault] ||= counts[faultCount + supply] || s.isSupplyLocked[supply];
    });
    return asked;
  }

  /** No switch is locked out, and the controller can be told of every supply that is out. */
  isUnhindered(s: Sequencer, counts: Flags): boolean {
    const { supplyFault, faultCount } = this.site;
    const isUntold = (fault: number, supply: number): boolean =>
      fault === NONE && (s.isSupplyLocked[supply] || counts[faultCount + supply]);
    return !s.isSwitchLocked.includes(true) && !supplyFault.some(isUntold);
  }

  /** The number of critical loads that the controller leaves dark when these causes count. */
  darkCriticalLoads(s: Sequencer, counts: Flags): number {
    const asked = this.askedUnder(s, counts);
    const { intact } = this.reach(this.sequencing.answer(s.state, asked).target, asked);
    return this.loads.filter((load) => this.site.isCritical[load] && !intact[load]).length;
  }

  reach(closed: Flags, faults: Flags): Reach {
    const { topology } = this;
    return reachOf(topology, this.positionOf(closed), barredBy(topology, this.faultsIn(faults)));
  }

  isConnected(supply: number, closed: Flags): boolean {
    return this.zones.get(supply)!.switches.some((edge) => closed[edge]);
  }

  isReady(s: Sequencer, supply: number): boolean {
    const fault = this.site.supplyFault[supply];
    return (s.ready[supply] || !this.zones.has(supply)) && (fault === NONE || !s.raised[fault]);
  }

  isAtStoppedStandby(s: Sequencer, edge: number): boolean {
    return this.standbys.some(
      (supply) => !s.ready[supply] && this.zones.get(supply)!.switches.includes(edge),
    );
  }

  positionOf(closed: Flags): Position {
    const position = new Uint8Array(this.site.edgeCount).fill(1);
    for (const edge of this.switches) position[edge] = closed[edge] ? 1 : 0;
    return position;
  }

  faultsIn(counts: Flags): number[] {
    const faults: number[] = [];
    for (let fault = 0; fault < this.site.faultCount; fault++)
      if (counts[fault]) faults.push(fault);
    return faults;
  }

  nodeName(node: number): string {
    return this.topology.nodes[node].id;
  }

  switchName(edge: number): string {
    return this.topology.edges[edge].id;
  }
}
