import { ChevronLeft, ChevronRight, Clock, Copy, Layers2, Link2, Play, Plus, Trash2 } from "lucide-react";
import { type DragEvent, memo, type ReactNode, useEffect, useRef } from "react";
import type { Drawing } from "../../shared/model/document/document.js";
import { commandNamed } from "../commands/registry.js";
import { runCommand } from "../commands/run.js";
import { moveScreen } from "../editing/screens.js";
import { showScreen, useShown } from "../store/editor.js";
import { useShownLazily } from "../store/use-shown-lazily.js";
import { Thumbnail } from "../widgets/Thumbnail.js";
import { CommandButton } from "./CommandButton.js";

const DRAG_TYPE = "application/x-kaypaint-screen";

let dragged: number | undefined;

const Frame = memo(function Frame({
  drawing,
  index,
  current,
}: {
  drawing: Drawing;
  index: number;
  current: boolean;
}): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (current) button.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [current]);
  const { name, seconds, transition } = drawing;
  const timing = `${transition}, then ${seconds === null ? "waits for a key" : `stays ${seconds} s`}`;
  const pickUp = ({ dataTransfer }: DragEvent): void => dataTransfer.setData(DRAG_TYPE, String((dragged = index)));
  return (
    <button
      ref={button}
      type="button"
      className="card"
      aria-label={`Screen ${index + 1}${name && `: ${name}`}`}
      aria-pressed={current}
      title={`${name || `Screen ${index + 1}`}: ${timing}`}
      tabIndex={current ? 0 : -1}
      draggable
      onClick={() => showScreen(index)}
      onDoubleClick={() => runCommand(commandNamed("screen-properties"))}
      onDragStart={pickUp}
      onDragEnd={() => (dragged = undefined)}
      onDragOver={(event) => dragged !== undefined && event.preventDefault()}
      onDrop={() => dragged !== undefined && moveScreen(dragged, index)}
    >
      <Thumbnail planes={drawing} />
      <span className="row">
        <span className="caption grow">
          {index + 1} {name}
        </span>
        {seconds !== null && <span className="quiet">{seconds}s</span>}
      </span>
    </button>
  );
});

function Frames(): ReactNode {
  const screens = useShownLazily(({ document }) => document.screens);
  const current = useShown(({ index }) => index);
  return screens.map((drawing, index) => (
    <Frame key={index} drawing={drawing} index={index} current={index === current} />
  ));
}

export function Filmstrip(): ReactNode {
  return (
    <section className="filmstrip" aria-label="Screens">
      <div className="filmstrip-buttons">
        <CommandButton id="add-screen" icon={Plus} />
        <CommandButton id="duplicate-screen" icon={Copy} />
        <CommandButton id="duplicate-screen-sharing" icon={Link2} />
        <CommandButton id="delete-screen" icon={Trash2} />
        <CommandButton id="screen-properties" icon={Clock} />
        <CommandButton id="move-screen-earlier" icon={ChevronLeft} />
        <CommandButton id="move-screen-later" icon={ChevronRight} />
        <CommandButton id="onion-skin" icon={Layers2} />
        <CommandButton id="play" icon={Play} />
      </div>
      <div className="frames">
        <Frames />
      </div>
    </section>
  );
}
