import { numberOption, toggleOption } from "../../base/options.js";
import { counted } from "../../base/wording.js";
import { phosphorOption } from "../../machine/screen/phosphor.js";
import { stillsOfShow } from "../../model/show/timeline.js";
import { scaleOption } from "../png.js";
import { defineWriter } from "../writer.js";
import { encodeGif } from "./encode.js";

/** A GIF cannot wait for a key. */
const KEY_SECONDS = 3;

export const gifWriter = defineWriter({
  id: "gif",
  label: "Animated GIF",
  help: "All the screens in turn, with their blinking and transitions, to share",
  extensions: ["gif"],
  holds: "document",
  forCpm: false,
  options: {
    scale: numberOption({ ...scaleOption, max: 4 }),
    phosphor: phosphorOption,
    loop: toggleOption({ label: "Loop", help: "Start again after the last screen", initial: true }),
  },
  write({ screens }, values) {
    const waiting = screens.length > 1 ? screens.filter(({ seconds }) => seconds === null).length : 0;
    const notice = `A GIF cannot wait for a key, so it holds ${counted(waiting, "screen")} for ${KEY_SECONDS} seconds instead.`;
    return {
      bytes: encodeGif(stillsOfShow(screens, KEY_SECONDS, values.loop), values),
      notices: waiting > 0 ? [notice] : [],
    };
  },
});
