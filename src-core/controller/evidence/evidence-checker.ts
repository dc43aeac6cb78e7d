import { obtain } from '../../base/collections';
import type { Formula } from '../../logic/ltl/formula';
import { NormalForms } from '../../logic/ltl/normal-forms';
import { splitAssumptions } from '../../specification/assumptions';
import { withoutDerived } from '../../specification/derived';
import type { Choice } from '../../specification/objective';
import type { Specification } from '../../specification/specification';
import { defeats } from './counter-strategy';
import { isOverloaded } from './counting';
import { Enumeration } from './enumeration';
import { Demands, type Demand } from './demands';
import { OpenChoices } from './open-choices';
import type { Letter, Refutation, Spend } from './refutation';

const WORK_PER_DEMAND = 30;

/**
 * Verifies evidence from anywhere that something cannot be done, and says what is left open. It may
 * throw `TooLarge`, after which it is still sound to use.
 */
export class EvidenceChecker {
  /** Without derived signals. A counter-strategy reads its outputs. */
  readonly specification: Specification;
  private readonly verified: Refutation[] = [];
  private readonly choices: OpenChoices;
  private readonly forms: NormalForms;
  /** All assumptions are G p or GF p on the inputs, so letters that can each be held can be mixed. */
  private readonly canMix: boolean;
  private readonly demands = new Map<string, Demands>();
  private readonly enumerations = new Map<Demands, Enumeration>();

  constructor(
    given: Specification,
    private readonly spend: Spend,
  ) {
    this.specification = withoutDerived(given);
    this.forms = new NormalForms(given.pool);
    this.canMix = splitAssumptions(this.specification, this.forms).general.length === 0;
    this.choices = new OpenChoices(given, spend);
  }

  get admitted(): readonly Refutation[] {
    return this.verified;
  }

  /** No controller of any size scores more than this choice. Undefined if there is no controller. */
  bestOpenChoice(): Choice | undefined {
    return this.choices.best();
  }

  /** Rules out every choice with the refutation's claims, if it is valid. */
  admit(refutation: Refutation): boolean {
    if (!this.isValid(refutation)) return false;
    this.choices.exclude(refutation.claims);
    this.verified.push(refutation);
    return true;
  }

  isValid(refutation: Refutation): boolean {
    const { specification, spend } = this;
    const hard = specification.hard.map(({ formula }) => formula);
    const claimed = refutation.claims.flatMap(
      ({ rule, rung }) => specification.soft[rule]?.ladder[rung]?.formula ?? [],
    );
    if (claimed.length < refutation.claims.length) return false;
    if (refutation.method === 'counter-strategy') {
      return defeats(specification, refutation.environment, [...hard, ...claimed], spend);
    }
    if (!this.allows(refutation.letters)) return false;
    const demands = this.demandsUnder(refutation.letters);
    const demandsOf = (formulas: readonly Formula[]): Demand[] =>
      formulas.flatMap((formula) => demands.of(formula));
    if (refutation.method === 'counting') {
      const all = demandsOf([...hard, ...claimed]);
      spend(WORK_PER_DEMAND * all.length);
      return isOverloaded(all);
    }
    const enumeration = obtain(this.enumerations, demands, () => {
      const rungs = specification.soft.flatMap(({ ladder }) => ladder.map((r) => r.formula));
      return new Enumeration(demands.valuations, demandsOf(hard), demandsOf(rungs), spend);
    });
    return !enumeration.canMeet(demandsOf(claimed));
  }

  /** Whether every sequence of the letters is seen to keep the assumptions, whatever the outputs. */
  allows(letters: readonly Letter[]): boolean {
    const canBeHeld = (letter: Letter): boolean => {
      const demands = this.demandsUnder([letter]);
      return this.specification.assumed.every(({ formula }) => demands.ensures(formula));
    };
    return (
      (letters.length === 1 || (letters.length > 1 && this.canMix)) && letters.every(canBeHeld)
    );
  }

  private demandsUnder(letters: readonly Letter[]): Demands {
    return obtain(
      this.demands,
      JSON.stringify(letters),
      () => new Demands(this.specification.inputs, this.forms, letters, this.spend),
    );
  }
}
