import type { NamedBytes } from "../../../shared/base/bytes.js";
import { InputError, messageOf } from "../../../shared/base/errors.js";
import { stemOf } from "../../../shared/base/file-names.js";
import { choiceOption } from "../../../shared/base/options.js";
import { printable } from "../../../shared/base/wording.js";
import { planesOfPicture } from "../../../shared/generators/image-import/convert.js";
import { pictureOptions } from "../../../shared/generators/image-import/options.js";
import { newPictureRecipe, tracingOfPicture } from "../../../shared/generators/recipes/picture.js";
import { DOTS_ACROSS } from "../../../shared/machine/screen/geometry.js";
import { flatten } from "../../../shared/model/document/planes.js";
import { addPicture } from "../../editing/screens.js";
import { useView } from "../../store/view.js";
import { askValues } from "../../widgets/FormDialog.js";
import { ImageView } from "../../widgets/ImageView.js";
import { NoticeList } from "../../widgets/NoticeList.js";
import { ScreenView } from "../../widgets/ScreenView.js";
import { slowWorker } from "../../worker/background.js";

const AS_PIXELS = { use: ["pixels"] };

const options = {
  use: choiceOption({
    label: "Use as",
    help: "A tracing lies faintly over the canvas, and is never saved or exported",
    choices: { pixels: "A screen to edit", tracing: "A tracing to draw over" },
    initial: "pixels",
  }),
  ...pictureOptions,
  dither: { ...pictureOptions.dither, when: AS_PIXELS },
  dimTone: { ...pictureOptions.dimTone, when: AS_PIXELS },
};

export async function importPicture({ name, bytes }: NamedBytes): Promise<void> {
  const picture = await slowWorker
    .run((jobs) => jobs.decodePicture(bytes))
    .catch((error: unknown) => Promise.reject(new InputError(`${name}: ${messageOf(error)}`)));
  const values = await askValues({
    title: `Import ${printable(name)}`,
    action: "Import",
    options,
    preview(shown) {
      if (shown.use === "tracing")
        return (
          <ImageView
            image={new ImageData(tracingOfPicture(newPictureRecipe(picture, shown)), DOTS_ACROSS)}
            label="The tracing"
          />
        );
      const { planes, notices } = planesOfPicture(picture, shown);
      return (
        <>
          <ScreenView screen={flatten(planes)} label="The picture on the Kaypro" />
          <NoticeList notices={notices} />
        </>
      );
    },
  });
  if (values?.use === "tracing")
    useView.setState({ tracing: tracingOfPicture(newPictureRecipe(picture, values)), tracingShown: true });
  else if (values) addPicture(planesOfPicture(picture, values).planes, stemOf(name));
}
