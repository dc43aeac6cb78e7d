import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { valueOf } from '../browser/client';
import { launch } from './launch';
import { scratchFolder } from '../../support/system';

test('files go into the chosen folder, and replace others only if the user agrees', async () => {
  const { electron, api } = await launch();
  const { showOpenDialog, showMessageBox } = electron.dialog;
  const folder = scratchFolder();
  const files = ['a.h', 'main.c'].map((name) => ({ name, text: `new ${name}` }));
  const save = () => valueOf(api.exportFolder({ name: 'a', files }));
  const contents = () =>
    readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));

  showOpenDialog.mockResolvedValue({ canceled: true, filePaths: [] });
  expect(await save()).toBe(false);
  showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [folder] });
  writeFileSync(join(folder, 'main.c'), 'mine');
  showMessageBox.mockResolvedValue({ response: 1, checkboxChecked: false });
  expect([await save(), contents()]).toEqual([false, ['mine']]);
  expect(showMessageBox.mock.lastCall[1].message).toBe('Replace main.c?');
  showMessageBox.mockResolvedValue({ response: 0, checkboxChecked: false });
  expect([await save(), contents()]).toEqual([true, ['new a.h', 'new main.c']]);

  for (const name of ['../a.c', 'b\\a.c', '.profile']) {
    const outcome = await api.exportFolder({ name: 'a', files: [{ name, text: '' }] });
    expect(outcome).toMatchObject({ ok: false, cause: 'input' });
  }
});

test('a binary file is written as its bytes, and is not in its own way', async () => {
  const { electron, api } = await launch();
  const folder = scratchFolder();
  const save = (text) =>
    api.exportFolder({ name: 'a', files: [{ name: 'a.xlsx', text, encoding: 'base64' }] });
  electron.dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [folder] });
  expect([await valueOf(save('AP+A')), await valueOf(save('AP+A'))]).toEqual([true, true]);
  expect([...readFileSync(join(folder, 'a.xlsx'))]).toEqual([0, 255, 128]);
  expect(electron.dialog.showMessageBox).not.toHaveBeenCalled();
  expect(await save('no base64')).toMatchObject({ ok: false, cause: 'input' });
});

test('a dialog starts in the folder that was chosen last', async () => {
  const { electron, api } = await launch();
  const { showOpenDialog, showSaveDialog } = electron.dialog;
  const [first, second] = [scratchFolder(), scratchFolder()];
  const saveFile = () => valueOf(api.exportFile({ name: 'a.st', base64: '' }));
  showSaveDialog.mockResolvedValue({ canceled: false, filePath: join(first, 'a.st') });
  showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [second] });

  await saveFile();
  await valueOf(api.exportFolder({ name: 'a', files: [{ name: 'a.h', text: '' }] }));
  await saveFile();
  expect(showOpenDialog.mock.lastCall[1].defaultPath).toBe(first);
  expect(showSaveDialog.mock.calls.map(([, { defaultPath }]) => defaultPath)).toEqual([
    'a.st',
    join(second, 'a.st'),
  ]);
});
