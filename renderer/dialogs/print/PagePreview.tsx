import { ChevronLeft, ChevronRight } from "lucide-react";
import { type ReactNode, useCallback, useMemo, useState } from "react";
import { upTo } from "../../../shared/base/numbers.js";
import type { Rgb } from "../../../shared/machine/screen/phosphor.js";
import type { Preview } from "../../../shared/output/printing/print.js";
import { BLACK } from "../../../shared/output/printing/printer.js";
import type { PrintJob } from "../../../shared/platform/platform.js";
import { IconButton } from "../../widgets/IconButton.js";
import { imageOfDots, ImageView } from "../../widgets/ImageView.js";
import { NoticeList } from "../../widgets/NoticeList.js";
import { slowWorker } from "../../worker/background.js";
import { useComputed } from "../../worker/use-computed.js";

const GREYS = upTo(BLACK + 1).map((ink): Rgb => [BLACK - ink, BLACK - ink, BLACK - ink]);

function Sheet({ paper, area, image }: Preview): ReactNode {
  const picture = useMemo(() => image.dots.length > 0 && imageOfDots(image, GREYS), [image]);
  const share = (inches: number, whole: number): string => `${(100 * inches) / whole}%`;
  const [left, width] = [share(area.x, paper.width), share(area.width, paper.width)];
  const [top, height] = [share(area.y, paper.height), share(area.height, paper.height)];
  return (
    <div className="sheet" style={{ aspectRatio: paper.width / paper.height }}>
      {picture && <ImageView image={picture} label="The page as it will print" style={{ left, top, width, height }} />}
    </div>
  );
}

export function PagePreview({ job, notices }: { job: PrintJob; notices: readonly string[] }): ReactNode {
  const [wanted, turnTo] = useState(0);
  const { value: preview, error } = useComputed(
    useCallback(
      () => slowWorker.run((jobs) => jobs.previewPage(job.screens, job.printerId, job.values, wanted, job)),
      [job, wanted],
    ),
  );
  const pages = preview?.pages ?? 1;
  const page = Math.min(wanted, pages - 1);
  return (
    <div className="preview page-preview">
      {preview ? <Sheet {...preview} /> : <div className="sheet" />}
      <div className="row">
        <IconButton icon={ChevronLeft} label="Previous page" disabled={page === 0} onClick={() => turnTo(page - 1)} />
        Page {page + 1} of {pages}
        <IconButton
          icon={ChevronRight}
          label="Next page"
          disabled={page === pages - 1}
          onClick={() => turnTo(page + 1)}
        />
      </div>
      <NoticeList error={error} notices={[...notices, ...(preview?.notices ?? [])]} />
    </div>
  );
}
