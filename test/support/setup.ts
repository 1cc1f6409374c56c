// Runs before each test file. Files share a worker, and so the core that it has loaded and warmed up.
import { startFile } from "./setup-worker.js";

startFile();
