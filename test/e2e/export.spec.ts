import { readdirSync, readFileSync } from 'node:fs';
import { EOL } from 'node:os';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { strFromU8, unzipSync } from 'fflate';
import { leeway } from '../support/cli';
import { isElectron } from './fixtures';
import { casePath, expect, test } from './window';

const LABEL = '</script><img src=x onerror=alert(1)> */';

const pick = (ui, name) => ui.page.getByRole('radio', { name, exact: true }).check();

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

/** What the command line writes for the project in the window. */
async function fromCommandLine(ui, studio, target) {
  await ui.saved();
  const out = studio.pathOf(target);
  await leeway(['export', studio.pathOf('saved.leeway'), '--to', target, '--out', out]);
  return Object.fromEntries(
    readdirSync(out).map((name) => [name, readFileSync(join(out, name), 'utf8')]),
  );
}

async function openLabelledMuseum(ui) {
  const museum = JSON.parse(readFileSync(casePath('museum'), 'utf8'));
  museum.rooms.find(({ id }) => id === 'office').label = LABEL;
  await ui.openProject(museum);
  await ui.button('Export').click();
  await expect(ui.page.getByText('Nothing to export yet')).toBeVisible();
  await ui.page.getByRole('region', { name: 'Export' }).getByRole('button').click();
  await expect(ui.button('Copy')).toBeVisible({ timeout: 60_000 });
}

test('code is previewed, copied and saved as the command line writes it', async ({
  ui,
  studio,
}) => {
  await openLabelledMuseum(ui);
  const c = await fromCommandLine(ui, studio, 'c');
  for (const [name, text] of Object.entries(c)) {
    await ui.tab(name);
    expect(await ui.panel.locator('code').textContent()).toBe(text.trimEnd());
  }
  await expect(ui.panel.locator('.hljs-keyword').first()).toBeVisible();
  await expect(ui.panel.locator('img')).toHaveCount(0);

  if (!isElectron) {
    await ui.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    const archive = await studio.saveAs('c.zip', () => ui.button('Save 3 files…').click());
    const entries = Object.entries(unzipSync(readFileSync(archive)));
    expect(Object.fromEntries(entries.map(([name, bytes]) => [name, strFromU8(bytes)]))).toEqual(c);
  }
  await ui.tab('main.c');
  await ui.button('Copy').click();
  await expect(ui.page.getByText('Copied main.c.')).toBeVisible();
  // Chromium gives the clipboard the system's line ends.
  const copied = await ui.page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toBe(c['main.c'].replaceAll('\n', EOL));

  const openings = {
    Python: '@dataclass',
    TypeScript: 'export class',
    'Structured Text': 'FUNCTION_BLOCK',
    Verilog: 'endmodule',
    AIGER: 'aag ',
    HOA: '--BODY--',
    DOT: 'digraph',
    JSON: 'leeway-result',
  };
  for (const [name, text] of Object.entries(openings)) {
    await pick(ui, name);
    await expect(ui.panel).toContainText(text);
  }
  await pick(ui, 'C');
  for (const colorScheme of ['light', 'dark'] as const) {
    await ui.page.emulateMedia({ colorScheme });
    await expectAccessible(ui.page);
  }
});

test('the report holds the drawing, the levels and their reasons, and text stays text', async ({
  ui,
  studio,
}) => {
  await openLabelledMuseum(ui);
  await pick(ui, 'Report');
  await expect(ui.panel).toBeVisible({ timeout: 60_000 });
  await expect(ui.panel.getByText('No controller can reach').first()).toBeVisible();
  const path = await studio.saveAs('report.html', () => ui.button('Save file…').click());
  const html = readFileSync(path, 'utf8');
  expect([html]).toEqual(Object.values(await fromCommandLine(ui, studio, 'report')));
  if (isElectron) return;

  const page = await ui.page.context().newPage();
  await page.goto(`file://${path}`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Museum guide');
  await expect(page.getByText('Verified: the controller keeps every hard rule')).toBeVisible();
  await expect(page.getByRole('img', { name: 'Floor plan' }).locator('rect')).toHaveCount(8);
  const row = page.getByRole('row').filter({ hasText: 'avoid_office' });
  await expect(row).toContainText(LABEL);
  await expect(row).toContainText(/Always, after a while\s*No controller can reach “Always”/);
  await expect(page.locator('script, img')).toHaveCount(0);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }
});

test('there is no code for a result that the rules have outgrown', async ({ ui }) => {
  await ui.start('Museum guide');
  await ui.synthesize();
  await ui.select('Library');
  await ui.press('Delete');
  await ui.button('Export').click();
  await expect(ui.page.getByRole('heading', { name: 'Out of date' })).toBeVisible();
  await expect(ui.button('Copy')).toBeHidden();
  await ui.button('Undo').click();
  await expect(ui.panel).toContainText('at_library');
});

test('a network’s sequencer is translated in the window', async ({ ui }) => {
  await ui.openProject(JSON.parse(readFileSync(casePath('sites/transfer-switch'), 'utf8')));
  await ui.button('Export').click();
  await ui.page.getByRole('region', { name: 'Export' }).getByRole('button').click();
  await expect(ui.button('Save 6 files…')).toBeVisible({ timeout: 60_000 });
  await ui.tab('transfer_switch_sequencer.c');
  await expect(ui.panel.locator('code')).toContainText('#include "transfer_switch_sequencer.h"');
  await pick(ui, 'PLCopen XML');
  await expect(ui.panel.locator('code')).toContainText('http://www.plcopen.org/xml/tc6_0201');
});
