import type { Progress } from '../engine/host';
import type { Outcome, StudioApi } from './api';

/** The part of the API that is a question with one answer. */
export type Requests = Omit<StudioApi, 'onProgress' | 'onMenuCommand'>;
export type RequestName = keyof Requests;
export type PayloadOf<N extends RequestName> = Parameters<Requests[N]>[0];
export type ValueOf<N extends RequestName> = Extract<
  Awaited<ReturnType<Requests[N]>>,
  { ok: true }
>['value'];

/** Carries one request to the host. Each host has its own. */
export type Transport = <N extends RequestName>(
  name: N,
  payload: PayloadOf<N>,
) => Promise<Outcome<ValueOf<N>>>;

/** The browser host answers a request with lines of JSON, of which the last is the outcome. */
export type ReplyLine = { readonly job: string; readonly progress: Progress } | Outcome<unknown>;

/** The header in which a tab tells the browser host its number; each tab has its own draft. */
export const WINDOW_HEADER = 'leeway-window';

/** The name under which Electron's preload offers the API to the page. */
export const BRIDGE_NAME = 'leeway';

/** One named function for each request, and no way to send any other. */
export function requestsOver(send: Transport): Requests {
  return {
    environment: () => send('environment', undefined),
    synthesize: (request) => send('synthesize', request),
    explain: (request) => send('explain', request),
    stop: (job) => send('stop', job),
    check: (request) => send('check', request),
    assess: (request) => send('assess', request),
    initialFile: () => send('initialFile', undefined),
    chooseFile: () => send('chooseFile', undefined),
    recentFiles: () => send('recentFiles', undefined),
    openRecent: (handle) => send('openRecent', handle),
    save: (request) => send('save', request),
    saveAs: (request) => send('saveAs', request),
    exportFile: (request) => send('exportFile', request),
    exportFolder: (request) => send('exportFolder', request),
    keepDraft: (draft) => send('keepDraft', draft),
    recoverDraft: () => send('recoverDraft', undefined),
  };
}
