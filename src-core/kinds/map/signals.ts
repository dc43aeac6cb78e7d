import type { Job } from './schema';

export const atSignal = (roomId: string): string => `at_${roomId}`;
export const occupiedSignal = (roomId: string): string => `occupied_${roomId}`;
export const shutSignal = (doorId: string): string => `shut_${doorId}`;
export const callSignal = (jobId: string): string => `call_${jobId}`;
export const pickSignal = (jobId: string): string => `pick_${jobId}`;
export const doneSignal = (jobId: string): string => `done_${jobId}`;

/** The output that answers a job's call. */
export const servedSignal = ({ id, from }: Job): string =>
  from === undefined ? doneSignal(id) : pickSignal(id);
