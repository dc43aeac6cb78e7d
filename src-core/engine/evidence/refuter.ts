import { unlessTooLarge } from '../../base/errors';
import type { EvidenceChecker } from '../../controller/evidence/evidence-checker';
import type {
  Argument,
  Claim,
  Letter,
  Refutation,
  Spend,
} from '../../controller/evidence/refutation';
import { hasSums } from '../../logic/ltl/formula';
import { minimalFailing } from '../decider';
import { holdingEnvironment, winningEnvironment } from './environments';
import { overloadedBounds } from './overloads';

/** Each counter-strategy costs a run of the model checker, so few are tried and few are shrunk. */
const FEW = { heldLetters: 2, claims: 4, letters: 8 };
const WORK_PER_FLOW_ITEM = 100;

/** Tries arguments against sets of claims, the cheapest first, until the checker accepts one. */
export class RefutationSearch {
  /** Those that have served, the latest first. */
  private proven: readonly Argument[] = [];
  /** With this many letters, the positions were too many to list. */
  private tooManyLetters = Infinity;
  private readonly hasSums: boolean;

  constructor(
    private readonly checker: EvidenceChecker,
    private readonly letters: readonly Letter[],
    private readonly spend: Spend,
  ) {
    this.hasSums = hasSums(checker.specification.hard.map(({ formula }) => formula));
  }

  /** Whether the checker has admitted a refutation of the claims, or of weaker ones. */
  refute(claims: readonly Claim[]): boolean {
    const { checker } = this;
    for (const argument of this.argumentsAgainst(claims)) {
      const isShrunk =
        argument.method === 'enumeration' ||
        (argument.method === 'counter-strategy' && claims.length > FEW.claims);
      const refutation = { ...argument, claims };
      const isAdmitted = unlessTooLarge(() =>
        claims.length > 0 && isShrunk
          ? checker.isValid(refutation) && checker.admit(this.shrunk(refutation))
          : checker.admit(refutation),
      );
      if (isAdmitted === undefined && argument.method === 'enumeration')
        this.tooManyLetters = argument.letters.length;
      if (!isAdmitted) continue;
      // A count has ruled out all that it can.
      if (argument.method === 'counting') return true;
      this.proven = [argument, ...this.proven.filter((other) => other !== argument)];
      return true;
    }
    return false;
  }

  private *argumentsAgainst(claims: readonly Claim[]): Generator<Argument> {
    const { checker, proven } = this;
    yield* proven;
    const allowed = this.letters.filter((letter) => checker.allows([letter]));
    if (this.hasSums) yield* this.countsAgainst(claims, allowed);
    for (const letters of alphabetsOf(allowed)) {
      if (letters.length < this.tooManyLetters) yield { method: 'enumeration', letters };
    }
    const { specification } = checker;
    // Sums over that many outputs are too much for decision diagrams as well.
    if (this.tooManyLetters === 1 && this.hasSums) return;
    const method = 'counter-strategy';
    for (const held of allowed.slice(0, FEW.heldLetters)) {
      yield { method, environment: holdingEnvironment(specification, held) };
    }
    const environment = winningEnvironment(specification, claims, this.spend);
    if (environment) yield { method, environment };
  }

  private *countsAgainst(
    claims: readonly Claim[],
    letters: readonly Letter[],
  ): Generator<Argument> {
    for (const phase of ['late', 'first'] as const) {
      for (const letter of letters) {
        const ledger = this.checker.ledgerOf(letter, phase);
        this.spend(WORK_PER_FLOW_ITEM * (ledger.hard.length + claims.length));
        const bounds = overloadedBounds(ledger, claims);
        if (bounds) yield { method: 'counting', letter, phase, bounds };
      }
    }
  }

  /** With fewer and weaker claims, it rules out more choices. */
  private shrunk(refutation: Refutation): Refutation {
    const { soft } = this.checker.specification;
    const fails = (claims: readonly Claim[]): boolean =>
      this.checker.isValid({ ...refutation, claims });
    let claims = minimalFailing(
      refutation.claims.toSorted((one, other) => other.rung - one.rung),
      fails,
    );
    for (const [index, { rule, rung }] of claims.entries()) {
      for (let weaker = rung + 1; weaker < soft[rule].ladder.length; weaker++) {
        const weakened = claims.with(index, { rule, rung: weaker });
        if (!fails(weakened)) break;
        claims = weakened;
      }
    }
    return { ...refutation, claims };
  }
}

/** Each letter alone, and if they are few then each pair, and all together. */
function alphabetsOf(letters: readonly Letter[]): (readonly Letter[])[] {
  const alone = letters.map((letter) => [letter]);
  if (letters.length > FEW.letters) return alone;
  const pairs = letters.flatMap((last, at) => letters.slice(0, at).map((first) => [first, last]));
  return [...alone, ...pairs, ...(letters.length > 2 ? [letters] : [])];
}
