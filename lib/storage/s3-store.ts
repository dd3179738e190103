// Objects in any S3 store. Browsers upload and download straight to and from it.
import type { Readable } from "node:stream";
import {
  DeleteObjectCommand,
  GetObjectCommand,
  HeadObjectCommand,
  NoSuchKey,
  NotFound,
  paginateListObjectsV2,
  PutObjectCommand,
  S3Client,
} from "@aws-sdk/client-s3";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { settings } from "../settings";
import {
  attachment,
  OPAQUE_TYPE,
  pathOf,
  prefixOf,
  URL_SECONDS,
  type ObjectKey,
  type Store,
} from "./store";

const {
  S3_BUCKET,
  S3_ENDPOINT,
  S3_REGION,
  S3_ACCESS_KEY_ID = "",
  S3_SECRET_ACCESS_KEY = "",
} = settings();

const client = new S3Client({
  region: S3_REGION,
  endpoint: S3_ENDPOINT,
  forcePathStyle: S3_ENDPOINT !== undefined,
  credentials: { accessKeyId: S3_ACCESS_KEY_ID, secretAccessKey: S3_SECRET_ACCESS_KEY },
  // Else a signed URL carries the checksum of an empty body.
  requestChecksumCalculation: "WHEN_REQUIRED",
  requestHandler: { connectionTimeout: 5000, requestTimeout: 15_000, throwOnRequestTimeout: true },
});

const WRITE_MS = 60 * 60_000;

const at = (object: ObjectKey) => ({ Bucket: S3_BUCKET, Key: pathOf(object) });

/** S3 takes the delete of a missing key for success, and Google Cloud Storage answers 404. */
async function deleteKey(Key: string | undefined): Promise<void> {
  await client.send(new DeleteObjectCommand({ Bucket: S3_BUCKET, Key })).catch((error: Error) => {
    if (!["NoSuchKey", "NotFound"].includes(error.name)) throw error;
  });
}

export const s3Store: Store = {
  canRevokeUploads: false,
  async signUpload(object) {
    const put = new PutObjectCommand({
      ...at(object),
      ContentLength: object.bytes,
      ContentType: OPAQUE_TYPE,
      // Else its URL could replace the bytes of a completed file.
      IfNoneMatch: "*",
    });
    const signableHeaders = new Set(["content-length", "content-type", "if-none-match"]);
    const url = await getSignedUrl(client, put, { expiresIn: URL_SECONDS, signableHeaders });
    return { url, method: "PUT", headers: { "Content-Type": OPAQUE_TYPE, "If-None-Match": "*" } };
  },
  signDownload(object, name) {
    const get = new GetObjectCommand({
      ...at(object),
      ResponseContentType: OPAQUE_TYPE,
      ResponseContentDisposition: attachment(name),
    });
    return getSignedUrl(client, get, { expiresIn: URL_SECONDS });
  },
  sizeOf: (object) =>
    client.send(new HeadObjectCommand(at(object))).then(
      (head) => head.ContentLength,
      (error: unknown) => {
        if (error instanceof NotFound) return undefined;
        throw new Error(`The file store failed: ${String(error)}`);
      },
    ),
  read: (object) =>
    client.send(new GetObjectCommand(at(object))).then(
      ({ Body }) => Body as Readable,
      (error: unknown) => {
        if (error instanceof NoSuchKey) return undefined;
        throw new Error(`The file store failed: ${String(error)}`);
      },
    ),
  async write(object, Body) {
    const put = new PutObjectCommand({
      ...at(object),
      Body,
      ContentLength: object.bytes,
      ContentType: OPAQUE_TYPE,
    });
    await client.send(put, { requestTimeout: WRITE_MS });
  },
  remove: (object) => deleteKey(pathOf(object)),
  async removeTenant(tenantId) {
    for await (const page of paginateListObjectsV2(
      { client, pageSize: 50 },
      { Bucket: S3_BUCKET, Prefix: prefixOf(tenantId) },
    )) {
      // One by one, because stores disagree on the checksum that deleting many needs.
      await Promise.all(page.Contents?.map(({ Key }) => deleteKey(Key)) ?? []);
    }
  },
};
