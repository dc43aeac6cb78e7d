import type { MessagePort } from 'node:worker_threads';
import type { Diagnostic } from '../../src-core/base/errors';
import type { Verdict } from '../../src-core/controller/check/verdict';
import type { Controller } from '../../src-core/controller/machine/controller';
import type { Claims, EvidenceEffort } from '../../src-core/engine/evidence/certify';
import type { Evidence } from '../../src-core/engine/evidence/evidence';
import type { Explanation, Question } from '../../src-core/engine/explain/explanation';
import type { Progress, SynthesisOptions } from '../../src-core/engine/host';
import type { Result } from '../../src-core/engine/result';
import type { Project } from '../../src-core/kinds/kinds';
import type { Assessment } from '../../src-core/sequencer/assessment';
import type { SolverLink } from '../solvers/link';

/** Work for one thread. It carries the project, because a specification cannot be cloned. */
export type Task = { readonly project: Project } & (
  | { readonly kind: 'synthesize'; readonly options: SynthesisOptions }
  | { readonly kind: 'anytime'; readonly options: SynthesisOptions }
  | { readonly kind: 'certify'; readonly claims: Claims; readonly effort: EvidenceEffort }
  | { readonly kind: 'check'; readonly controller: Controller }
  | { readonly kind: 'assess'; readonly controller: Controller; readonly seconds?: number }
  | { readonly kind: 'explain'; readonly result: Result; readonly question: Question }
  | { readonly kind: 'wcnf'; readonly states: number }
);

interface Answers {
  synthesize: Result;
  anytime: void;
  certify: Evidence;
  check: Verdict;
  assess: Assessment | undefined;
  explain: Explanation;
  wcnf: string;
}

export type AnswerTo<T extends Task> = Answers[T['kind']];

/** The one message that a worker gets for a task. */
export interface Assignment {
  readonly task: Task;
  /** For `Report`s. The pool would take a second message on its own port for the next answer. */
  readonly reports: MessagePort;
  /** One shared cell, which is not 0 once the task should end. */
  readonly stopFlag: Int32Array;
  /** Absent if the WebAssembly solver does all the work. */
  readonly solverLink?: SolverLink;
}

/** Errors lose their class between threads, so they travel as values. */
export type TaskFailure =
  | { readonly type: 'bad-input'; readonly diagnostics: readonly Diagnostic[] }
  | { readonly type: 'too-large' }
  | { readonly type: 'internal'; readonly message: string };

export type Report = { readonly type: 'progress'; readonly progress: Progress } | TaskFailure;

export type Ending = { readonly type: 'done'; readonly answer: unknown } | TaskFailure;
