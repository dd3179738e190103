import { createHash } from "node:crypto";
import { stat, type FileHandle } from "node:fs/promises";
import { fromFdPromise, openPromise, type Entry, type ZipFile } from "yauzl";
import { ArchiveError, CHECKSUMS, type Progress } from "./format";

const MOST_LINE_BYTES = 200_000_000;
const NEWLINE = 0x0a;

const altered = (what: string) =>
  new ArchiveError(`The archive is damaged or was altered: ${what}.`);

export class ZipReader {
  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
    readonly close: () => void,
  ) {}

  /** A file that is open already stays its opener's to close. */
  static async open(file: string | FileHandle): Promise<ZipReader> {
    const isPath = typeof file === "string";
    if (isPath && !(await stat(file).catch(() => undefined))?.isFile())
      throw new ArchiveError(`There is no file ${file}.`);
    const options = { autoClose: false };
    const zip = await (isPath ? openPromise(file, options) : fromFdPromise(file.fd, options)).catch(
      (error: NodeJS.ErrnoException) => {
        throw new ArchiveError(
          error.code
            ? error.message
            : "The archive is truncated, or is no ZIP file: its end is missing.",
        );
      },
    );
    const close = () => (isPath ? zip.close() : undefined);
    const entries = new Map<string, Entry>();
    try {
      for await (const entry of zip.eachEntry()) {
        if (entries.has(entry.fileName)) throw new Error(`${entry.fileName} is in it twice`);
        if (!entry.fileName.endsWith("/")) entries.set(entry.fileName, entry);
      }
    } catch (error) {
      close();
      throw altered((error as Error).message);
    }
    return new ZipReader(zip, entries, close);
  }

  sizeOf(name: string): number | undefined {
    return this.entries.get(name)?.uncompressedSize;
  }

  async *chunks(name: string): AsyncGenerator<Buffer> {
    const entry = this.entries.get(name);
    if (!entry) throw altered(`${name} is missing`);
    try {
      yield* await this.zip.openReadStreamPromise(entry);
    } catch (error) {
      throw altered(`${name} cannot be unpacked (${(error as Error).message})`);
    }
  }

  /** Not readline, which would also split at the Unicode separators that JSON leaves as they are. */
  async *lines(name: string): AsyncGenerator<string> {
    let [begun, size]: [Buffer[], number] = [[], 0];
    for await (const chunk of this.chunks(name)) {
      let start = 0;
      for (let end; (end = chunk.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
        yield Buffer.concat([...begun, chunk.subarray(start, end)]).toString();
        [begun, size] = [[], 0];
      }
      begun.push(chunk.subarray(start));
      size += chunk.length - start;
      if (size > MOST_LINE_BYTES)
        throw new ArchiveError(`A line of ${name} is longer than 200 MB.`);
    }
    if (size > 0) yield Buffer.concat(begun).toString();
  }

  /** Reads it all once, and holds every entry to its checksum. */
  async verify(onProgress: Progress): Promise<void> {
    const unlisted = new Set(this.entries.keys());
    unlisted.delete(CHECKSUMS);
    const total = [...unlisted].reduce((sum, name) => sum + (this.sizeOf(name) ?? 0), 0);
    let done = 0;
    for await (const line of this.lines(CHECKSUMS)) {
      const [, wanted, name] = /^([0-9a-f]{64}) [ *](.+)$/.exec(line) ?? [];
      if (!name) throw altered(`${CHECKSUMS} has a line that is no checksum`);
      const hash = createHash("sha256");
      for await (const chunk of this.chunks(name)) {
        hash.update(chunk);
        onProgress("Checking bytes", (done += chunk.length), total);
      }
      if (hash.digest("hex") !== wanted) throw altered(`${name} does not match its checksum`);
      unlisted.delete(name);
    }
    const [added] = unlisted;
    if (added) throw altered(`${added} has no checksum`);
  }
}
