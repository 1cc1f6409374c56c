import {
  ArrowRightLeft,
  ChevronLeft,
  ChevronRight,
  Clock,
  Copy,
  Layers2,
  Link2,
  Pause,
  Play,
  Plus,
  Presentation,
  Route,
  Trash2,
  Turtle,
} from "lucide-react";
import type { ReactNode } from "react";
import { usePlayback } from "../../store/playback.js";
import { CommandButton } from "../CommandButton.js";
import { Frames } from "./Frames.js";

function PlayButton(): ReactNode {
  return <CommandButton id="play-in-canvas" icon={usePlayback(({ playing }) => playing) ? Pause : Play} />;
}

export function Timeline(): ReactNode {
  return (
    <section className="timeline" aria-label="Screens">
      <div className="timeline-buttons">
        <CommandButton id="add-screen" icon={Plus} />
        <CommandButton id="duplicate-screen" icon={Copy} />
        <CommandButton id="duplicate-screen-sharing" icon={Link2} />
        <CommandButton id="delete-screen" icon={Trash2} />
        <CommandButton id="screen-properties" icon={Clock} />
        <CommandButton id="move-screen-earlier" icon={ChevronLeft} />
        <CommandButton id="move-screen-later" icon={ChevronRight} />
        <CommandButton id="reverse-screens" icon={ArrowRightLeft} />
        <CommandButton id="animate-layer" icon={Route} />
        <CommandButton id="onion-skin" icon={Layers2} />
        <div className="play-button">
          <PlayButton />
        </div>
        <CommandButton id="kaypro-speed" icon={Turtle} />
        <CommandButton id="play" icon={Presentation} />
      </div>
      <Frames />
    </section>
  );
}
