// Where the disk store's signed URLs lead. The URL is the credential, as it is with S3.
import { Readable } from "node:stream";
import { readAsTenant } from "../db";
import { rowKey } from "../db/rows";
import { errors, found } from "../http/errors";
import { publicStreamRoute } from "../http/route";
import { toWebStream } from "../http/streams";
import { diskStore, openObject, readGrant, writeObject } from "./disk-store";
import { isAwaited } from "./objects";
import { attachment, OPAQUE_TYPE, PLATFORM, type ObjectKey } from "./store";
import { storedObjects } from "./table";

const signed = { permission: "public", service: "files", limit: null } as const;

function awaited(key: ObjectKey) {
  return readAsTenant(key, (tx) => tx.select().from(storedObjects).where(isAwaited(key.id)));
}

async function receive(object: ObjectKey & { bytes: number }, request: Request): Promise<void> {
  if (Number(request.headers.get("content-length")) > object.bytes) {
    throw errors.tooLarge(`the body is larger than the ${object.bytes} bytes that were announced`);
  }
  await writeObject(object, request.body ?? Readable.from([]));
}

export const storageRoutes = {
  upload: publicStreamRoute({
    ...signed,
    summary: "Send the bytes of one file to its signed URL",
    async stream(_, request) {
      const grant = readGrant("PUT", request.url);
      if (grant.tenantId === PLATFORM) {
        await receive({ ...grant, bytes: grant.bytes ?? 0 }, request);
        return new Response(null, { status: 200 });
      }
      const object = found(await awaited(grant));
      await receive(object, request);

      const [now] = await readAsTenant(grant, (tx) =>
        tx.select().from(storedObjects).where(rowKey(storedObjects, grant.id)),
      );
      if (now?.countsUntil === null) return new Response(null, { status: 200 });
      await diskStore.remove(object);
      throw errors.notFound();
    },
  }),

  download: publicStreamRoute({
    ...signed,
    summary: "Get the bytes of one file from its signed URL",
    async stream(_, request) {
      const grant = readGrant("GET", request.url);
      const handle = found([await openObject(grant)]);
      const headers = {
        "Content-Type": OPAQUE_TYPE,
        "Content-Length": String((await handle.stat()).size),
        "Content-Disposition": attachment(grant.name ?? grant.id),
      };
      if (request.method === "HEAD")
        return handle.close().then(() => new Response(null, { headers }));
      return new Response(toWebStream(handle.createReadStream()), { headers });
    },
  }),
};
