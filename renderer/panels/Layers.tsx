import {
  CaseUpper,
  ChartColumn,
  Copy,
  Eye,
  EyeOff,
  Image,
  Link2,
  Lock,
  LockOpen,
  Merge,
  Pencil,
  Plus,
  Trash2,
  Unlink2,
} from "lucide-react";
import { type DragEvent, type KeyboardEvent, memo, type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { WHOLE_SCREEN } from "../../shared/machine/screen/geometry.js";
import type { Placement } from "../../shared/model/document/layer.js";
import { planesInArea } from "../../shared/model/document/placed.js";
import { screensSharing } from "../../shared/model/document/stack.js";
import { commandNamed } from "../commands/registry.js";
import { runCommand } from "../commands/run.js";
import { chooseLayer, reorderLayer, toggleLocked, toggleShown } from "../editing/layers.js";
import { isShared } from "../editing/sharing.js";
import { stackOf } from "../store/layers.js";
import { useShownLazily } from "../store/use-shown-lazily.js";
import { IconButton } from "../widgets/IconButton.js";
import { Thumbnail } from "../widgets/Thumbnail.js";
import { CommandButton } from "./CommandButton.js";

const DRAG_TYPE = "application/x-kaypaint-layer";

const RECIPES = {
  letters: { Icon: CaseUpper, label: "big letters" },
  chart: { Icon: ChartColumn, label: "chart" },
  picture: { Icon: Image, label: "picture" },
};

/** The arrows choose a layer, and with Shift they take the current one along. */
const LIST_KEYS: Readonly<Record<string, readonly [plain: string, shifted: string]>> = {
  ArrowUp: ["choose-layer-above", "raise-layer"],
  ArrowDown: ["choose-layer-below", "lower-layer"],
};

function handleListKey(event: KeyboardEvent): void {
  if (!Object.hasOwn(LIST_KEYS, event.key)) return;
  event.preventDefault();
  runCommand(commandNamed(LIST_KEYS[event.key][Number(event.shiftKey)]));
}

let dragged: number | undefined;

interface RowProps {
  readonly placement: Placement;
  readonly index: number;
  readonly current: boolean;
  /** How many screens have the layer. */
  readonly screens: number;
}

const Row = memo(function Row({ placement, index, current, screens }: RowProps): ReactNode {
  const { layer, shown } = placement;
  const button = useRef<HTMLButtonElement>(null);
  const [dropSide, setDropSide] = useState("");
  const planes = useMemo(() => planesInArea(placement, WHOLE_SCREEN), [placement]);
  useEffect(() => {
    if (!current) return;
    button.current?.scrollIntoView({ block: "nearest" });
    if (document.activeElement?.matches(".layer-choice")) button.current?.focus();
  }, [current]);

  const recipe = layer.recipe && RECIPES[layer.recipe.kind];
  const notes = [recipe?.label, screens > 1 && `shared by ${screens} screens`].filter(Boolean);
  const dragOver = (event: DragEvent): void => {
    if (dragged === undefined || dragged === index) return;
    event.preventDefault();
    setDropSide(dragged < index ? "drop-above" : "drop-below");
  };
  const drop = (): void => {
    setDropSide("");
    if (dragged !== undefined) reorderLayer(dragged, index);
  };
  return (
    <li className={`layer ${dropSide}`} onDragOver={dragOver} onDragLeave={() => setDropSide("")} onDrop={drop}>
      <button
        ref={button}
        type="button"
        className="layer-choice"
        aria-label={[layer.name, ...notes].join(", ")}
        aria-pressed={current}
        title={`${layer.name}\nDouble-click to ${recipe ? "change its settings" : "rename it"}, or drag it up or down.`}
        tabIndex={current ? 0 : -1}
        draggable
        onClick={() => chooseLayer(index)}
        onDoubleClick={() => runCommand(commandNamed(recipe ? "edit-recipe" : "rename-layer"))}
        onKeyDown={handleListKey}
        onDragStart={({ dataTransfer }) => dataTransfer.setData(DRAG_TYPE, String((dragged = index)))}
        onDragEnd={() => (dragged = undefined)}
      >
        <Thumbnail planes={planes} reduction={4} />
        <span className={shown ? "caption grow" : "caption grow quiet"}>{layer.name}</span>
        {recipe && <recipe.Icon aria-hidden />}
        {screens > 1 && (
          <span className="shared">
            <Link2 aria-hidden /> {screens} screens
          </span>
        )}
      </button>
      <IconButton
        icon={layer.locked ? Lock : LockOpen}
        label={`Lock ${layer.name}`}
        pressed={layer.locked}
        onClick={() => toggleLocked(index)}
      />
      <IconButton
        icon={shown ? Eye : EyeOff}
        label={`Hide ${layer.name}`}
        pressed={!shown}
        onClick={() => toggleShown(index)}
      />
    </li>
  );
});

function Rows(): ReactNode {
  const [document, stack] = [useShownLazily((snapshot) => snapshot.document), useShownLazily(stackOf)];
  const current = useShownLazily(({ layerIndex }) => layerIndex);
  return stack
    .map((placement, index) => (
      <Row
        key={index}
        placement={placement}
        index={index}
        current={index === current}
        screens={screensSharing(document, placement.layer)}
      />
    ))
    .reverse();
}

export function Layers(): ReactNode {
  const shared = useShownLazily(isShared);
  return (
    <section className="panel layers" aria-label="Layers">
      <div className="row tight">
        <h2 className="grow">Layers</h2>
        <CommandButton id="add-layer" icon={Plus} />
        <CommandButton id="duplicate-layer" icon={Copy} />
        <CommandButton id="rename-layer" icon={Pencil} />
        {shared ? (
          <CommandButton id="make-independent" icon={Unlink2} />
        ) : (
          <CommandButton id="share-layer" icon={Link2} />
        )}
        <CommandButton id="merge-down" icon={Merge} />
        <CommandButton id="delete-layer" icon={Trash2} />
      </div>
      <ul>
        <Rows />
      </ul>
    </section>
  );
}
