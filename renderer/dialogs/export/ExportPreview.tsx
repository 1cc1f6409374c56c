import { type ReactNode, useMemo } from "react";
import { valuesOrDefaults } from "../../../shared/base/options.js";
import { counted } from "../../../shared/base/wording.js";
import { rasterForeign } from "../../../shared/formats/other-terminals/raster.js";
import { movieWriter } from "../../../shared/formats/stream/movie.js";
import { streamWriter } from "../../../shared/formats/stream/write.js";
import { phosphorOption, phosphorShades } from "../../../shared/machine/screen/phosphor.js";
import { differingCells } from "../../../shared/machine/screen/screen.js";
import { showPrompt, typeFile } from "../../../shared/machine/terminal/cpm.js";
import { flatten } from "../../../shared/model/document/planes.js";
import { drawingOf } from "../../store/editor.js";
import { useSettings } from "../../store/settings.js";
import { imageOfDots, ImageView } from "../../widgets/ImageView.js";
import { NoticeList } from "../../widgets/NoticeList.js";
import { ScreenView } from "../../widgets/ScreenView.js";
import { MoviePreview } from "./MoviePreview.js";
import type { ExportForm } from "./use-export.js";
import { WholeView } from "./WholeView.js";

export function ExportPreview({ writer, values, preview }: ExportForm): ReactNode {
  const written = preview.current ? preview.value : undefined;
  const phosphor = useSettings((settings) => settings.phosphor);
  const typed = writer === streamWriter && written?.shown !== undefined;
  const { screen, changed } = useMemo(() => {
    const drawn = flatten(drawingOf());
    const shown = written?.shown ?? drawn;
    return {
      screen: typed ? showPrompt(typeFile(written.bytes)).screen : shown,
      changed: differingCells(drawn, shown),
    };
  }, [written, typed]);
  if (written && writer === movieWriter)
    return (
      <div className="preview">
        <MoviePreview file={written.bytes} />
        <NoticeList notices={written.notices} />
      </div>
    );
  const caption = typed ? "What the Kaypro will show after TYPE, with CP/M's prompt." : "";
  return (
    <div className="preview">
      {written?.foreign ? (
        <ImageView
          image={imageOfDots(rasterForeign(written.foreign), phosphorShades(phosphor))}
          label="What that terminal shows"
        />
      ) : written && values.whole === true ? (
        <WholeView drawing={drawingOf()} phosphor={valuesOrDefaults({ phosphor: phosphorOption }, values).phosphor} />
      ) : (
        <ScreenView screen={screen} markedCells={changed} label="What the file shows" />
      )}
      <p className="quiet one-line-at-least">
        {caption} {changed.length > 0 && `Marked: ${counted(changed.length, "cell")} that this format changes.`}
      </p>
      <NoticeList error={preview.current ? preview.error : undefined} notices={written?.notices} />
    </div>
  );
}
