import { render } from "preact";
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import { App } from "./shell/app.js";
import { unfoldInvalidFields } from "./shell/invalid-fields.js";
import { keepForOfflineUse } from "./shell/offline.js";
import { ignoreStrayClicks } from "./shell/stray-clicks.js";
import { followAddress } from "./state/link.js";

followAddress();
ignoreStrayClicks();
unfoldInvalidFields();
render(<App />, document.body);
keepForOfflineUse();
