import { Tooltip } from "radix-ui";
import type { ReactNode } from "react";
import { handBackKeys } from "./widgets/focus.js";
import { Stage } from "./canvas/Stage.js";
import { OpenDialogs } from "./widgets/Dialog.js";
import { Filmstrip } from "./panels/Filmstrip.js";
import { MenuBar } from "./panels/MenuBar.js";
import { Notices } from "./panels/Notices.js";
import { Sidebar } from "./panels/Sidebar.js";
import { StatusBar } from "./panels/StatusBar.js";
import { Toolbox } from "./panels/Toolbox.js";
import { ToolOptions } from "./panels/ToolOptions.js";
import { platform } from "./platform/platform.js";

export function App(): ReactNode {
  return (
    <Tooltip.Provider delayDuration={400} disableHoverableContent>
      <div className="app" ref={handBackKeys}>
        {!platform.desktop && <MenuBar />}
        <ToolOptions />
        <Toolbox />
        <main>
          <Stage />
          <Notices />
        </main>
        <Sidebar />
        <Filmstrip />
        <StatusBar />
      </div>
      <OpenDialogs />
    </Tooltip.Provider>
  );
}
