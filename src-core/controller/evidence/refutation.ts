import type { Controller } from '../machine/controller';

/** That a soft rule holds at a rung, both by position. */
export interface Claim {
  readonly rule: number;
  readonly rung: number;
}

/** The inputs that are true in a step. */
export type Letter = readonly string[];

/** The first step, or all steps from some time on. */
export type Phase = 'first' | 'late';

/** How the environment defeats every controller. */
export type Argument =
  /** It holds a letter for ever. `bounds` are the indices in its `Ledger` of those to add up. */
  | {
      readonly method: 'counting';
      readonly letter: Letter;
      readonly phase: Phase;
      readonly bounds: readonly number[];
    }
  /** It keeps to these letters. */
  | { readonly method: 'enumeration'; readonly letters: readonly Letter[] }
  /** A machine that reads the outputs and sets the inputs. */
  | { readonly method: 'counter-strategy'; readonly environment: Controller };

export type Method = Argument['method'];

/** Evidence that no controller of any size keeps the hard rules and all the claims. */
export type Refutation = Argument & { readonly claims: readonly Claim[] };

/** Hears of work, in units of roughly a tenth of a microsecond. It may throw to end it. */
export type Spend = (work: number) => void;

export const WORK_PER_BDD_STEP = 3;
