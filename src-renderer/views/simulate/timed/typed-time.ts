import { InputError } from '../../../../src-core/base/errors';
import { readTime } from '../../../../src-core/formats/scenarios/events';

/** In milliseconds. Throws an `InputError`, which is how a field refuses its text. */
export function typedTime(text: string): number {
  const time = readTime(text.trim());
  if (typeof time === 'string') throw InputError.at([], time);
  return time;
}
