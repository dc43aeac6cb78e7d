// What each claim of a result rests on. Hosts and the window import this, so it needs no engine.
import { z } from 'zod';
import type { Method } from '../../controller/evidence/refutation';

const CLAIMS = [
  'unrealizable',
  'coreIsMinimal',
  'noneWithinBound',
  'ceiling',
  'optimal',
  'smallest',
] as const;

export type ResultClaim = (typeof CLAIMS)[number];

export type Support =
  /** A checker that cannot import the engine verified evidence, in the run that made the result. */
  | { readonly basis: 'checked'; readonly by: readonly Method[] }
  /** `trivial` needs no evidence. `search` is the engine's word alone. */
  | { readonly basis: 'trivial' | 'search' };

export type Evidence = Readonly<Partial<Record<ResultClaim, Support>>>;

export const evidenceSchema = z.partialRecord(
  z.enum(CLAIMS),
  z.union([
    z.object({
      basis: z.literal('checked'),
      by: z.array(z.enum(['counting', 'enumeration', 'counter-strategy'])),
    }),
    z.object({ basis: z.enum(['trivial', 'search']) }),
  ]),
);
