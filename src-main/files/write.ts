import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import {
  access,
  constants,
  mkdir,
  open,
  readFile,
  readlink,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { bytesOf } from '../../src-core/formats/export/bytes';
import type { ExportedFile } from '../../src-core/formats/export/targets';
import { codeOf } from '../errors';
import { explainFailure, unlessMissing } from './failures';

type Content = string | Uint8Array;

/** How Windows refuses to rename a file that another program has open. */
const IN_USE = ['EPERM', 'EACCES', 'EBUSY'];
/** Five seconds in all, since a refusal that lasts looks the same and the user is waiting. */
const RENAME_PAUSES_MS = [10, 40, 150, 300, 500, 1000, 1000, 1000, 1000];

/** Leaves the old content or the new, never a part. Keeps the file's mode and links to it. */
export function writeAtomically(path: string, content: Content): Promise<void> {
  return explainFailure('write', path, async () => {
    const { target, existing } = await writableTarget(path);
    // A pipe or a device must not be replaced by a file.
    if (existing && !existing.isFile()) return writeFile(target, content);
    const temporary = join(dirname(target), `.leeway-${randomUUID()}.tmp`);
    try {
      await writeLike(existing, temporary, content);
      await renameWithRetries(temporary, target);
    } catch (error) {
      // What blocked the save may block this too, and the first failure is the one to report.
      await rm(temporary, { force: true }).catch(() => {});
      throw error;
    }
  });
}

/** Fails now for the reasons that `writeAtomically` would fail later, as far as they show. */
export async function checkWritable(path: string): Promise<void> {
  await explainFailure('write', path, () => writableTarget(path));
}

/** The names of the files that `writeIntoFolder` would replace with other content. */
export async function filesInTheWay(
  folder: string,
  files: readonly ExportedFile[],
): Promise<string[]> {
  const names: string[] = [];
  for (const file of files) {
    const path = join(folder, file.name);
    const isOther = await explainFailure('write', path, () => holdsOtherThan(path, bytesOf(file)));
    if (isOther) names.push(file.name);
  }
  return names;
}

/** Makes the folder if need be. Writes no file unless all of them seem writable. */
export async function writeIntoFolder(
  folder: string,
  files: readonly ExportedFile[],
): Promise<void> {
  await explainFailure('write', folder, () => mkdir(folder, { recursive: true }));
  for (const { name } of files) await checkWritable(join(folder, name));
  for (const file of files) await writeAtomically(join(folder, file.name), bytesOf(file));
}

export async function isSameFile(left: string, right: string): Promise<boolean> {
  const identify = (path: string): Promise<string | undefined> =>
    stat(path, { bigint: true }).then(
      ({ dev, ino }) => `${dev}:${ino}`,
      () => undefined,
    );
  const identity = await identify(left);
  return identity !== undefined && identity === (await identify(right));
}

/** On Windows, virus scanners and indexers open a file for a moment after it is written. */
async function renameWithRetries(from: string, to: string): Promise<void> {
  for (const milliseconds of process.platform === 'win32' ? RENAME_PAUSES_MS : []) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!IN_USE.includes(codeOf(error) ?? '')) throw error;
      await pause(milliseconds);
    }
  }
  await rename(from, to);
}

async function holdsOtherThan(path: string, wanted: Uint8Array): Promise<boolean> {
  const existing = await stat(path).catch(unlessMissing);
  if (!existing) return false;
  if (!existing.isFile() || existing.size !== wanted.length) return true;
  return !(await readFile(path)).equals(wanted);
}

async function writableTarget(path: string): Promise<{ target: string; existing?: Stats }> {
  const existing = await stat(path).catch(unlessMissing);
  if (existing?.isDirectory() || /[\\/]$/.test(path)) throw new Error('it names a folder');
  // Renaming would replace a read-only file without complaint.
  if (existing) await access(path, constants.W_OK);
  if (existing && !existing.isFile()) return { target: path, existing };
  const target = await followLinks(path);
  await access(dirname(target), constants.W_OK);
  return { target, existing };
}

/** Like `realpath`, but the file at the end need not exist yet. */
async function followLinks(path: string): Promise<string> {
  const link = await readlink(path).catch(() => undefined);
  return link === undefined ? path : followLinks(resolve(await realpath(dirname(path)), link));
}

async function writeLike(model: Stats | undefined, path: string, content: Content): Promise<void> {
  const file = await open(path, 'wx', model?.mode);
  try {
    if (model) {
      // Only root may give a file away, and some file systems have neither owners nor modes.
      await file.chown(model.uid, model.gid).catch(() => {});
      await file.chmod(model.mode).catch(() => {});
    }
    await file.writeFile(content);
    await file.sync();
  } finally {
    await file.close();
  }
}
