import type { Edge, Hazard } from './graph';

/** One violation of a rule that is to hold in the end outweighs all others on a route. */
const WEIGHT_OF_FINITE = 2 ** 20;

/** How often a soft rule may be broken, at the level that was chosen for it. */
export type Tolerance = 'never' | 'finitely' | 'any';

/** How the robot takes an edge. */
export interface Crossing {
  /** It stays where it is while this input is true. */
  readonly waitsFor?: string;
  /** It looks for another way if one of these inputs is true. */
  readonly givesWayTo: readonly string[];
  /** The weight of the soft rules that it breaks. */
  readonly violations: number;
}

export class Crossings {
  constructor(
    /** By soft rule. */
    private readonly tolerances: readonly Tolerance[],
    /** The inputs that are false again and again. */
    private readonly clearing: ReadonlySet<string>,
  ) {}

  /**
   * A way that no input but a lasting door can deny. The robot can wait for one input that clears.
   * It cannot wait for two, since they may take turns.
   */
  sure({ barriers, hazards }: Edge): Crossing | undefined {
    const awaited = new Set<string>();
    const canAwait = (input?: string): boolean =>
      input !== undefined &&
      this.clearing.has(input) &&
      (awaited.size === 0 || awaited.has(input)) &&
      Boolean(awaited.add(input));
    if (!barriers.every(canAwait)) return undefined;
    let violations = 0;
    for (const hazard of hazards.toSorted((a, b) => this.weightOf(b) - this.weightOf(a))) {
      if (!canAwait(hazard.input)) violations += this.weightOf(hazard);
    }
    if (violations === Infinity) return undefined;
    return { waitsFor: [...awaited].at(0), givesWayTo: [], violations };
  }

  /** The way that counts on nothing being shut or occupied. */
  hopeful(edge: Edge): Crossing | undefined {
    const { barriers, hazards } = edge;
    const certain = hazards.filter(({ input }) => input === undefined);
    const violations = certain.reduce((total, hazard) => total + this.weightOf(hazard), 0);
    if (violations === Infinity) return undefined;
    const sure = this.sure(edge);
    if (sure?.violations === violations) return sure;
    return {
      givesWayTo: [...barriers, ...hazards.flatMap(({ input }) => input ?? [])],
      violations,
    };
  }

  private weightOf({ rule }: Hazard): number {
    const tolerance = this.tolerances[rule];
    if (tolerance === 'never') return Infinity;
    return tolerance === 'finitely' ? WEIGHT_OF_FINITE : 1;
  }
}

/** Whether the robot may take it for ever. */
export function isRepeatable({ violations }: Crossing): boolean {
  return violations < WEIGHT_OF_FINITE;
}
