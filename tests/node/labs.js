/** Every lab's name, as the engine lists them when it is given an unknown one. */
import * as editscope from "../../dist/editscope.js";

await editscope.init();

function names() {
  try {
    editscope.trace({ algorithm: "?".repeat(20) });
  } catch (error) {
    return error.message.split("the choices are ")[1].split(", ");
  }
}

export const LABS = names();
