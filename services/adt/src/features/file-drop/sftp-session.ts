import { newId } from '@wardledger/platform/database';
import { errorCode } from '@wardledger/platform/errors';
import type { Stats } from 'node:fs';
import { type FileHandle, link, lstat, open, readdir, rm, unlink } from 'node:fs/promises';
import { join, posix } from 'node:path';
import ssh2, { type Attributes, type SFTPWrapper } from 'ssh2';
import { MAX_FILE_BYTES } from '../../limits.js';
import type { Folders } from './folders.js';

const { OPEN_MODE, STATUS_CODE } = ssh2.utils.sftp;
const MAX_OPEN_HANDLES = 16;

class Denied extends Error {}

interface Upload {
  name: string;
  path: string;
  file: FileHandle;
  /** A write has failed, so the file has a hole and must never be read. */
  isSpoiled: boolean;
}

/**
 * What a logged-in source may do: put files in its inbox, and list, rename or remove those that
 * are still there. It sees one flat folder, and can read nothing back.
 */
export class SftpSession {
  readonly #handles = new Map<string, Upload | { unlisted: string[] }>();
  /** Requests are answered one by one, so that a close can never overtake a write. */
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly sftp: SFTPWrapper,
    private readonly folders: Folders,
  ) {
    const ok = (id: number): void => sftp.status(id, STATUS_CODE.OK);
    const stat = async (id: number, path: string): Promise<void> =>
      sftp.attrs(id, attributesOf(await lstat(this.#locate(path))));

    this.#on('REALPATH', (id, path: string) =>
      sftp.name(id, [
        { filename: posix.resolve('/', path), longname: '', attrs: {} as Attributes },
      ]),
    );
    this.#on('STAT', stat);
    this.#on('LSTAT', stat);
    this.#on('FSTAT', async (id, handle: Buffer) =>
      sftp.attrs(id, attributesOf(await this.#upload(handle).file.stat())),
    );
    // Clients set times and modes as a matter of course. They mean nothing here.
    this.#on('SETSTAT', ok);
    this.#on('FSETSTAT', ok);
    this.#on('OPENDIR', (id, path: string) => this.#openFolder(id, path));
    this.#on('READDIR', (id, handle: Buffer) => this.#list(id, handle));
    this.#on('OPEN', (id, path: string, flags: number) => this.#openUpload(id, path, flags));
    this.#on('WRITE', (id, handle: Buffer, offset: number, data: Buffer) =>
      this.#write(handle, offset, data).then(() => ok(id)),
    );
    this.#on('CLOSE', (id, handle: Buffer) => this.#close(handle).then(() => ok(id)));
    this.#on('REMOVE', (id, path: string) =>
      unlink(join(folders.inbox, nameIn(path))).then(() => ok(id)),
    );
    this.#on('RENAME', (id, from: string, to: string) =>
      this.#deliver(join(folders.inbox, nameIn(from)), nameIn(to)).then(() => ok(id)),
    );
  }

  /** An upload that was never closed is not a file. */
  end(): Promise<unknown> {
    return this.#enqueue(async () => {
      for (const held of this.#handles.values()) {
        if ('file' in held) await held.file.close().finally(() => rm(held.path, { force: true }));
      }
      this.#handles.clear();
    });
  }

  #enqueue(work: () => unknown): Promise<unknown> {
    return (this.#queue = this.#queue.then(work).catch(() => undefined));
  }

  #on<Args extends unknown[]>(
    request: string,
    answer: (id: number, ...args: Args) => unknown,
  ): void {
    this.sftp.on(request, (id: number, ...args: Args) => {
      void this.#enqueue(async () => {
        try {
          await answer(id, ...args);
        } catch (error) {
          if (error instanceof Denied)
            this.sftp.status(id, STATUS_CODE.PERMISSION_DENIED, error.message);
          else
            this.sftp.status(
              id,
              errorCode(error) === 'ENOENT' ? STATUS_CODE.NO_SUCH_FILE : STATUS_CODE.FAILURE,
            );
        }
      });
    });
  }

  #locate(path: string): string {
    return posix.resolve('/', path) === '/'
      ? this.folders.inbox
      : join(this.folders.inbox, nameIn(path));
  }

  #checkRoom(): void {
    if (this.#handles.size >= MAX_OPEN_HANDLES)
      throw new Denied(`At most ${MAX_OPEN_HANDLES} files can be open at once.`);
  }

  #hand(id: number, held: Upload | { unlisted: string[] }): void {
    const handle = newId();
    this.#handles.set(handle, held);
    this.sftp.handle(id, Buffer.from(handle));
  }

  #upload(handle: Buffer): Upload {
    const held = this.#handles.get(String(handle));
    if (held && 'file' in held) return held;
    throw new Denied('That file is not open.');
  }

  async #openFolder(id: number, path: string): Promise<void> {
    this.#checkRoom();
    if (posix.resolve('/', path) !== '/') throw new Denied('There are no folders here.');
    this.#hand(id, { unlisted: await readdir(this.folders.inbox) });
  }

  async #list(id: number, handle: Buffer): Promise<void> {
    const held = this.#handles.get(String(handle));
    const entries = [];
    while (entries.length < 100 && held && 'unlisted' in held && held.unlisted.length > 0) {
      const filename = held.unlisted.shift() ?? '';
      const file = await lstat(join(this.folders.inbox, filename)).catch(() => undefined);
      if (file)
        entries.push({
          filename,
          longname: `-rw------- 1 0 0 ${file.size} Jan 1 00:00 ${filename}`,
          attrs: attributesOf(file),
        });
    }
    if (entries.length > 0) this.sftp.name(id, entries);
    else this.sftp.status(id, STATUS_CODE.EOF);
  }

  async #openUpload(id: number, remotePath: string, flags: number): Promise<void> {
    this.#checkRoom();
    if (!(flags & OPEN_MODE.WRITE) || flags & OPEN_MODE.APPEND)
      throw new Denied('Files can only be uploaded, and only whole.');
    const [name, path] = [nameIn(remotePath), join(this.folders.uploading, newId())];
    this.#hand(id, { name, path, file: await open(path, 'wx', 0o660), isSpoiled: false });
  }

  async #write(handle: Buffer, offset: number, data: Buffer): Promise<void> {
    const upload = this.#upload(handle);
    const wasSpoiled = upload.isSpoiled;
    upload.isSpoiled = true;
    if (offset + data.length > MAX_FILE_BYTES)
      throw new Denied(`The file is over the limit of ${MAX_FILE_BYTES / 1_000_000} MB.`);
    const { bytesWritten } = await upload.file.write(data, 0, data.length, offset);
    upload.isSpoiled = wasSpoiled || bytesWritten < data.length;
  }

  /** Only now does the file appear in the inbox, and it is on the disk before the client is told. */
  async #close(handle: Buffer): Promise<void> {
    const held = this.#handles.get(String(handle));
    this.#handles.delete(String(handle));
    if (!held || !('file' in held)) return;
    try {
      await held.file.sync().finally(() => held.file.close());
      if (held.isSpoiled) throw new Denied('The upload was not complete, and has been discarded.');
      await this.#deliver(held.path, held.name);
    } finally {
      await rm(held.path, { force: true });
    }
  }

  /** A file of that name that has not been read yet is never overwritten; the new one gets another. */
  async #deliver(from: string, name: string): Promise<void> {
    const { inbox } = this.folders;
    const { name: stem, ext } = posix.parse(name);
    await link(from, join(inbox, name)).catch((error: unknown) => {
      if (errorCode(error) !== 'EEXIST') throw error;
      return link(from, join(inbox, `${stem}~${newId()}${ext}`));
    });
    await unlink(from);
    const folder = await open(inbox);
    await folder.sync().finally(() => folder.close());
  }
}

/** Resolved against a root of its own, no path can climb out, and only one level is allowed. */
function nameIn(path: string): string {
  const name = posix.resolve('/', path).slice(1);
  if (/^[^/\\\p{Cc}]+$/u.test(name) && Buffer.byteLength(name) <= 150) return name;
  throw new Denied('Put files in the top folder, under a name of at most 150 bytes.');
}

function attributesOf({ mode, size, atimeMs, mtimeMs }: Stats): Attributes {
  return {
    mode,
    size,
    uid: 0,
    gid: 0,
    atime: Math.floor(atimeMs / 1000),
    mtime: Math.floor(mtimeMs / 1000),
  };
}
