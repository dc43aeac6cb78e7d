import { distinctNames } from '../../project/editing/names';
import type { Door, MapProject } from './schema';

/** What sentences call the elements of a map, by their ids. */
export class MapNames {
  private readonly rooms: ReadonlyMap<string, string>;
  private readonly jobs: ReadonlyMap<string, string>;

  constructor({ rooms, jobs = [] }: MapProject) {
    this.rooms = distinctNames(rooms);
    this.jobs = distinctNames(jobs);
  }

  room(id: string): string {
    return this.rooms.get(id) ?? id;
  }

  job(id: string): string {
    return this.jobs.get(id) ?? id;
  }

  /** "the door d1 between Hall and Ward". An id such as `door1` would only repeat the word. */
  door({ id, label, from, to }: Door): string {
    const name = label?.trim() || id?.replace(/^door\d+$/, '');
    return `the door ${name ? `${name} ` : ''}between ${this.room(from)} and ${this.room(to)}`;
  }
}
