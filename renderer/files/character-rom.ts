import { latin1Text } from "../../shared/base/bytes.js";
import { namingFile } from "../../shared/base/errors.js";
import { fontOfRom } from "../../shared/machine/screen/character-rom.js";
import { platform } from "../platform/platform.js";
import { showInfo } from "../store/notices.js";
import { changeSettings } from "../store/settings.js";

export async function loadCharacterRom(): Promise<void> {
  const file = await platform.chooseFile({
    title: "Load Character ROM",
    filters: [{ label: "All files", extensions: ["*"] }],
  });
  if (!file) return;
  changeSettings({ characterRom: latin1Text(namingFile(file.name, () => fontOfRom(file.bytes))) });
  showInfo(`The editor now shows the characters of ${file.name}.`);
}
