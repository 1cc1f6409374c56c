import {
  addEmptyLayer,
  chooseLayer,
  deleteLayer,
  duplicateLayer,
  flattenLayers,
  layerFromSelection,
  mergeDown,
  renameLayer,
  reorderLayer,
  shownLayerIndexes,
  toggleLocked,
  toggleShown,
} from "../editing/layers.js";
import { alignLayer, type Alignment, ALIGNMENTS } from "../editing/moving.js";
import { currentRecipe, editRecipe } from "../editing/recipes.js";
import { askAndShareLayer, isShared, makeIndependent } from "../editing/sharing.js";
import { shown, shownDocument } from "../store/editor.js";
import { placementOf, stackOf } from "../store/layers.js";
import { hasSelection } from "./block.js";
import type { Command, CommandMenu } from "./command.js";

function towards(step: 1 | -1, run: (to: number) => void): Pick<Command, "enabled" | "run"> {
  return {
    enabled: () => shown().layerIndex + step in stackOf(shown()),
    run: () => run(shown().layerIndex + step),
  };
}

function reorderCurrent(to: number): void {
  reorderLayer(shown().layerIndex, to);
}

function settled(commands: readonly Omit<Command, "activity">[]): Command[] {
  return commands.map((command) => ({ ...command, activity: "settle" }));
}

export const layerMenu: CommandMenu = {
  label: "Layer",
  groups: [
    [
      ...settled([
        { id: "add-layer", label: "Add Layer", keywords: "new", keys: ["Mod+Shift+N", "Alt+N"], run: addEmptyLayer },
        { id: "duplicate-layer", label: "Duplicate Layer", keywords: "copy", keys: ["Mod+J"], run: duplicateLayer },
        { id: "rename-layer", label: "Rename Layer…", keywords: "name", keys: ["Shift+P"], run: renameLayer },
        {
          id: "edit-recipe",
          label: "Edit Letters, Chart or Picture",
          keywords: "layer recipe settings change words data contrast resize crop",
          keys: ["U"],
          enabled: () => currentRecipe() !== null,
          run: editRecipe,
        },
        {
          id: "delete-layer",
          label: "Delete Layer",
          keywords: "remove",
          enabled: () => stackOf(shown()).length > 1,
          run: deleteLayer,
        },
      ]),
      {
        id: "layer-from-selection",
        label: "Layer from Selection",
        drafts: "warn",
        keywords: "new cut lift sprite",
        activity: "use",
        keys: ["Mod+Shift+J"],
        enabled: hasSelection,
        run: layerFromSelection,
      },
    ],
    settled([
      {
        id: "hide-layer",
        label: "Hide Layer",
        keywords: "show visible eye",
        keys: ["Shift+X"],
        checked: () => !placementOf(shown()).shown,
        run: () => toggleShown(shown().layerIndex),
      },
      {
        id: "lock-layer",
        label: "Lock Layer",
        keywords: "unlock protect",
        keys: ["Mod+Shift+L"],
        checked: () => placementOf(shown()).layer.locked,
        run: () => toggleLocked(shown().layerIndex),
      },
    ]),
    settled([
      {
        id: "choose-layer-above",
        label: "Layer Above",
        keywords: "choose select next up",
        keys: ["K"],
        ...towards(1, chooseLayer),
      },
      {
        id: "choose-layer-below",
        label: "Layer Below",
        keywords: "choose select previous down",
        keys: ["J"],
        ...towards(-1, chooseLayer),
      },
      {
        id: "raise-layer",
        label: "Raise Layer",
        keywords: "reorder move up forward",
        keys: ["Shift+K"],
        ...towards(1, reorderCurrent),
      },
      {
        id: "lower-layer",
        label: "Lower Layer",
        keywords: "reorder move down back",
        keys: ["Shift+J"],
        ...towards(-1, reorderCurrent),
      },
    ]),
    settled([
      {
        id: "merge-down",
        label: "Merge Down",
        drafts: "warn",
        keywords: "layer join combine",
        keys: ["Mod+Shift+M"],
        enabled: () => shown().layerIndex > 0,
        run: mergeDown,
      },
      {
        id: "flatten-layers",
        label: "Flatten Shown Layers",
        drafts: "warn",
        keywords: "merge all visible",
        enabled: () => shownLayerIndexes().length > 1,
        run: flattenLayers,
      },
    ]),
    settled([
      {
        id: "share-layer",
        label: "Share with Other Screens…",
        keywords: "layer link linked cel background",
        enabled: () => shownDocument().screens.length > 1,
        run: askAndShareLayer,
      },
      {
        id: "make-independent",
        label: "Make Independent",
        keywords: "layer unlink unshare",
        enabled: () => isShared(),
        run: makeIndependent,
      },
    ]),
    settled(
      (Object.keys(ALIGNMENTS) as Alignment[]).map((alignment) => ({
        id: `align-${alignment}`,
        label: `Align ${alignment[0].toUpperCase()}${alignment.slice(1)}`,
        keywords: "layer move center position",
        run: () => alignLayer(alignment),
      })),
    ),
  ],
};
