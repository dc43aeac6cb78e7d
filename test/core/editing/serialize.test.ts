import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseProject } from '../../../src-core/operations/load';
import { serializeProject } from '../../../src-core/project/serialize';
import { casePath } from '../../support/cli';
import { specProject } from '../../support/projects';

describe('the text of a project', () => {
  it.each(['museum', 'power-03', 'plant-12x60'])('is that of the sample %s', (name) => {
    const text = readFileSync(casePath(name), 'utf8');
    const migrated = text.replace('"version": 1', '"version": 2');
    expect(serializeProject(parseProject(text))).toBe(migrated);
  });

  it('keeps any unknown field', () => {
    const check = (json: string) => {
      const project = specProject({ vendor: JSON.parse(json) });
      expect(JSON.stringify(JSON.parse(serializeProject(project)))).toBe(JSON.stringify(project));
    };
    fc.assert(fc.property(fc.json(), check), { seed: 11, numRuns: 300 });
  });
});
