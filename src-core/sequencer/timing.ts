import { z } from 'zod';
import { InputError, type Diagnostic } from '../base/errors';
import { LIMITS } from '../base/limits';
import { diagnosticIf } from '../input/checks';
import { conform, found } from '../input/json';
import { hasThreeDecimalsAtMost, SCALE, toThousandths } from '../logic/ltl/linear';

/** Every setting of the sequencer, in seconds. A `positive` one cannot be 0. */
export const SETTINGS = {
  failDelay: {
    fallback: 1,
    name: 'Fail delay',
    help: "A supply's fault counts once it has lasted this long",
  },
  returnDelay: {
    fallback: 300,
    name: 'Return delay',
    help: 'A fault stops counting once it has been gone this long, or sooner if a critical load is dark',
  },
  deadTime: {
    fallback: 1,
    name: 'Dead time',
    help: 'From the last switch confirmed open to the next command to close',
  },
  pickupDelay: {
    fallback: 0,
    name: 'Pickup delay',
    help: 'Between closings that each pick up load, highest priority first',
  },
  switchTime: {
    fallback: 0.1,
    name: 'Switch time',
    help: 'What a switch takes to move, in simulation',
  },
  switchTimeout: {
    fallback: 2,
    name: 'Switch timeout',
    help: 'A switch that has not followed its command by then is locked out',
    positive: true,
  },
  turnTime: {
    fallback: 900,
    name: 'Turn time',
    help: 'How long a step lasts, for a controller that feeds loads in turn',
    positive: true,
  },
  startTime: {
    fallback: 8,
    name: 'Start time',
    help: 'From the command to run until it is ready, in simulation',
  },
  startTimeout: {
    fallback: 30,
    name: 'Start timeout',
    help: 'A standby supply that is not ready by then is locked out',
    positive: true,
  },
  coolDown: {
    fallback: 300,
    name: 'Cool-down',
    help: 'How long it runs on without load',
  },
} as const;

export type Setting = keyof typeof SETTINGS;

const seconds = z
  .number()
  .min(0)
  .max(LIMITS.timing.seconds)
  .refine(hasThreeDecimalsAtMost, {
    error: ({ input }) => `must be whole milliseconds, ${found(input)}`,
  });

function shapeOf<S extends Setting>(...names: S[]): Record<S, z.ZodOptional<z.ZodNumber>> {
  const schemaOf = (name: Setting): z.ZodNumber =>
    'positive' in SETTINGS[name] ? seconds.positive() : seconds;
  return Object.fromEntries(names.map((name) => [name, schemaOf(name).optional()])) as never;
}

/** The fields of a network that only the sequencer reads, by what they are fields of. */
export const TIMING_FIELDS = {
  timing: shapeOf(
    ...(['failDelay', 'returnDelay', 'deadTime', 'pickupDelay'] as const),
    ...(['switchTime', 'switchTimeout', 'turnTime'] as const),
  ),
  supply: shapeOf('startTime', 'startTimeout', 'coolDown'),
  load: { maxOutage: seconds.optional() },
};

const timedSchema = z.looseObject({
  timing: z.looseObject(TIMING_FIELDS.timing).optional(),
  supplies: z.array(z.looseObject(TIMING_FIELDS.supply)),
  loads: z.array(z.looseObject(TIMING_FIELDS.load)),
});

/** In milliseconds, with every default filled in. */
export interface Timing {
  readonly timing: Record<keyof typeof TIMING_FIELDS.timing, number>;
  readonly supplies: readonly Record<keyof typeof TIMING_FIELDS.supply, number>[];
  readonly maxOutages: readonly (number | undefined)[];
}

/**
 * Throws an `InputError`. The loader leaves these fields alone, so a network with a bad one still
 * opens and gets its controller.
 */
export function readTiming(network: unknown): Timing {
  const { timing = {}, supplies, loads } = conform(timedSchema, network);
  const read: Timing = {
    timing: filledIn(TIMING_FIELDS.timing, timing),
    supplies: supplies.map((supply) => filledIn(TIMING_FIELDS.supply, supply)),
    maxOutages: loads.map(({ maxOutage }) => maxOutage && toThousandths(maxOutage)),
  };
  const diagnostics = [
    ...tooSlow(read.timing, 'switchTime', 'switchTimeout', ['timing'], timing),
    ...read.supplies.flatMap((supply, index) =>
      tooSlow(supply, 'startTime', 'startTimeout', ['supplies', index], supplies[index]),
    ),
  ];
  if (diagnostics.length > 0) throw new InputError(diagnostics);
  return read;
}

function filledIn<S extends Setting>(
  shape: Record<S, unknown>,
  given: Partial<Record<S, number>>,
): Record<S, number> {
  const entries = (Object.keys(shape) as S[]).map((name) => [
    name,
    toThousandths(given[name] ?? SETTINGS[name].fallback),
  ]);
  return Object.fromEntries(entries) as Record<S, number>;
}

function tooSlow<S extends Setting>(
  times: Record<S, number>,
  time: NoInfer<S>,
  timeout: NoInfer<S>,
  path: (string | number)[],
  given: object,
): Diagnostic[] {
  return diagnosticIf(
    times[time] >= times[timeout],
    [...path, timeout in given ? timeout : time],
    `${timeout} (${formatSeconds(times[timeout])} s) must be longer than ${time} (${formatSeconds(times[time])} s), or all is locked out before it can answer`,
  );
}

/** "9.1" for 9100. */
export function formatSeconds(milliseconds: number): string {
  return String(milliseconds / SCALE);
}
