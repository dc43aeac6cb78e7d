import { z } from 'zod';

const outage = z.looseObject({
  load: z.string(),
  seconds: z.number().nullable(),
  faults: z.array(z.string()),
});

/** How a result file holds an `Assessment`. */
export const ASSESSMENT_FIELDS = {
  sequencer: z
    .looseObject({
      method: z.enum(['exhaustive', 'storms']),
      disturbances: z.union([z.int(), z.literal('any')]).optional(),
      states: z.int().optional(),
      storms: z.int(),
      failure: z.string().optional(),
      timing: z.string(),
    })
    .optional(),
  outages: z.array(outage.extend({ transferSeconds: z.number() })).optional(),
  outageBreaches: z.array(outage.extend({ maxOutage: z.number() })).optional(),
};
