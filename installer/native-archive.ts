/** The archive in which a jar and a NuGet package carry the C library and its host. Their `NativeArchive` unpacks it. */
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { Zip, type ZipInputFile } from "fflate";
import { unpackedName } from "./embedding.ts";
import { type File, textFile } from "./files.ts";
import { type Installation, nativeFilesOf } from "./installation.ts";

/** For every entry of a zip, so that the same files give the same archive. */
export const ZIP_TIME = new Date(2000, 0);

const [GZIP_HEADER, GZIP_TRAILER, DEFLATE] = [10, 8, 8];

/** Node's zlib is several times as fast as fflate's, and only its gzip gives the checksum in every Node 20. */
async function zipped(files: readonly File[]): Promise<Buffer> {
  const packed = await Promise.all(files.map(({ contents }) => promisify(gzip)(contents)));
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  files.forEach(({ path, contents }, index) => {
    const whole = packed[index];
    const crc = whole.readUInt32LE(whole.length - GZIP_TRAILER);
    const entry: ZipInputFile = {
      filename: path,
      size: contents.length,
      crc,
      compression: DEFLATE,
      mtime: ZIP_TIME,
    };
    zip.add(entry);
    entry.ondata?.(null, whole.subarray(GZIP_HEADER, -GZIP_TRAILER), true);
  });
  zip.end();
  return Buffer.concat(chunks);
}

/** Its first entry has the name of the folder to unpack in, and then a line of size and path for each other. */
export async function nativeArchive(stage: Installation, more: readonly File[] = []): Promise<File> {
  const files = [...nativeFilesOf(stage), ...more];
  const lines = [
    unpackedName(stage, files),
    ...files.map(({ path, contents }) => `${contents.length} ${path}`),
  ];
  return {
    path: `${stage.name}-${process.platform}-${process.arch}.zip`,
    contents: await zipped([textFile("contents", `${lines.join("\n")}\n`), ...files]),
  };
}
