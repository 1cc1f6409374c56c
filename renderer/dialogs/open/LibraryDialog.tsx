import { type ReactNode, useMemo, useState } from "react";
import type { NamedBytes } from "../../../shared/base/bytes.js";
import { tried } from "../../../shared/base/errors.js";
import { upTo } from "../../../shared/base/numbers.js";
import type { GivenValues, Options } from "../../../shared/base/options.js";
import { counted, grouped, printable } from "../../../shared/base/wording.js";
import { examineFile, type Listing, type Opened, type OpenOptions } from "../../../shared/formats/open.js";
import { cellRectangle, CELLS, contains, HEIGHT, WIDTH } from "../../../shared/machine/screen/geometry.js";
import { isEmptyCell, type Planes } from "../../../shared/model/document/planes.js";
import { reachesOffScreen } from "../../../shared/model/document/whole.js";
import { cutOut } from "../../../shared/model/drawing/pieces.js";
import { type Close, showDialog } from "../../store/dialogs.js";
import { Dialog } from "../../widgets/Dialog.js";
import { Fields } from "../../widgets/Fields.js";
import { NoticeList } from "../../widgets/NoticeList.js";
import { Thumbnail } from "../../widgets/Thumbnail.js";
import { useChoices } from "../../widgets/use-choices.js";

/** The window can show what lies off the screen, so there a large image opens whole unless the user says otherwise. */
export const WINDOW_READING: GivenValues = { oversize: "whole" };

/** The top left of a screen, where that holds all of a small picture. */
function croppedThumbnail(planes: Planes): Planes {
  const used = upTo(CELLS).flatMap((cell) => (isEmptyCell(planes, cell) ? [] : cellRectangle(cell)));
  const corners = [4, 2].map((zoom) => ({ x: 0, y: 0, width: WIDTH / zoom, height: HEIGHT / zoom }));
  const corner = corners.find((area) => used.every(({ x, y, height }) => contains(area, { x, y: y + height - 1 })));
  return corner ? cutOut(planes, corner) : planes;
}

/** The members that open, pictures before plain text, and why the others do not. An image that opens whole is shown `scaled`. */
function contentsOf(
  { entries }: Listing,
  scaled: () => Listing,
): {
  pictures: { name: string; opened: Opened; thumbnail: Planes }[];
  refusals: string[];
} {
  const results = entries.map((entry) => ({ name: entry.name, ...tried(() => entry.open()) }));
  let scaledListing: Listing | undefined;
  const pictures = results.flatMap(({ name, value }, index) => {
    if (!value) return [];
    const isWhole = "oversize" in value.reader.options && reachesOffScreen(value.document.screens[0]);
    const shown = isWhole ? (scaledListing ??= scaled()).entries[index].open() : value;
    return [{ name, opened: value, thumbnail: croppedThumbnail(shown.document.screens[0]) }];
  });
  const isText = ({ opened }: { opened: Opened }): number => Number(opened.reader.evidence === "text");
  return {
    pictures: pictures.sort((a, b) => isText(a) - isText(b)),
    refusals: results.flatMap(({ error }) => error ?? []),
  };
}

function describeContents(pictures: number, files: number): string {
  if (pictures === files) return `with ${counted(pictures, "picture")}`;
  return `with ${counted(files, "file")}, of which KayPaint can open ${pictures === 0 ? "none" : grouped(pictures)}`;
}

interface LibraryProps {
  readonly file: NamedBytes;
  readonly listing: Listing;
  readonly given: OpenOptions;
  readonly close: Close<Opened>;
}

function LibraryDialog({ file, listing, given, close }: LibraryProps): ReactNode {
  const [typed, change] = useChoices();
  const [chosen, choose] = useState(0);
  const values: GivenValues = useMemo(() => ({ ...WINDOW_READING, ...given, ...typed }), [given, typed]);
  const { pictures, refusals } = useMemo(() => {
    const list = (options: GivenValues): Listing => {
      const found = examineFile(file, options);
      return "entries" in found ? found : listing;
    };
    return contentsOf(list(values), () => list({ ...values, oversize: "scale" }));
  }, [file, listing, values]);
  const opened = pictures.at(chosen)?.opened;
  // Only a library's own options are offered, such as SCS-Draw's for large images.
  const options: Options = opened?.reader.container ? opened.reader.options : {};
  return (
    <Dialog
      wide
      title={printable(file.name)}
      description={`${listing.reader.label}, ${describeContents(pictures.length, listing.entries.length)}.`}
      status={opened && `${opened.reader.label}, ${counted(opened.document.screens.length, "screen")}`}
      actions={[{ label: "Open", disabled: !opened, run: () => close(opened) }]}
      onClose={close}
    >
      <div className="gallery library">
        {pictures.map(({ name, opened: picture, thumbnail }, index) => (
          <button
            key={name}
            type="button"
            className="card"
            title={printable(name)}
            aria-pressed={index === chosen}
            data-focus={index === 0 || undefined}
            onFocus={() => choose(index)}
            onClick={({ detail }) => (detail === 1 ? choose(index) : close(picture))}
          >
            <Thumbnail planes={thumbnail} />
            <span className="caption">{printable(name)}</span>
          </button>
        ))}
      </div>
      <div className="form">
        <Fields options={options} values={values} onChange={change} />
        <NoticeList notices={[...listing.notices, ...(opened?.notices ?? [])]} />
        {refusals.length > 0 && (
          <details open={pictures.length === 0}>
            <summary>{counted(refusals.length, "file")} that cannot be opened</summary>
            {refusals.map((refusal) => (
              <p key={refusal} className="quiet">
                {printable(refusal)}
              </p>
            ))}
          </details>
        )}
      </div>
    </Dialog>
  );
}

export function chooseFromLibrary(file: NamedBytes, listing: Listing, given: OpenOptions): Promise<Opened | undefined> {
  return showDialog<Opened>((close) => <LibraryDialog file={file} listing={listing} given={given} close={close} />);
}
