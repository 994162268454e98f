import "../styles/whatif.css";
import "../styles/whatif-explore.css";
import { Explore } from "./explore.ts";
import { PassFailMap } from "./map.ts";
import { Margin } from "./margin.ts";
import { SensitivityChart } from "./sensitivity.ts";
import { SimulationPanel } from "./simulation.ts";

customElements.define("w-margin", Margin);
customElements.define("w-sensitivity", SensitivityChart);
customElements.define("w-map", PassFailMap);
customElements.define("w-simulation", SimulationPanel);
customElements.define("w-explore", Explore);
