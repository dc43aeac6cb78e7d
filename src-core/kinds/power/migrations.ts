import { z } from 'zod';
import { conform } from '../../input/json';
import { setAside } from '../../project/set-aside';
import type { Migration } from '../../project/versions';
import { quantity } from '../../specification/schema';
import { powerSchema } from './schema';

/** What version 2 gave a meaning. Version 1 kept such fields as unknown ones, and ignored them. */
const NEW_FIELDS = {
  project: ['buses', 'branches', 'excuseCutOff', 'resolution'],
  supply: ['standby', 'canFail', 'symbol'],
};

const { buses, branches, excuseCutOff, resolution, ...kept } = powerSchema.shape;
const { standby, canFail, symbol, ...keptOfSupply } = kept.supplies.element.shape;

const version1 = z.looseObject({
  ...kept,
  version: z.literal(1),
  supplies: z.array(z.looseObject({ ...keptOfSupply, capacity: quantity })),
});

const fromVersion1: Migration = (value) => {
  const project = conform(version1, value);
  const supplies = project.supplies.map((supply) => setAside(supply, NEW_FIELDS.supply));
  return setAside({ ...project, version: 2, supplies }, NEW_FIELDS.project);
};

export const POWER_MIGRATIONS = [fromVersion1];
