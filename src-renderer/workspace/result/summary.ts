import { counted, sentence } from '../../../src-core/base/words';
import type { VacuityWarning } from '../../../src-core/controller/check/vacuity';
import { describeSize } from '../../../src-core/controller/machine/controller';
import { VACUITY_WORDS } from '../../../src-core/engine/explain/vacuity';
import type { Result } from '../../../src-core/engine/result';
import type { Tone } from '../../ui/icon';
import type { Answer, ResultState } from './result-state';

/** The state of the result in words. Every claim on screen is worded here. */
export interface Summary {
  readonly tone: Tone;
  readonly headline: string;
  /** A few words each, for the status bar. */
  readonly facts: readonly string[];
  /** Whole sentences, for the panel. */
  readonly explanation: readonly string[];
}

const WHY_STOPPED = {
  'time-limit': ['time limit reached', 'The time limit ended the search. A longer one may help.'],
  cancelled: ['stopped', 'The search was stopped before it finished.'],
  'too-large': ['too large to search further', 'The problem grew too large to search further.'],
} as const;

const AGAIN = 'Synthesize again to get a controller for the rules as they are now.';

export function summarize(resultState: ResultState): Summary {
  switch (resultState.state) {
    case 'none':
      return summary('neutral', 'No controller yet', [
        'Press Synthesize. Leeway finds the controller that keeps every hard rule and as many soft rules as it can.',
        'A controller’s states are its memory. You may bound their number below.',
      ]);
    case 'checking':
      return summary('accent', 'Checking the saved controller', []);
    case 'outdated':
      return summary('warn', 'Out of date', ['The rules have changed since the last run.', AGAIN]);
    case 'rejected':
      return summary('bad', 'The saved result cannot be used', [
        ...resultState.reasons.map(sentence),
        AGAIN,
      ]);
    case 'answered':
      return summarizeAnswer(resultState);
  }
}

/** A controller that owes its guarantees to assumptions that fail must not look like a success. */
export function qualified(plain: Summary, warning: VacuityWarning | undefined): Summary {
  if (!warning) return plain;
  const headline = warning === 'defeatable' ? 'Verified, with a loophole' : 'Verified, but vacuous';
  return summary('warn', headline, [VACUITY_WORDS[warning], ...plain.explanation], plain.facts);
}

export function summarizeRun(phase: string, best: Result | undefined): Summary {
  const explanation = best?.controller
    ? `The best controller so far has ${describeSize(best.controller)}. Stop keeps it.`
    : 'No controller has been found so far.';
  return summary('accent', 'Synthesizing', [`${sentence(phase)}…`, explanation], [phase]);
}

function summarizeAnswer({ result, isFromFile, seconds }: Answer): Summary {
  const { tone, headline, facts, explanation } = result.controller
    ? describeController(result, describeSize(result.controller), isFromFile)
    : describeAbsence(result, isFromFile);
  const [stopFact, stopSentence] = result.stopped ? WHY_STOPPED[result.stopped] : [];
  const time = seconds === undefined ? undefined : `${Math.max(seconds, 0.1).toFixed(1)} s`;
  return summary(tone, headline, [...explanation, stopSentence], [...facts, stopFact, time]);
}

function describeController(result: Result, size: string, isFromFile: boolean): Summary {
  const [fact, claim] = describeOptimality(result);
  const isSmallest = result.smallest === true;
  const verified = `A separate model checker confirms that this controller of ${size} keeps every hard rule, as long as the assumptions hold.`;
  const smallest = isSmallest ? 'no smaller controller does as well' : undefined;
  const claims = [claim, smallest].filter(Boolean).join(', and ');
  const reported = isFromFile
    ? `The saved search reported that ${claims}. Synthesize again to prove it.`
    : `It is proven that ${claims}.`;
  return summary(
    'good',
    'Verified',
    [verified, claims ? reported : undefined, claim ? undefined : 'A better controller may exist.'],
    [
      isFromFile && claim ? `saved search reported ${fact}` : fact,
      isSmallest && !isFromFile ? `${size}, proven smallest` : size,
    ],
  );
}

function describeOptimality({ optimal, bound }: Result): [fact: string, claim?: string] {
  if (optimal === 'all-sizes') {
    return ['optimal for every size', 'no controller of any size does better'];
  }
  if (optimal === 'unproven' || bound === undefined) return ['not proven optimal'];
  const size = counted(bound, 'state');
  return [`optimal within ${size}`, `no controller of up to ${size} does better`];
}

function describeAbsence({ status, bound }: Result, isFromFile: boolean): Summary {
  const proven = isFromFile ? 'The saved search reported' : 'It is proven';
  const facts = isFromFile ? ['as the saved search reported'] : [];
  if (status === 'unrealizable') {
    const explanation = `${proven} that no controller of any size can keep all the hard rules.`;
    return summary('bad', 'No controller exists', [explanation], facts);
  }
  if (status === 'none-within-bound') {
    const size = bound === undefined ? 'the size bound' : counted(bound, 'state');
    const explanation = [
      `${proven} that no controller within ${size} can keep all the hard rules.`,
      'A larger one may: raise the size bound, or clear it.',
    ];
    return summary('warn', `No controller within ${size}`, explanation, facts);
  }
  return summary('warn', 'No answer', ['No controller was found, and none was ruled out.']);
}

function summary(
  tone: Tone,
  headline: string,
  explanation: readonly (string | undefined)[],
  facts: readonly (string | undefined)[] = [],
): Summary {
  const isGiven = (text: string | undefined): text is string => text !== undefined;
  return { tone, headline, explanation: explanation.filter(isGiven), facts: facts.filter(isGiven) };
}
