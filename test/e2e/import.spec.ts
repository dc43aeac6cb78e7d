import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { PLANT } from '../core/import/layout-samples';
import { netOf, RING } from '../core/import/nets';
import { BUILDING, GRID, PGM, ROUTES, schedulePath, TEMPLATE } from '../core/import/samples';
import { expect, test } from './window';

/** The dialog uses the page's own file chooser in both hosts. */
async function choose(ui, button, paths) {
  const choosing = ui.page.waitForEvent('filechooser');
  await ui.button(button).click();
  await (await choosing).setFiles(paths);
}

async function drop(ui, files) {
  const entries = Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]);
  const dataTransfer = await ui.page.evaluateHandle((given) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of given) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, entries);
  await ui.page.locator('body').dispatchEvent('drop', { dataTransfer });
}

async function expectAccessible(ui) {
  const { violations } = await new AxeBuilder({ page: ui.page })
    .setLegacyMode()
    .include('dialog')
    .analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

test('a building is previewed, narrowed and imported as unsaved work', async ({ ui, studio }) => {
  await ui.button('Import…').click();
  await expect(ui.button('Import')).toBeDisabled();
  await choose(ui, 'Choose files…', [await studio.writeFile('w.building.yaml', BUILDING)]);
  await expect(ui.dialog).toContainText('6 rooms and 5 doors');
  await expect(ui.dialog.getByRole('img', { name: 'The drawing' })).toBeVisible();
  await ui.field('upper').uncheck();
  await expect(ui.dialog.getByRole('list', { name: 'Left out' })).toContainText('The level upper');
  await expectAccessible(ui);
  await ui.button('Import').click();
  await expect(ui.page.getByText('Unsaved changes')).toBeVisible();
  expect((await ui.saved()).rooms).toHaveLength(4);
});

test('a dropped layout offers its vehicle types, layouts and jobs', async ({ ui }) => {
  await expect(ui.button('Import…')).toBeVisible();
  await drop(ui, { 'plant.json': PLANT });
  await ui.field('Goods in to N3').check();
  await ui.field('Go to Loft').check();
  await expect(ui.dialog).toContainText('2 jobs');
  await ui.field('Vehicle type').selectOption('tug');
  await expect(ui.dialog).toContainText('2 rooms and 1 door');
  await ui.field('Vehicle type').selectOption('fork');
  await ui.field('upper').uncheck();
  await ui.button('Import').click();
  await expect(ui.page.getByText('Unsaved changes')).toBeVisible();
  expect((await ui.saved()).jobs).toMatchObject([{ from: 'N2', to: 'N3' }]);
});

test('a pandapower network is previewed with its remarks, and imported', async ({ ui, studio }) => {
  await ui.button('Import…').click();
  await choose(ui, 'Choose files…', [await studio.writeFile('ring.json', netOf(RING))]);
  await expect(ui.dialog).toContainText('1 supply, 7 buses, 2 loads and 10 branches');
  await expect(ui.dialog.getByRole('list', { name: 'To check' })).toContainText('no voltages');
  await ui.button('Import').click();
  await expect(ui.page.getByText('Unsaved changes')).toBeVisible();
  expect((await ui.saved()).branches).toHaveLength(10);
});

test('dropped files add up, and never replace unsaved work without a question', async ({ ui }) => {
  await ui.start('New map');
  await ui.set('Project name', 'Mine');
  await drop(ui, { 'hall.json': ROUTES, 'hall.yaml': GRID });
  await expect(ui.dialog.getByRole('alert')).toContainText('"hall.pgm" is missing');
  await drop(ui, { 'hall.pgm': PGM });
  await ui.button('Import').click();
  const question = ui.page.getByRole('dialog', { name: 'Save the changes' });
  await question.getByRole('button', { name: 'Cancel' }).click();
  await expect(ui.page).toHaveTitle(/^Mine/);
  await ui.button('Import').click();
  await ui.button('Don’t save').click();
  await expect(ui.page.getByRole('img', { name: 'Floor plan' })).toHaveJSProperty(
    'naturalWidth',
    4,
  );
});

test('pasted cells are mapped by hand, and the template can be saved', async ({ ui, studio }) => {
  await ui.page.emulateMedia({ colorScheme: 'dark' });
  await ui.start('New network');
  await ui.menu('Import…');
  await studio.saveAs('t.csv', () => ui.button('Save a schedule template…').click());
  expect(await studio.readFile('t.csv')).toBe(TEMPLATE);

  await ui.page
    .getByLabel('Or paste')
    .fill('Ding\tStrom\tPriority\tFeeders\n<b>Pump\t2,5\tHigh\tG1, G2');
  await expect(ui.dialog.getByRole('alert')).toContainText('choose the columns');
  await ui.field('Meaning of Ding').selectOption('Name');
  await ui.field('Meaning of Strom').selectOption('Demand');
  await ui.field('“High” means').selectOption('Critical');
  await ui.set('Capacity of G1', '4');
  await expect(ui.dialog).toContainText('No capacity is given for G2');
  await expectAccessible(ui);
  await ui.field('Capacity of G2').fill('3');
  await ui.button('Import').click();
  expect(await ui.saved()).toMatchObject({
    supplies: [{ capacity: 4 }, { capacity: 3 }],
    loads: [{ label: '<b>Pump', demand: 2.5, role: 'critical' }],
  });
});

test('a question is answered in the dialog, which shows each working', async ({ ui }) => {
  await ui.button('Import…').click();
  await choose(ui, 'Choose files…', [schedulePath('quantity-unclear.csv')]);
  await expect(ui.dialog.getByRole('alert')).toContainText('"Qty" is 4');
  await expect(ui.button('Import')).toBeDisabled();
  await expectAccessible(ui);
  await ui.button('Power of each').click();
  const fan = ui.dialog.getByRole('row', { name: 'Fan' });
  await expect(fan).toContainText('2.2 kW (Power) × 12 (Qty)');
  await ui.field('Power (kW) is each or total').selectOption('Total of the row');
  await expect(fan).not.toContainText('×');
  await ui.button('Import').click();
  expect((await ui.saved()).loads).toMatchObject([{ demand: 7.5 }, { demand: 2.2 }]);
});

test('a dropped workbook is read, and its sheets can be chosen', async ({ ui }) => {
  await ui.start('New network');
  await drop(ui, { 'works.xlsx': readFileSync(schedulePath('load-list.xlsx')) });
  await expect(ui.dialog).toContainText('2 supplies, 3 loads and 5 lines');
  await expectAccessible(ui);
  await ui.dialog.getByRole('checkbox', { name: 'Load list' }).uncheck();
  await expect(ui.dialog.getByRole('alert')).toContainText('Choose the sheets');
  await ui.dialog.getByRole('checkbox', { name: 'Old' }).check();
  await ui.button('Import').click();
  expect((await ui.saved()).loads).toMatchObject([{ id: 'Pump', demand: 5 }]);
});

test('a missing demand is a problem until it is filled in', async ({ ui }) => {
  await ui.button('Import…').click();
  await ui.page.getByLabel('Or paste').fill(TEMPLATE.replace(',22,', ',n/a,'));
  await expect(ui.dialog.getByRole('row', { name: 'Fire pump' })).toContainText('Missing');
  await ui.button('Import').click();
  await ui.page.waitForTimeout(1000);
  const problem = ui.page.getByText('The demand of Fire pump is missing.').first();
  await problem.click();
  await expect(ui.field('Demand')).toHaveValue('');
  await ui.set('Demand', '22');
  await expect(problem).toBeHidden();
  expect((await ui.saved()).loads[0].demand).toBe(22);
});
