import { InputError } from '../../../base/errors';
import { someOf } from '../../../base/words';
import { quote } from '../../../input/text';
import type { Report } from '../../../project/import/report';

export interface MapChoices {
  /** A building's levels by name, or a LIF file's layouts by id. All, if it is absent. */
  readonly levels?: readonly string[];
  /** By number or name. All, if it is absent. */
  readonly graphs?: readonly string[];
  /** Of a LIF file. The one that may use the most edges, if it is absent. */
  readonly vehicleType?: string;
  /** The ids of the offered jobs to take. None, if it is absent. */
  readonly jobs?: readonly string[] | 'all';
}

/** The one of `all` that the user means by `name`. */
export function nameAmong(noun: string, all: readonly string[], name: string): string {
  if (all.includes(name)) return name;
  const alike = all.find((other) => other.toLowerCase() === name.toLowerCase());
  if (alike !== undefined) return alike;
  throw InputError.at([], `there is no ${noun} ${quote(name)}; there are ${someOf(all) || 'none'}`);
}

export function chosen(
  noun: string,
  all: readonly string[],
  wanted: readonly string[] | undefined,
  report: Report,
): Set<string> {
  const names = new Set(wanted?.map((name) => nameAmong(noun, all, name)) ?? all);
  const others = all.filter((name) => !names.has(name));
  const plural = others.length > 1 ? 's' : '';
  if (others.length > 0) report.leftOut.push(`The ${noun}${plural} ${someOf(others)}, as chosen`);
  return names;
}
