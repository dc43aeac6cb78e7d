import type { Level } from '../../specification/specification';
import type { Waits } from './waits';

/** Why a controller cannot be used. */
export interface Failure {
  /** The hard rule that it breaks; absent if it does not fit the project at all. */
  readonly rule?: string;
  readonly message: string;
}

/** What the model checker found. */
export type Verdict =
  | {
      readonly verified: true;
      readonly value: readonly number[];
      readonly levels: Readonly<Record<string, Level>>;
      readonly waits?: Waits;
    }
  | { readonly verified: false; readonly failures: readonly Failure[] };
