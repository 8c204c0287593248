// A classic script, so that it still runs in browsers that cannot parse the page's own code.
document.addEventListener("DOMContentLoaded", () => {
  // The smallest module with a function of a vector, which only WebAssembly with SIMD accepts.
  const vectors = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0];
  const able =
    typeof WebAssembly === "object" &&
    "Tag" in WebAssembly &&
    WebAssembly.validate(new Uint8Array(vectors)) &&
    "toSorted" in Array.prototype &&
    "showPopover" in HTMLElement.prototype;
  if (able) return;
  const message = document.createElement("p");
  message.setAttribute("role", "alert");
  message.textContent =
    "This browser is too old for mwis-dd, or has WebAssembly switched off. " +
    "Please use Chrome or Edge 117, Firefox 125, Safari 17, or a later one.";
  document.body.insertBefore(message, document.body.firstChild);
});
