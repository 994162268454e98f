import "../styles/index.css";
import { EmbeddedElement } from "../embedded/element.ts";
import "../styles/embedded.css";

customElements.define("workings-notebook", EmbeddedElement);
