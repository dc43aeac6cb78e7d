// The breakpoint automaton of one small formula, as in ../symbolic/automaton.ts, minimized and with
// its states numbered in binary.
import { Numbering, obtain, range } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import { coarsestPartition } from '../../base/graph';
import { mappingFrom } from '../../logic/bdd/functions';
import { BddManager, ONE, ZERO, type Bdd, type Pause } from '../../logic/bdd/manager';
import { signalsOf, type Formula } from '../../logic/ltl/formula';
import type { NormalForms } from '../../logic/ltl/normal-forms';
import { Residuals } from '../symbolic/residuals';

const MOST_NODES = 400_000;
const WORK_PER_STATE = 100;

interface Edge {
  /** Negative if a safe formula is violated, after which the state does not matter. */
  readonly to: number;
  readonly fails: boolean;
}

/** It takes a leaf, which holds if it fails finitely often, or a safe formula, which must never. */
export class LeafAutomaton {
  readonly bitCount: number;
  private readonly bdds: BddManager;
  private readonly letters: readonly string[];
  private readonly edges = new Map<Bdd, Edge>();
  /** By state, a diagram that tests the letter and ends in a key of `edges`. */
  private readonly transitions: Bdd[] = [];
  /** By state, the number that it shares with the states that behave alike. */
  private readonly codes: readonly number[];

  constructor(
    private readonly forms: NormalForms,
    formula: Formula,
    mostStates: number,
    pause: Pause,
  ) {
    this.bdds = new BddManager(MOST_NODES, pause);
    this.letters = [...signalsOf([formula])];
    this.explore(formula, mostStates, pause);
    this.codes = coarsestPartition(this.transitions.length, (state, blocks) => {
      pause(WORK_PER_STATE);
      const marker = ({ to, fails }: Edge): Bdd =>
        this.bdds.variable(this.letters.length + 2 * (to < 0 ? 0 : blocks[to] + 1) + Number(fails));
      return String(this.mapEdges(marker)(this.transitions[state]));
    });
    this.bitCount = Math.ceil(Math.log2(Math.max(...this.codes) + 1));
  }

  /** Given the bits of the state and what each letter stands for: whether it fails, and the next bits. */
  encode(
    bits: readonly Formula[],
    meaningOf: (letter: string) => Formula,
  ): { fails: Formula; updates: Formula[] } {
    const { forms, bdds, codes } = this;
    const choose = (test: Formula, ifTrue: Formula, ifFalse: Formula): Formula =>
      ifTrue === ifFalse
        ? ifTrue
        : forms.or([forms.and([test, ifTrue]), forms.and([forms.negate(test), ifFalse])]);
    const done = new Map([ZERO, ONE].map((f) => [f, forms.pool.constant(f === ONE)]));
    const formulaOf = (f: Bdd): Formula =>
      obtain(done, f, () => {
        const test = meaningOf(this.letters[bdds.topIndex(f)]);
        return choose(test, formulaOf(bdds.high(f)), formulaOf(bdds.low(f)));
      });
    const byCode: Bdd[] = [];
    codes.forEach((code, state) => (byCode[code] = this.transitions[state]));
    const where = (holds: (edge: Edge) => boolean): Formula => {
      const guardOf = this.mapEdges((edge) => (holds(edge) ? ONE : ZERO));
      // A code that no state has acts like the one without its highest bit.
      const select = (code: number, bit: number): Formula => {
        if (bit === bits.length || code + 2 ** bit >= byCode.length)
          return formulaOf(guardOf(byCode[code]));
        return choose(bits[bit], select(code + 2 ** bit, bit + 1), select(code, bit + 1));
      };
      return select(0, 0);
    };
    return {
      fails: where(({ fails }) => fails),
      updates: range(bits.length).map((bit) =>
        where(({ to }) => to >= 0 && ((codes[to] >> bit) & 1) === 1),
      ),
    };
  }

  private explore(formula: Formula, mostStates: number, pause: Pause): void {
    const { bdds, letters } = this;
    // After the letters, one variable switches between the residual and the attempt.
    const isAttempt = letters.length;
    const varIndices = new Map(letters.map((letter, varIndex) => [letter, varIndex]));
    const residuals = new Residuals(this.forms.pool, bdds, varIndices, isAttempt + 1, []);
    const states = new Numbering<readonly [residual: Bdd, attempt: Bdd]>(String);
    const stateOf = (residual: Bdd, attempt: Bdd): number => {
      const safePart = residuals.safePart(residual);
      const isRenewed = attempt === ZERO || safePart === residual;
      return states.numberOf([residual, isRenewed ? safePart : attempt]);
    };
    const noteEdges = mappingFrom(bdds, isAttempt, (code) => {
      const [residual, attempt] = [false, true].map((it) => bdds.cofactor(code, isAttempt, it));
      const to = formula.isSafe && residual === ZERO ? -1 : stateOf(residual, attempt);
      this.edges.set(code, { to, fails: attempt === ZERO });
      return code;
    });
    stateOf(residuals.start(formula), ZERO);
    for (const [residual, attempt] of states.items) {
      pause(WORK_PER_STATE);
      const [ifAttempt, ifResidual] = [residuals.step(attempt), residuals.step(residual)];
      this.transitions.push(noteEdges(bdds.ite(bdds.variable(isAttempt), ifAttempt, ifResidual)));
      if (states.items.length > mostStates) throw new TooLarge('a rule has too many states');
    }
  }

  private mapEdges(valueOf: (edge: Edge) => Bdd): (transitions: Bdd) => Bdd {
    return mappingFrom(this.bdds, this.letters.length, (code) => valueOf(this.edges.get(code)!));
  }
}
