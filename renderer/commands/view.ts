import { type Phosphor, phosphorOption } from "../../shared/machine/screen/phosphor.js";
import { showInspector } from "../dialogs/inspector/InspectorDialog.js";
import { showLinkDialog, toggleLink } from "../dialogs/link/LinkDialog.js";
import { loadCharacterRom } from "../files/character-rom.js";
import { shown, showWholeLayer } from "../store/editor.js";
import { showsWholeLayer } from "../store/layers.js";
import { isLinkOn } from "../store/link.js";
import { changeSettings, useSettings } from "../store/settings.js";
import { useView, zoomBy } from "../store/view.js";
import type { Command, CommandMenu } from "./command.js";

function toggle(
  id: string,
  label: string,
  key: string,
  keywords: string,
  setting: "pixelGrid" | "cellGrid" | "onionSkin",
): Command {
  const checked = (): boolean => useSettings.getState()[setting];
  return {
    id,
    label,
    keywords,
    activity: "keep",
    keys: [key],
    checked,
    run: () => changeSettings({ [setting]: !checked() }),
  };
}

export const viewMenu: CommandMenu = {
  label: "View",
  groups: [
    [
      {
        id: "zoom-in",
        label: "Zoom In",
        keywords: "magnify bigger",
        activity: "keep",
        keys: ["Mod+=", "Mod++", "+", "="],
        run: () => zoomBy(1),
      },
      {
        id: "zoom-out",
        label: "Zoom Out",
        keywords: "smaller",
        activity: "keep",
        keys: ["Mod+-", "-"],
        run: () => zoomBy(-1),
      },
      {
        id: "zoom-to-fit",
        label: "Zoom to Fit",
        keywords: "resize window whole",
        activity: "keep",
        keys: ["Mod+0"],
        run: () => useView.setState({ chosenZoom: null }),
      },
      {
        id: "whole-layer",
        label: "Show Whole Layer",
        keywords: "oversize large canvas outside off screen frame",
        activity: "settle",
        keys: ["Shift+F"],
        checked: () => showsWholeLayer(shown()),
        run: () => showWholeLayer(!showsWholeLayer(shown())),
      },
    ],
    [
      toggle("pixel-grid", "Pixel Grid", "Mod+G", "guides lines", "pixelGrid"),
      toggle("cell-grid", "Cell Grid", "Shift+G", "guides lines characters", "cellGrid"),
      toggle("onion-skin", "Onion Skin", "O", "animation previous next frame ghost", "onionSkin"),
    ],
    [
      {
        id: "inspect",
        label: "Inspect the .TXT…",
        keywords: "stream inspector bytes escape codes replay speed",
        activity: "settle",
        drafts: "wait",
        keys: ["Shift+I"],
        run: showInspector,
      },
    ],
    [
      {
        id: "link",
        label: "Show on the Kaypro",
        keywords: "live link mirror second monitor tube serial cable preview kplink",
        activity: "keep",
        keys: ["Mod+Shift+K"],
        needs: "serial",
        checked: isLinkOn,
        run: toggleLink,
      },
      {
        id: "set-up-link",
        label: "Set Up the Live Link…",
        keywords: "show kaypro serial cable port baud speed receiver kplink",
        activity: "settle",
        needs: "serial",
        run: () => showLinkDialog(),
      },
    ],
    (Object.keys(phosphorOption.choices) as Phosphor[]).map((phosphor) => ({
      id: `phosphor-${phosphor}`,
      label: `${phosphorOption.choices[phosphor]} Phosphor`,
      keywords: "color colour monitor theme",
      activity: "keep",
      checked: () => useSettings.getState().phosphor === phosphor,
      run: () => changeSettings({ phosphor }),
    })),
    [
      { id: "load-rom", label: "Load Character ROM…", keywords: "font", activity: "keep", run: loadCharacterRom },
      {
        id: "built-in-font",
        label: "Use the Built-in Characters",
        keywords: "font rom default",
        activity: "keep",
        enabled: () => useSettings.getState().characterRom !== null,
        run: () => changeSettings({ characterRom: null }),
      },
    ],
  ],
};
