import type { Verdict } from '../controller/check/verdict';
import type { Explanation, Question, Unexplained } from '../engine/explain/explanation';
import type { Progress } from '../engine/host';
import type { Result } from '../engine/result';
import type { ExportedFile } from '../formats/export/targets';
import type { Project } from '../kinds/kinds';
import type { Assessment } from '../sequencer/assessment';

/** Failures cross process boundaries as values, with a message that is fit to show. */
export type Outcome<T> =
  | { readonly ok: true; readonly value: T }
  | { readonly ok: false; readonly cause: 'input' | 'file' | 'internal'; readonly message: string };

export type SolverName = 'native' | 'wasm';

export interface Environment {
  readonly host: 'electron' | 'browser';
  readonly version: string;
  readonly solver: SolverName;
  /** One line for the user, such as why the slower solver is in use. */
  readonly notice?: string;
}

/** A file that the user chose. The window knows it by a handle and can name no other path. */
export interface FileRef {
  readonly handle: string;
  readonly name: string;
  /** For display only. */
  readonly location?: string;
}

export interface OpenedFile {
  /** Absent if the file cannot be written back, as with an upload to a browser. */
  readonly file?: FileRef;
  readonly name: string;
  readonly text: string;
  /** The file is not Unicode, and was read as Windows-1252. */
  readonly isGuess?: boolean;
}

/** Unsaved work, kept by the host so that it survives a crash or a reload. */
export interface Draft {
  readonly file?: FileRef;
  readonly text: string;
}

export interface SynthesisRequest {
  /** Chosen by the caller, to match progress and `stop` to this job. */
  readonly job: string;
  readonly project: Project;
  readonly states?: number;
  /** In seconds. */
  readonly timeLimit?: number;
}

export interface ExplanationRequest {
  /** Chosen by the caller, to match `stop` to this job. */
  readonly job: string;
  readonly project: Project;
  readonly result: Result;
  readonly question: Question;
  /** In seconds. */
  readonly timeLimit?: number;
}

export type MenuCommand = string;

/** All that the window can ask of its host. */
export interface StudioApi {
  environment(): Promise<Outcome<Environment>>;

  /** Resolves with the best verified result when the job ends, runs out of time or is stopped. */
  synthesize(request: SynthesisRequest): Promise<Outcome<Result>>;
  explain(request: ExplanationRequest): Promise<Outcome<Explanation | Unexplained>>;
  stop(job: string): Promise<Outcome<null>>;
  check(request: { project: Project; result: Result }): Promise<Outcome<Verdict>>;
  /** For a verified controller. Null if the project has no sequencer, or its timing is bad. */
  assess(request: {
    job: string;
    project: Project;
    result: Result;
  }): Promise<Outcome<Assessment | null>>;

  /** The file named on the command line, if any. */
  initialFile(): Promise<Outcome<OpenedFile | null>>;
  /** Asks the user for a project file; null if they cancel. */
  chooseFile(): Promise<Outcome<OpenedFile | null>>;
  recentFiles(): Promise<Outcome<FileRef[]>>;
  openRecent(handle: string): Promise<Outcome<OpenedFile>>;
  /** Atomic: a failure leaves the old file as it was. */
  save(request: { handle: string; text: string }): Promise<Outcome<FileRef>>;
  /** Null if the user cancels. `file` is absent where the text could only be downloaded. */
  saveAs(request: { name: string; text: string }): Promise<Outcome<{ file?: FileRef } | null>>;
  /** Writes a picture or other by-product where the user says; false if they cancel. */
  exportFile(request: { name: string; base64: string }): Promise<Outcome<boolean>>;
  /**
   * Writes files into a folder that the user picks, or downloads them as an archive called `name`.
   * False if the user cancels, or declines to replace files.
   */
  exportFolder(request: {
    name: string;
    files: readonly ExportedFile[];
  }): Promise<Outcome<boolean>>;

  /** A draft also tells the host to ask before the window closes; null withdraws it. */
  keepDraft(draft: Draft | null): Promise<Outcome<null>>;
  recoverDraft(): Promise<Outcome<Draft | null>>;

  /** Both return a function that ends the subscription. */
  onProgress(listener: (job: string, progress: Progress) => void): () => void;
  onMenuCommand(listener: (command: MenuCommand) => void): () => void;
}
