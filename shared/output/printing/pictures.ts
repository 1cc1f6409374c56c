import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { counted } from "../../base/wording.js";
import type { CellPicture } from "../../machine/screen/cell-picture.js";
import { CELLS } from "../../machine/screen/geometry.js";
import type { Drawing } from "../../model/document/document.js";
import { flatten } from "../../model/document/planes.js";
import { offScreenNotices, wholePicture } from "../../model/document/whole.js";

/** As many as the largest document has on its screens. */
export const MAX_JOB_CELLS = LIMITS.screens * CELLS;

export interface PicturesToPrint {
  readonly screens: readonly CellPicture[];
  readonly notices: readonly string[];
}

/** Each drawing's screen, or its whole picture. */
export function picturesToPrint(drawings: readonly Drawing[], whole: boolean): PicturesToPrint {
  if (!whole) return { screens: drawings.map(flatten), notices: offScreenNotices(drawings, { offersWhole: true }) };
  let cells = 0;
  const screens = drawings.map((drawing, index) => {
    const picture = wholePicture(drawing);
    if ((cells += picture.codes.length) > MAX_JOB_CELLS)
      throw new InputError(
        `these whole pictures are over the limit of ${counted(LIMITS.screens, "screen")}' area for one job; the first ${index} would fit`,
      );
    return picture;
  });
  return { screens, notices: [] };
}
