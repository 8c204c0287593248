import { layOut } from "./layout.js";

self.onmessage = ({ data }: MessageEvent<Parameters<typeof layOut>>) =>
  self.postMessage(layOut(...data));
