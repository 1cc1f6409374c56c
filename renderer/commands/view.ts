import { type Phosphor, phosphorOption } from "../../shared/machine/screen/phosphor.js";
import { showInspector } from "../dialogs/inspector/InspectorDialog.js";
import { loadCharacterRom } from "../files/character-rom.js";
import { changeSettings, useSettings } from "../store/settings.js";
import { useView, zoomBy } from "../store/view.js";
import type { Command, CommandMenu } from "./command.js";

function toggle(id: string, label: string, key: string, setting: "pixelGrid" | "cellGrid" | "onionSkin"): Command {
  const checked = (): boolean => useSettings.getState()[setting];
  return { id, label, keys: [key], checked, run: () => changeSettings({ [setting]: !checked() }) };
}

export const viewMenu: CommandMenu = {
  label: "View",
  groups: [
    [
      { id: "zoom-in", label: "Zoom In", keys: ["Mod+=", "Mod++", "+", "="], run: () => zoomBy(1) },
      { id: "zoom-out", label: "Zoom Out", keys: ["Mod+-", "-"], run: () => zoomBy(-1) },
      { id: "zoom-to-fit", label: "Zoom to Fit", keys: ["Mod+0"], run: () => useView.setState({ chosenZoom: null }) },
    ],
    [
      toggle("pixel-grid", "Pixel Grid", "Mod+G", "pixelGrid"),
      toggle("cell-grid", "Cell Grid", "Shift+G", "cellGrid"),
      toggle("onion-skin", "Onion Skin", "O", "onionSkin"),
    ],
    [{ id: "inspect", label: "Stream Inspector…", keys: ["Shift+I"], run: showInspector }],
    (Object.keys(phosphorOption.choices) as Phosphor[]).map((phosphor) => ({
      id: `phosphor-${phosphor}`,
      label: `${phosphorOption.choices[phosphor]} Phosphor`,
      checked: () => useSettings.getState().phosphor === phosphor,
      run: () => changeSettings({ phosphor }),
    })),
    [
      { id: "load-rom", label: "Load Character ROM…", run: loadCharacterRom },
      {
        id: "built-in-font",
        label: "Use the Built-in Characters",
        enabled: () => useSettings.getState().characterRom !== null,
        run: () => changeSettings({ characterRom: null }),
      },
    ],
  ],
};
