// HFE images, which a Gotek or an HxC plays as they are: the cells of every track, with its gaps and checksums.
import { sameBytes } from "../../base/bytes.js";
import { InputError } from "../../base/errors.js";
import { CYLINDERS, type Disk, type Geometry, SECTORS_PER_TRACK } from "./disk.js";
import { hfeOfTracks, readCells, type Track, tracksOf, writeCells } from "./hfe-tracks.js";
import { formattedTrack, isSingleDensity, rewriteSector, sectorsOnTrack, type TrackSector } from "./mfm.js";
import { SINGLE_DENSITY } from "./other-disks.js";
import { changedContents, diskOfSectors, type Sector } from "./sectors.js";

const KIND = "HFE image";
/** As they lie round a track of a real Kaypro disk. */
const SECTOR_ORDER = [0, 8, 3, 6, 1, 9, 4, 7, 2, 5];

type HfeSector = Sector & TrackSector & { readonly track: Track };

/**
 * The controller passes over a sector whose header names another cylinder. A disk that was read in an 80-track drive
 * has its cylinders on every other track.
 */
function sectorsOf(image: Uint8Array, tracks: readonly Track[]): HfeSector[] {
  const found = tracks.flatMap((track) =>
    sectorsOnTrack(readCells(image, track)).map((sector) => ({ ...sector, side: track.side, track })),
  );
  const inPlace = (step: number): HfeSector[] =>
    found
      .map((sector) => (sector.fault === "header" ? { ...sector, cylinder: sector.track.cylinder / step } : sector))
      .filter(({ cylinder, track }) => Number.isInteger(cylinder) && cylinder * step === track.cylinder);
  const [single, double] = [inPlace(1), inPlace(2)];
  return double.length > single.length ? double : single;
}

export function readHfe(image: Uint8Array): Disk {
  const { tracks, isCutShort } = tracksOf(image);
  const sectors = sectorsOf(image, tracks);
  if (sectors.length === 0 && tracks.some((track) => isSingleDensity(readCells(image, track))))
    throw new InputError(`this ${KIND} is of ${SINGLE_DENSITY}`);
  return diskOfSectors(sectors, KIND, isCutShort);
}

/** The image with the data of the sectors that changed rewritten where it lies, and every other cell kept. */
export function updatedHfe(image: Uint8Array, before: Disk, after: Disk): Uint8Array {
  const { tracks } = tracksOf(image);
  const updated = Uint8Array.from(image);
  const sectors = sectorsOf(image, tracks);
  for (const track of tracks) {
    let cells: Uint8Array | undefined;
    for (const sector of sectors.filter((sector) => sector.track === track)) {
      const data = changedContents(sector, before, after);
      if (data && sector.dataMarkAt !== undefined)
        rewriteSector((cells ??= readCells(image, track)), sector.dataMarkAt, data);
    }
    if (cells) writeCells(updated, track, cells);
  }
  // This may be the owner's only copy, and in version 3 new cells could be taken for a command.
  const written = readHfe(updated);
  if (!sameBytes(written.bytes, after.bytes) || written.faults.size !== after.faults.size)
    throw new InputError(`adding to this ${KIND} would damage it; use a new image`);
  return updated;
}

/** A freshly formatted disk. */
export function blankHfe({ sides }: Geometry): Uint8Array {
  return hfeOfTracks(CYLINDERS, sides, (cylinder, side) =>
    formattedTrack(
      cylinder,
      SECTOR_ORDER.map((id) => id + side * SECTORS_PER_TRACK),
    ),
  );
}
