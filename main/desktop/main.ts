import { app } from "electron";
import { confineWindows } from "./confinement.js";
import { namedFiles, start } from "./lifecycle.js";
import { answerRequests } from "./requests.js";

const paths = namedFiles(process.argv);
if (app.requestSingleInstanceLock(paths)) {
  confineWindows();
  answerRequests();
  void start(paths);
} else app.quit();
