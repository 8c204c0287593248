import { render } from "preact";
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import { App } from "./shell/app.js";
import { ignoreStrayClicks, unfoldInvalidFields } from "./shell/guards.js";
import { keepForOfflineUse } from "./shell/offline.js";
import { followAddress } from "./state/link.js";

followAddress();
ignoreStrayClicks();
unfoldInvalidFields();
render(<App />, document.body);
keepForOfflineUse();
