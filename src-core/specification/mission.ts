import type { Point } from '../base/geometry';

/**
 * The structure behind the drawn rules of a robot that has jobs, a home, doors that close or poses.
 * It says what a rule of each family is about. Which rules hold is for the specification to say.
 */
export interface Mission {
  readonly rooms: readonly MissionRoom[];
  /** Those that close. */
  readonly doors: readonly MissionDoor[];
  readonly maxShut: number;
  readonly jobs: readonly MissionJob[];
  readonly tour: readonly string[];
  readonly start?: string;
  readonly home?: string;
}

export interface MissionRoom {
  readonly id: string;
  readonly output: string;
  /** The input that says that it is occupied. */
  readonly sensor?: string;
  /** The other rooms to which its doors lead. */
  readonly exits: readonly string[];
  /** In metres. All rooms have one, or none. */
  readonly pose?: Point;
}

export interface MissionDoor {
  readonly id: string;
  readonly input: string;
  readonly from: string;
  readonly to: string;
  readonly isLasting: boolean;
}

/** Where a job is worked on, and the output that does it. */
export interface Action {
  readonly room: string;
  readonly output: string;
}

export interface MissionJob {
  readonly id: string;
  readonly call: string;
  /** What answers the call. */
  readonly serve: Action;
  /** What ends a delivery. */
  readonly drop?: Action;
}
