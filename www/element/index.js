/** The entry of editscope.embed.js: defines <edit-scope>. A page may include it more than once. */
import { EditScope } from "./edit-scope.js";

if (!customElements.get("edit-scope")) customElements.define("edit-scope", EditScope);
