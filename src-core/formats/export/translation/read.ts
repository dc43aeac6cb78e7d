import type { Node } from '@babel/types';
import { InternalError } from '../../../base/errors';
import { namesIn, type Code, type Layout, type Routine, type Statement } from './code';
import { Effects } from './effects';
import { nameOf, refuse, type Source } from './source';
import { RoutineReader } from './statements';

/** The functions named in `entries`, and all that they call. Anything outside the subset is an `InternalError`. */
export function readCode(source: Source, entries: readonly string[], layout: Layout): Code {
  const [read, started, effects] = [new Map<string, Routine>(), new Set<string>(), new Effects()];
  const check = (statement: Statement, place: Node): void => {
    const ambiguity = effects.ambiguityOf(statement);
    if (ambiguity) refuse(place, ambiguity);
  };
  const routine = (id: Node): Routine => {
    const name = nameOf(id);
    if (read.has(name)) return read.get(name)!;
    if (started.has(name)) refuse(id, 'recursion');
    started.add(name);
    const { content, comment } = source.functions.get(name) ?? refuse(id, `the function ${name}`);
    const result = new RoutineReader(content, { source, layout, routine }, check).read(comment);
    effects.add(result);
    read.set(name, result);
    return result;
  };
  for (const name of entries) {
    const entry = source.functions.get(name);
    if (!entry) throw new InternalError(`The sequencer's definition lacks ${name}`);
    routine(entry.content.id!);
  }
  const routines = [...read.values()];
  const body = routines.flatMap((each) => each.body);
  const [constants, tables] = [namesIn(body, 'constant'), namesIn(body, 'site')];
  const routinesOf = (file: string): Routine[] =>
    [...source.functions].flatMap(([name, each]) => (each.file === file && read.get(name)) || []);
  return {
    memory: layout.memory,
    site: layout.site.filter(({ name }) => tables.has(name)),
    constants: [...source.constants.values()].filter(({ name }) => constants.has(name)),
    routines,
    files: [...source.files]
      .map(([file, comment]) => ({ comment, routines: routinesOf(file) }))
      .filter((file) => file.routines.length > 0),
  };
}
