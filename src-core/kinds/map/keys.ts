import { keyOf, type ElementKey } from '../../specification/elements';
import type { ElementRef } from '../../specification/specification';
import type { Door } from './schema';

export const roomRef = (id: string): ElementRef => ({ type: 'room', id });
export const doorRef = ({ from, to }: Door): ElementRef => ({ type: 'door', from, to });
export const jobRef = (id: string): ElementRef => ({ type: 'job', id });

export const roomKey = (id: string): ElementKey => keyOf(roomRef(id));
export const doorKey = (door: Door): ElementKey => keyOf(doorRef(door));
export const jobKey = (id: string): ElementKey => keyOf(jobRef(id));
