import { join } from 'node:path';
import { root } from '../../scripts/paths.js';
import { expect, test } from '../e2e/window';
import { leeway } from '../support/cli';

test('the office is imported, given a tour, synthesized, simulated and exported', async ({
  ui,
  studio,
}) => {
  await ui.button('Import…').click();
  const choosing = ui.page.waitForEvent('filechooser');
  await ui.button('Choose files…').click();
  await (await choosing).setFiles(join(root, '../shared/public/rmf/office.building.yaml'));
  await expect(ui.dialog).toContainText('29 rooms and 30 doors');
  await ui.button('Import').click();

  for (const stop of ['pantry', 'lounge', 'coe']) {
    await ui.select(stop);
    await ui.page.getByLabel('Tour stop').check();
  }
  await ui.synthesize();
  await expect(ui.status).toContainText('Verified · optimal for every size');

  await ui.button('Simulate').click();
  const visited = new Set();
  for (let step = 0; step < 40; step++) {
    await ui.expectStep(step);
    visited.add(/Is in (\S+)/.exec(await ui.group('Robot').textContent())[1]);
    await ui.button('Step forward').click();
  }
  expect([...visited]).toEqual(expect.arrayContaining(['pantry', 'lounge', 'coe']));

  await ui.button('Export').click();
  await ui.page.getByRole('radio', { name: 'Structured Text', exact: true }).check();
  await studio.saveAs('office.st', () =>
    ui
      .button(/^Save /)
      .last()
      .click(),
  );
  await ui.saved();
  const { stdout } = await leeway([
    'export',
    studio.pathOf('saved.leeway'),
    '--to',
    'st',
    '--out',
    studio.pathOf('st'),
  ]);
  expect(await studio.readFile('office.st')).toContain('ROOM_PANTRY');
  expect(await studio.readFile('office.st')).toBe(await studio.readFile(stdout.trim()));
});
