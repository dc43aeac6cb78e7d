import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { leeway } from '../support/cli';
import { isElectron } from './fixtures';
import { expect, test } from './window';

test('the handover pack is previewed, and saved as the command line writes it', async ({
  ui,
  studio,
}) => {
  await ui.openCase('sites/transfer-switch');
  await ui.button('Export').click();
  const view = ui.page.getByRole('region', { name: 'Export' });
  await view.getByRole('button').click();
  await ui.page.getByRole('radio', { name: 'Handover pack' }).check();
  await expect(view.getByText('Test 1. Dip of utility')).toBeVisible({ timeout: 60_000 });
  if (isElectron) return;

  const archive = await studio.saveAs('pack.zip', () => ui.button('Save 10 files…').click());
  await ui.saved();
  const out = studio.pathOf('pack');
  await leeway(['export', studio.pathOf('saved.leeway'), '--to', 'handover', '--out', out]);
  const written = readdirSync(out).map((name) => [
    name,
    new Uint8Array(readFileSync(join(out, name))),
  ]);
  expect(unzipSync(readFileSync(archive))).toEqual(Object.fromEntries(written));
});
