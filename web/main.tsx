import { render } from "preact";
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import { App } from "./shell/app.js";
import { keepForOfflineUse } from "./shell/offline.js";
import { ignoreStrayClicks } from "./shell/stray-clicks.js";
import { followAddress } from "./state/link.js";

followAddress();
ignoreStrayClicks();
render(<App />, document.body);
keepForOfflineUse();
