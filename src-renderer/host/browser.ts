import { zipSync } from 'fflate';
import type { Outcome, StudioApi } from '../../src-core/api/api';
import { requestsOver } from '../../src-core/api/requests';
import { bytesOf } from '../../src-core/formats/export/bytes';
import { HttpTransport } from './http';
import { download, upload } from './transfers';

/** Fixed, so that the same files give the same archive. Zip files hold local time. */
const ARCHIVE_TIME = new Date(2000, 0, 1);

/** Files that the user picks here never touch the host's disk: they are uploads and downloads. */
export function connectToBrowserHost(): StudioApi {
  const transport = new HttpTransport();
  const requests = requestsOver(transport.send);
  let hasUnsavedWork = false;
  window.addEventListener('beforeunload', (event) => {
    if (hasUnsavedWork) event.preventDefault();
  });
  return {
    ...requests,
    chooseFile: upload,
    async saveAs({ name, text }) {
      download(name, text);
      return succeed({});
    },
    async exportFile({ name, base64 }) {
      download(
        name,
        Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)),
      );
      return succeed(true);
    },
    async exportFolder({ name, files }) {
      const entries = files.map((file) => [file.name, bytesOf(file)] as const);
      download(
        `${name}.zip`,
        zipSync(Object.fromEntries(entries), { mtime: ARCHIVE_TIME }).slice(),
      );
      return succeed(true);
    },
    keepDraft(draft) {
      hasUnsavedWork = draft !== null;
      return requests.keepDraft(draft);
    },
    onProgress: (listener) => transport.onProgress(listener),
    // A browser tab has no menu bar.
    onMenuCommand: () => () => {},
  };
}

function succeed<T>(value: T): Outcome<T> {
  return { ok: true, value };
}
