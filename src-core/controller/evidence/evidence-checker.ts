import { obtain } from '../../base/collections';
import type { Formula } from '../../logic/ltl/formula';
import { NormalForms } from '../../logic/ltl/normal-forms';
import { splitAssumptions } from '../../specification/assumptions';
import { withoutDerived } from '../../specification/derived';
import type { Choice } from '../../specification/objective';
import type { Specification } from '../../specification/specification';
import { defeats } from './counter-strategy';
import { Ledger, overloads, type Knapsack } from './counting';
import { Enumeration } from './enumeration';
import { Demands } from './demands';
import { OpenChoices } from './open-choices';
import type { Argument, Letter, Phase, Refutation, Spend } from './refutation';

const WORK_PER_RULE = 100;

/**
 * Verifies evidence from anywhere that something cannot be done, and says what is left open. It may
 * throw `TooLarge`, after which it is still sound to use.
 */
export class EvidenceChecker {
  /** Without derived signals. A counter-strategy reads its outputs. */
  readonly specification: Specification;
  private readonly hard: readonly Formula[];
  private readonly ladders: readonly (readonly Formula[])[];
  private readonly verified: Refutation[] = [];
  private readonly choices: OpenChoices;
  private readonly forms: NormalForms;
  /** All assumptions are G p or GF p on the inputs, so letters that can each be held can be mixed. */
  private readonly canMix: boolean;
  private readonly demands = new Map<string, Demands>();
  private readonly ledgers = new Map<string, Ledger>();
  private readonly enumerations = new Map<Demands, Enumeration>();

  constructor(
    given: Specification,
    private readonly spend: Spend,
  ) {
    this.specification = withoutDerived(given);
    this.hard = this.specification.hard.map(({ formula }) => formula);
    this.ladders = this.specification.soft.map(({ ladder }) => ladder.map((rung) => rung.formula));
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

  isOpen(choice: Choice): boolean {
    return this.choices.has(choice);
  }

  /** If it is valid, rules out every choice with its claims, and all others that its count does. */
  admit(refutation: Refutation): boolean {
    if (!this.isValid(refutation)) return false;
    if (refutation.method === 'counting') this.choices.fitInto(this.knapsackOf(refutation));
    this.choices.exclude(refutation.claims);
    this.verified.push(refutation);
    return true;
  }

  isValid(refutation: Refutation): boolean {
    const { specification, hard, spend } = this;
    const { claims } = refutation;
    const claimed = claims.flatMap(({ rule, rung }) => this.ladders[rule]?.[rung] ?? []);
    if (claimed.length < claims.length) return false;
    if (new Set(claims.map(({ rule }) => rule)).size < claims.length) return false;
    switch (refutation.method) {
      case 'counter-strategy':
        return defeats(specification, refutation.environment, [...hard, ...claimed], spend);
      case 'counting':
        return this.allows([refutation.letter]) && overloads(claims, this.knapsackOf(refutation));
      case 'enumeration': {
        if (!this.allows(refutation.letters)) return false;
        const demands = this.demandsUnder(refutation.letters);
        const enumeration = obtain(
          this.enumerations,
          demands,
          () =>
            new Enumeration(
              demands.valuations,
              demands.of(hard),
              demands.of(this.ladders.flat()),
              spend,
            ),
        );
        return !enumeration.canMeet(demands.of(claimed));
      }
    }
  }

  /** What there is to count while a letter is held. */
  ledgerOf(letter: Letter, phase: Phase): Ledger {
    return obtain(this.ledgers, JSON.stringify([letter, phase]), () => {
      const demands = this.demandsUnder([letter]);
      const ladders = this.ladders.map((ladder) => ladder.map((rung) => demands.of([rung])));
      this.spend(WORK_PER_RULE * (this.hard.length + ladders.length));
      return new Ledger(demands.of(this.hard), ladders, phase);
    });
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

  private knapsackOf({ letter, phase, bounds }: Argument & { method: 'counting' }): Knapsack {
    return this.ledgerOf(letter, phase).knapsackOf(bounds);
  }

  private demandsUnder(letters: readonly Letter[]): Demands {
    return obtain(
      this.demands,
      JSON.stringify(letters),
      () => new Demands(this.specification, this.forms, letters, this.spend),
    );
  }
}
