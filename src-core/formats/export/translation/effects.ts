// The languages differ in the order in which they evaluate operands, in whether they evaluate all of
// a condition, and in how often they read a loop's limit. No statement may depend on any of that.
import {
  DECIDE,
  expressionsOf,
  partsOf,
  statementsIn,
  type Expression,
  type Routine,
  type Statement,
} from './code';

/** Fields of the memory stand as `s.name`, and variables by their names. */
type Places = readonly string[];

export class Effects {
  private readonly ofRoutine = new Map<string, { reads: Places; writes: Places }>([
    [DECIDE, { reads: ['s.asked', 's.fromState'], writes: ['s.target', 's.toState'] }],
  ]);

  /** Those that it calls must have been added. */
  add({ name, body }: Routine): void {
    const fields = (places: Places): Places =>
      [...new Set(places)].filter((place) => place.startsWith('s.'));
    const reads = statementsIn(body)
      .flatMap(expressionsOf)
      .flatMap((expression) => this.reads(expression));
    this.ofRoutine.set(name, { reads: fields(reads), writes: fields(this.writes(body)) });
  }

  /** What would make the statement mean something else in some language, if anything. */
  ambiguityOf(statement: Statement): string | undefined {
    const whole = wholeValueOf(statement);
    const nested = expressionsOf(statement)
      .flatMap(partsOf)
      .find((part) => part !== whole && this.writesOfCall(part).length > 0);
    if (nested) return 'a call that changes the memory inside a larger expression';
    if (statement.kind !== 'for') return undefined;
    const written = new Set(this.writes(statement.body));
    const changed = this.reads(statement.limit).find((place) => written.has(place));
    return changed && `a loop that changes ${changed} of its limit`;
  }

  private reads(expression: Expression): Places {
    return partsOf(expression).flatMap((part) =>
      part.kind === 'call' ? this.ofRoutine.get(part.name)!.reads : placesOf(part),
    );
  }

  private writes(body: readonly Statement[]): Places {
    return statementsIn(body).flatMap((statement) => [
      ...(statement.kind === 'assign' ? placesOf(statement.target) : []),
      ...expressionsOf(statement)
        .flatMap(partsOf)
        .flatMap((part) => this.writesOfCall(part)),
    ]);
  }

  private writesOfCall(part: Expression): Places {
    return part.kind === 'call' ? this.ofRoutine.get(part.name)!.writes : [];
  }
}

function placesOf(part: Expression): Places {
  if (part.kind === 'memory') return [`s.${part.name}`];
  return part.kind === 'local' ? [part.name] : [];
}

/** The expression beside which the statement evaluates nothing else. */
function wholeValueOf(statement: Statement): Expression | undefined {
  if (statement.kind === 'comment' || statement.kind === 'for') return undefined;
  if (statement.kind === 'assign' && statement.target.kind !== 'local') return undefined;
  const { value } = statement;
  return value?.kind === 'unary' ? value.operands[0] : value;
}
