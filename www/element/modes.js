/** Every kind of mode, in the order in which they take precedence. */
import { Homework } from "../homework/homework.js";
import { homeworkButton, homeworkDrawn, homeworkView } from "../homework/view.js";
import { storyKind } from "../player/story.js";
import { practiceKind } from "../practice/exercise.js";

/** @import { ModeKind } from "../player/mode.js" */

/** @type {ModeKind} */
const homeworkKind = {
  settings: ({ view: { homework, lengths, notation }, picture, result }) =>
    homework !== undefined && (picture || result) ? [homework, lengths, notation] : undefined,
  offer: homeworkButton,
  start(player, isByHand) {
    const homework = new Homework(player, isByHand);
    return {
      get error() {
        return homework.error;
      },
      page: (isFree) => homeworkView(player, homework, isFree),
      drawn: (root) => homeworkDrawn(homework, root),
      close: () => homework.close(),
    };
  },
};

export const MODES = [homeworkKind, practiceKind, storyKind];
