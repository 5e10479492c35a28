/**
 * Files to send, by their relative names.
 * @typedef {object} Parcel
 * @property {string} name of the folder, or of the main file
 * @property {string} entry the file to start from; empty for the files as a whole
 * @property {Map<string, File>} files
 */

/** What file managers leave in folders. */
const LITTER = /(^|\/)(\.DS_Store|Thumbs\.db|\._[^/]*)$/;

/**
 * From the file dialogue.
 * @param {File[]} files
 */
export function chosen(files) {
  return parcelOf(files.map((file) => [file.webkitRelativePath || file.name, file]));
}

/**
 * From files or folders that were dropped on the page.
 * @param {DataTransfer} transfer
 */
export async function dropped(transfer) {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return parcelOf((await Promise.all(entries.map(filesUnder))).flat());
}

/** @param {Parcel} parcel */
export function sizeOf(parcel) {
  return [...parcel.files.values()].reduce((sum, file) => sum + file.size, 0);
}

/**
 * @param {[string, File][]} found
 * @returns {Parcel}
 */
function parcelOf(found) {
  const files = found.filter(([path]) => !LITTER.test(path));
  const paths = files.map(([path]) => path);
  const folder = paths[0]?.split("/")[0] ?? "";
  if (paths.every((path) => path.startsWith(`${folder}/`))) {
    return {
      name: folder,
      entry: "",
      files: new Map(files.map(([path, file]) => [path.slice(folder.length + 1), file])),
    };
  }
  const entry = paths.length === 1 ? folder : "";
  return { name: paths.find((path) => /\.ya?ml$/i.test(path)) ?? folder, entry, files: new Map(files) };
}

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<[string, File][]>}
 */
async function filesUnder(entry) {
  if (entry.isFile) {
    /** @type {File} */
    const file = await new Promise((resolve, reject) =>
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
    );
    return [[entry.fullPath.slice(1), file]];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {[string, File][]} */
  const files = [];
  // A reader gives a folder in batches, and then an empty one.
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) {
      return files;
    }
    files.push(...(await Promise.all(batch.map(filesUnder))).flat());
  }
}
