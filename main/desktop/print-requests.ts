import { BrowserWindow } from "electron";
import { InputError } from "../../shared/base/errors.js";
import type { Printout } from "../../shared/output/printing/printer.js";
import type { PrintJob } from "../../shared/platform/platform.js";
import { withPage } from "./confinement.js";
import type { EditorWindow } from "./editor-window.js";

const MICRONS_PER_INCH = 25_400;

export async function printout(_: EditorWindow, job: PrintJob): Promise<Printout> {
  const { printScreens } = await import("../../shared/output/printing/print.js");
  return printScreens(job.screens, job.printerId, job.values, job);
}

/** Shows the system's print dialog for pages laid out in an unseen window, in which no script runs. */
export async function printOnSystem({ window: parent }: EditorWindow, job: PrintJob): Promise<boolean> {
  const { svgPages } = await import("../../shared/output/printing/print.js");
  const { paper, pages } = svgPages(job.screens, job.values, job);
  const sheet = `@page { size: ${paper.width}in ${paper.height}in; margin: 0 } body { margin: 0 }`;
  const html = `<!doctype html><title>KayPaint</title><style>${sheet} body > svg { display: block; break-inside: avoid; max-height: 100vh }</style>${pages.join("")}`;
  const printing = new BrowserWindow({ parent, show: false, webPreferences: { javascript: false, sandbox: true } });
  const pageSize = {
    width: Math.round(paper.width * MICRONS_PER_INCH),
    height: Math.round(paper.height * MICRONS_PER_INCH),
  };
  try {
    await withPage(html, (url) => printing.loadURL(url));
    return await new Promise((resolve, reject) =>
      printing.webContents.print({ pageSize, margins: { marginType: "none" } }, (printed, reason) => {
        if (printed || /cancel/i.test(reason)) resolve(printed);
        else reject(new InputError(`The system could not print: ${reason}. Printing to PDF needs no printer.`));
      }),
    );
  } finally {
    printing.destroy();
  }
}
