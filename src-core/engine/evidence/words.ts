import { listed } from '../../base/words';
import type { Method } from '../../controller/evidence/refutation';
import type { Result } from '../result';
import type { ResultClaim, Support } from './evidence';

const CLAIM_WORDS: Record<ResultClaim, string> = {
  unrealizable: 'that no controller exists',
  coreIsMinimal: 'that each rule of the conflict is needed',
  noneWithinBound: 'that no controller within the bound exists',
  ceiling: 'the limit on the value',
  optimal: 'that it is optimal',
  smallest: 'that no smaller one does as well',
};

const METHOD_WORDS: Record<Method, string> = {
  counting: 'counting',
  enumeration: 'enumeration',
  'counter-strategy': 'a counter-strategy',
};

/** One line on what the claims of a fresh result rest on, unless all of them are trivial. */
export function describeEvidence({ evidence = {} }: Result): string | undefined {
  const { ceiling, optimal } = evidence;
  const entries = (Object.entries(evidence) as [ResultClaim, Support][]).filter(
    ([claim]) => claim !== 'ceiling' || ceiling?.basis !== optimal?.basis,
  );
  const claimsOn = (basis: Support['basis']): string =>
    listed(
      entries.flatMap(([claim, support]) => (support.basis === basis ? CLAIM_WORDS[claim] : [])),
      'and',
    );
  const methods = entries.flatMap(([, support]) => (support.basis === 'checked' ? support.by : []));
  const by = [...new Set(methods)].map((method) => METHOD_WORDS[method]);
  const sentences = [
    ...(by.length > 0
      ? [`Checked separately, by ${listed(by, 'and')}: ${claimsOn('checked')}.`]
      : []),
    ...(entries.some(([, { basis }]) => basis === 'search')
      ? [`Resting on the search alone: ${claimsOn('search')}.`]
      : []),
  ];
  return sentences.length > 0 ? sentences.join(' ') : undefined;
}
