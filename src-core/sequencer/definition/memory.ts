// All the memory of a sequencer and of the plant's model. Nothing is allocated after this.
import type { Site } from './site';

/** A timer that is not running. One that runs counts milliseconds down, and stays at 0. */
export const IDLE = -1;

/** No array is empty, which C and Structured Text would refuse. */
const flags = (length: number): boolean[] => Array.from({ length: length || 1 }, () => false);
const numbers = (length: number): number[] => Array.from({ length: length || 1 }, () => 0);

/** What the sequencer and the plant's model both have. */
export class Signals {
  /** By cause: the input `fault_X` or `test_P`. */
  readonly raised: boolean[];
  /** By switch: the input `position_S`. */
  readonly position: boolean[];
  /** By supply: the input `ready_P`. */
  readonly ready: boolean[];
  /** By switch: the output that closes it. */
  readonly command: boolean[];
  /** By supply: the output `run_P`. */
  readonly run: boolean[];
  /** By cause: whether it counts. */
  readonly counts: boolean[];

  constructor(readonly site: Site) {
    this.raised = flags(site.causeCount);
    this.position = flags(site.switchCount);
    this.ready = flags(site.supplyCount);
    this.command = flags(site.switchCount);
    this.run = flags(site.supplyCount);
    this.counts = flags(site.causeCount);
  }
}

/** What a sequencer keeps from scan to scan. */
export class Memory extends Signals {
  reset = false;
  manual = false;
  alarm = false;
  /** By switch: the output `lockout_S`. */
  readonly isSwitchLocked = flags(this.site.switchCount);
  /** By supply: the output `lockout_P`. */
  readonly isSupplyLocked = flags(this.site.supplyCount);

  /** False before the first scan. */
  isStarted = false;
  /** The inputs of the scan before. */
  readonly wasRaised = flags(this.site.causeCount);
  readonly wasClosed = flags(this.site.switchCount);
  readonly wasReady = flags(this.site.supplyCount);
  wasReset = false;
  wasManual = false;

  /** By cause: a test that is given up, until its input falls. */
  readonly isGivenUp = flags(this.site.causeCount);
  /** By supply: ready, but for a gap shorter than `failDelay`. */
  readonly isUp = flags(this.site.supplyCount);
  /** A closing that picks up load is under way. */
  isPickingUp = false;
  /** A transfer was under way at the end of the scan before. */
  isBusy = false;

  /** The controller's state before and after its present step, and by fault its inputs. */
  state = 0;
  nextState = 0;
  readonly told = flags(this.site.faultCount);

  /** By cause: until it starts or stops counting. */
  readonly causeTimer = numbers(this.site.causeCount);
  /** By switch: runs while it may be moving. */
  readonly moveTimer = numbers(this.site.switchCount);
  /** By supply: until it has failed to start. */
  readonly startTimer = numbers(this.site.supplyCount);
  /** By supply: until it is no longer up. */
  readonly lossTimer = numbers(this.site.supplyCount);
  /** By supply: until it has cooled down. */
  readonly coolTimer = numbers(this.site.supplyCount);
  deadTimer = 0;
  pickupTimer = 0;
  turnTimer = 0;
}

/** With the working space of one scan. */
export class Sequencer extends Memory {
  /** The milliseconds until the next timer runs out, or -1 if none runs. */
  due = 0;
  /** An input has changed or a timer has run out. Otherwise a scan has nothing to do. */
  hasNews = false;

  /** By node and by edge: barred by a fault that counts. */
  readonly isBarred = flags(this.site.nodeCount);
  readonly isEdgeBarred = flags(this.site.edgeCount);
  /** By supply: barred, under test or locked out. */
  readonly isOut = flags(this.site.supplyCount);
  readonly queue = numbers(this.site.nodeCount);
  queued = 0;

  /** By edge: the position that a survey looks at. */
  readonly trial = flags(this.site.edgeCount);
  /** By node: the supply that reaches it, and the edge by which it does. */
  readonly source = numbers(this.site.nodeCount);
  readonly arrival = numbers(this.site.nodeCount);
  /** By node: reached with nothing barred on the way. */
  readonly isIntact = flags(this.site.nodeCount);
  /** By node: the demand, and the number of intact loads, at and behind it. */
  readonly carried = numbers(this.site.nodeCount);
  readonly loadsBehind = numbers(this.site.nodeCount);
  /** By supply: what it reaches holds a loop, another supply, a fault or an overload. */
  readonly isUnsafe = flags(this.site.supplyCount);
  /** By signal of the written rules. */
  readonly truth = flags(
    this.site.faultCount + this.site.switchCount + this.site.nodeCount + this.site.gateCount,
  );
  /** By condition of a written rule: whether it held before the closing that is being tried. */
  readonly wasKept = flags(this.site.ruleCount);

  /** The question to the controller: by fault its inputs, and its state. */
  readonly asked = flags(this.site.faultCount);
  fromState = 0;
  isNewStep = false;
  /** Its answer: by switch its outputs, and its next state. */
  readonly target = flags(this.site.switchCount);
  toState = 0;

  /** By switch: the target, as far as lockouts allow it. */
  readonly plan = flags(this.site.switchCount);
  /** By node: the supply that the plan feeds it from, and the edge by which it does. */
  readonly plannedSource = numbers(this.site.nodeCount);
  readonly plannedArrival = numbers(this.site.nodeCount);
  /** By node: without power as the switches stand. */
  readonly isDark = flags(this.site.nodeCount);
  /** By cause: on trial to stop counting early. */
  readonly isDropped = flags(this.site.causeCount);

  /** The switches of a route that is being tried. */
  readonly route = numbers(this.site.switchCount);
  routeLength = 0;
  /** The search for another route: its queue, and by node the edge that leads towards the load. */
  readonly frontier = numbers(this.site.nodeCount);
  frontierLength = 0;
  readonly toward = numbers(this.site.nodeCount);
  triesLeft = 0;

  /** By supply: the plan uses it; a switch at it may be closed; its loads must stay for now. */
  readonly isWanted = flags(this.site.supplyCount);
  readonly isConnected = flags(this.site.supplyCount);
  readonly isHeld = flags(this.site.supplyCount);

  /** `decide` is the controller: it sets `target` and `toState` from `asked` and `fromState`. */
  constructor(
    site: Site,
    readonly decide: (s: Sequencer) => void,
  ) {
    super(site);
  }
}

/** The model of a plant, which stands in for the real one in a simulation. */
export class Plant extends Signals {
  /** By switch: the event `stuck_S`. */
  readonly isStuck = flags(this.site.switchCount);
  /** By supply: the event `nostart_P`. */
  readonly failsToStart = flags(this.site.supplyCount);
  /** By node. */
  readonly isLive = flags(this.site.nodeCount);
  /** The milliseconds until something next happens by itself, or -1 if nothing will. */
  due = 0;

  /** By supply: a standby supply that is up to speed. */
  readonly isRunning = flags(this.site.supplyCount);
  /** By switch: until it arrives. */
  readonly strokeTimer = numbers(this.site.switchCount);
  /** By supply: until it is up to speed. */
  readonly crankTimer = numbers(this.site.supplyCount);

  readonly isBarred = flags(this.site.nodeCount);
  readonly isEdgeBarred = flags(this.site.edgeCount);
  readonly queue = numbers(this.site.nodeCount);
  queued = 0;
}
