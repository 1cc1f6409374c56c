import { Tabs } from "radix-ui";
import type { ReactNode } from "react";
import { useView } from "../store/view.js";
import { PanelBoundary } from "./ErrorViews.js";
import { Glyphs } from "./Glyphs.js";
import { Layers } from "./Layers.js";
import { LiveSize } from "./LiveSize.js";
import { PaintOnPanel } from "./PaintOn.js";
import { RecipePanel, useRecipePanelOpen } from "./recipes/RecipePanel.js";
import { Stamps } from "./Stamps.js";

function PaintPanels(): ReactNode {
  const tab = useView(({ sideTab }) => sideTab);
  return (
    <>
      <PanelBoundary subject="What is painted on" className="panel">
        <PaintOnPanel />
      </PanelBoundary>
      <Tabs.Root
        className="panel tabs"
        value={tab}
        onValueChange={(value) => useView.setState({ sideTab: value as typeof tab })}
      >
        <Tabs.List aria-label="What to paint with">
          <Tabs.Trigger value="glyphs">Glyphs</Tabs.Trigger>
          <Tabs.Trigger value="stamps">Stamps</Tabs.Trigger>
        </Tabs.List>
        <Tabs.Content value="glyphs" tabIndex={-1}>
          <PanelBoundary subject="The glyphs" className="panel">
            <Glyphs />
          </PanelBoundary>
        </Tabs.Content>
        <Tabs.Content value="stamps" tabIndex={-1}>
          <PanelBoundary subject="The stamps" className="panel">
            <Stamps />
          </PanelBoundary>
        </Tabs.Content>
      </Tabs.Root>
    </>
  );
}

export function Sidebar(): ReactNode {
  const recipeOpen = useRecipePanelOpen();
  return (
    <aside className="sidebar">
      <PanelBoundary subject="The list of layers" className="panel">
        <Layers />
      </PanelBoundary>
      {recipeOpen ? (
        <PanelBoundary subject="The layer's settings" className="panel">
          <RecipePanel />
        </PanelBoundary>
      ) : (
        <PaintPanels />
      )}
      <PanelBoundary subject="The file size" className="panel">
        <LiveSize />
      </PanelBoundary>
    </aside>
  );
}
