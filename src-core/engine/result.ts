import { z } from 'zod';
import { InputError } from '../base/errors';
import type { Waits } from '../controller/check/waits';
import {
  controllerDiagnostics,
  controllerSchema,
  type Controller,
} from '../controller/machine/controller';
import { checkHeader, conform, readJson } from '../input/json';
import { ASSESSMENT_FIELDS } from '../sequencer/assessment-schema';
import type { Assessment } from '../sequencer/assessment';
import type { Level } from '../specification/specification';
import { evidenceSchema, type Evidence } from './evidence/evidence';

export const RESULT_VERSION = 1;

/** What a kind of project reads off a verified controller. */
export interface Findings {
  /** The most switches that move in one step while the faults stay the same. */
  readonly chatter?: number;
  /** The elements whose fault alone cuts loads off, and those loads. */
  readonly singlePointsOfFailure?: readonly { element: string; loads: readonly string[] }[];
  /** What the model leaves out. */
  readonly caveats?: readonly string[];
}

/** The second and third points of the `steady` objective, summed over the allowed sets of faults. */
export interface SteadyTotals {
  readonly faultSets: number;
  readonly standbyUses: number;
  readonly moves: number;
  /** The sets whose position may not be the best, each as the ids of its faulted elements. */
  readonly unproven: readonly (readonly string[])[];
}

export interface Result extends Findings, Partial<Assessment> {
  readonly format: 'leeway-result';
  readonly version: typeof RESULT_VERSION;
  readonly status: 'realizable' | 'unrealizable' | 'none-within-bound' | 'unknown';
  readonly optimal: 'all-sizes' | 'within-bound' | 'unproven';
  /** The bound on the number of states that was asked for. */
  readonly bound?: number;
  readonly value?: readonly number[];
  /** No controller of any size has a better value. */
  readonly ceiling?: readonly number[];
  /** Whether it is proven that no controller with fewer states reaches the value. */
  readonly smallest?: boolean;
  readonly levels?: Readonly<Record<string, Level>>;
  readonly waits?: Waits;
  /** The ids of hard rules that cannot hold together. */
  readonly core?: readonly string[];
  /** False if the search ended before every rule of the core was shown to be needed. */
  readonly coreIsMinimal?: boolean;
  /** Under `steady`, the ids of elements whose faults together defeat the core. */
  readonly faults?: readonly string[];
  readonly steady?: SteadyTotals;
  /** What each claim rested on in the run that made the result. Read from a file, it proves nothing. */
  readonly evidence?: Evidence;
  /** Why the search ended early. */
  readonly stopped?: 'time-limit' | 'cancelled' | 'too-large';
  /** The ids of the written rules that kept the planner of a mission from a proven result. */
  readonly obstacles?: readonly string[];
  /** Of the rules that this result answers; see `fingerprintOf`. */
  readonly fingerprint?: string;
  readonly controller?: Controller;
}

const level = z.string().refine((text): boolean => {
  return /^(always|eventually-always|infinitely-often|none|as-written|relaxation-\d+)$/.test(text);
}, 'unknown level');

const resultSchema = z.looseObject({
  version: z.literal(RESULT_VERSION),
  status: z.enum(['realizable', 'unrealizable', 'none-within-bound', 'unknown']),
  optimal: z.enum(['all-sizes', 'within-bound', 'unproven']).optional(),
  bound: z.int().min(1).optional(),
  value: z.array(z.number()).optional(),
  ceiling: z.array(z.number()).optional(),
  smallest: z.boolean().optional(),
  levels: z.record(z.string(), level).optional(),
  waits: z.record(z.string(), z.int().min(0).nullable()).optional(),
  core: z.array(z.string()).optional(),
  coreIsMinimal: z.boolean().optional(),
  faults: z.array(z.string()).optional(),
  steady: z
    .looseObject({
      faultSets: z.int(),
      standbyUses: z.int(),
      moves: z.int(),
      unproven: z.array(z.array(z.string())),
    })
    .optional(),
  chatter: z.int().optional(),
  singlePointsOfFailure: z
    .array(z.looseObject({ element: z.string(), loads: z.array(z.string()) }))
    .optional(),
  ...ASSESSMENT_FIELDS,
  caveats: z.array(z.string()).optional(),
  stopped: z.enum(['time-limit', 'cancelled', 'too-large']).optional(),
  obstacles: z.array(z.string()).optional(),
  fingerprint: z.string().optional(),
  controller: controllerSchema.optional(),
});

/** Reads a result file. Its claims are only claims until the controller has been checked. */
export function parseResult(text: string): Result {
  return readJson(text, validateResult);
}

export function validateResult(value: unknown): Result {
  checkHeader(value, 'leeway-result', RESULT_VERSION);
  const result = conform(resultSchema, value);
  const diagnostics = result.controller ? controllerDiagnostics(result.controller) : [];
  if (diagnostics.length > 0) {
    throw new InputError(diagnostics.map((f) => ({ ...f, path: ['controller', ...f.path] })));
  }
  const given = value as Result;
  // Nothing relies on it once it is read, so a field of this name with another shape is no error.
  const evidence = evidenceSchema.safeParse(given.evidence).data;
  return {
    ...given,
    optimal: result.optimal ?? 'unproven',
    ...('evidence' in given && { evidence }),
  };
}
