import { Tooltip } from "radix-ui";
import type { ReactNode } from "react";
import { ErrorBoundary } from "react-error-boundary";
import { Stage } from "./canvas/Stage.js";
import { PanelBoundary, WindowError } from "./panels/ErrorViews.js";
import { Timeline } from "./panels/timeline/Timeline.js";
import { MenuBar } from "./panels/MenuBar.js";
import { Notices } from "./panels/Notices.js";
import { OpenDialogs } from "./panels/OpenDialogs.js";
import { Sidebar } from "./panels/Sidebar.js";
import { StatusBar } from "./panels/StatusBar.js";
import { Toolbox } from "./panels/Toolbox.js";
import { ToolOptions } from "./panels/ToolOptions.js";
import { platform } from "./platform/platform.js";
import { returnFocusToCanvas } from "./widgets/focus.js";

function Workspace(): ReactNode {
  return (
    <div className="app" ref={returnFocusToCanvas}>
      {!platform.desktop && (
        <PanelBoundary subject="The menus" className="menu-bar">
          <MenuBar />
        </PanelBoundary>
      )}
      <PanelBoundary subject="The tool's options" className="tool-options">
        <ToolOptions />
      </PanelBoundary>
      <PanelBoundary subject="The toolbox" className="toolbox">
        <Toolbox />
      </PanelBoundary>
      <main>
        <PanelBoundary subject="The canvas" className="stage">
          <Stage />
        </PanelBoundary>
        <Notices />
      </main>
      <Sidebar />
      <PanelBoundary subject="The list of screens" className="timeline">
        <Timeline />
      </PanelBoundary>
      <PanelBoundary subject="The status bar" className="status-bar">
        <StatusBar />
      </PanelBoundary>
    </div>
  );
}

export function App(): ReactNode {
  return (
    <ErrorBoundary FallbackComponent={WindowError}>
      <Tooltip.Provider delayDuration={400} disableHoverableContent>
        {/* Dialogs outlive a fault in the workspace, since closing the window asks about saving in one. */}
        <ErrorBoundary FallbackComponent={WindowError}>
          <Workspace />
        </ErrorBoundary>
        <OpenDialogs />
      </Tooltip.Provider>
    </ErrorBoundary>
  );
}
