const MARK = ' (version 1)';

/**
 * For migrations: renames unknown fields whose names gain a meaning, in any spelling that the
 * loader would take for them.
 */
export function setAside(record: object, fields: readonly string[]): object {
  const isNew = (key: string): boolean =>
    fields.some((field) => field.toLowerCase() === key.trim().toLowerCase());
  const freeName = (name: string): string =>
    Object.hasOwn(record, name) ? freeName(name + MARK) : name;
  return Object.fromEntries(
    Object.entries(record).map(([key, value]) => [isNew(key) ? freeName(key) : key, value]),
  );
}

/** The names under which a migration has kept fields that have no effect. */
export function fieldsSetAside(record: object): string[] {
  return Object.keys(record).filter((key) => key.endsWith(MARK));
}
