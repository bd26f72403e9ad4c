/** The entry of the site. On a page without the site's root, it only defines the element. */
import "../element/index.js";
import { Site } from "./site.js";

const root = document.getElementById("editscope-site");
if (root) new Site(root);
