import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { find } from "./process.mjs";

/**
 * @typedef {object} Tool
 * @property {string} name
 * @property {() => string | undefined} locate
 * @property {string} debian Its Debian package.
 * @property {string} elsewhere How to get it on other systems.
 */

/** The newest LLVM that Debian 12 offers. */
const llvm = 22;

/** Debian's Python packages are for its own Python, whichever comes first on the PATH. */
export const python = () => find(process.env.PYTHON, "/usr/bin/python3", "python3");

/** @type {(name: string, debian?: string) => Tool} */
const program = (name, debian = name) => ({
  name,
  locate: () => find(name),
  debian,
  elsewhere: `your system's package with \`${name}\``,
});

/** @type {(command: string | undefined, ...args: string[]) => string | undefined} */
const ifSucceeds = (command, ...args) =>
  command && spawnSync(command, args).status === 0 ? command : undefined;

/** @type {(name: string) => Tool} */
const pythonPackage = (name) => ({
  name: `${name} for Python`,
  locate: () => ifSucceeds(python(), "-c", `import ${name}`),
  debian: `python3-${name}`,
  elsewhere: `\`pip install ${name}\`, and put that Python's path in PYTHON`,
});

/** @type {(name: string) => Tool} */
const rPackage = (name) => ({
  name: `${name} for R`,
  locate: () => ifSucceeds(find("Rscript"), "-e", `find.package("${name}")`),
  debian: `r-cran-${name}`,
  elsewhere: `\`install.packages("${name}")\` in R`,
});

/** @satisfies {Record<string, Tool>} */
export const tools = {
  emscripten: {
    name: "Emscripten",
    locate: () => find("emcmake"),
    debian: "emscripten",
    elsewhere: "`brew install emscripten`, or the emsdk from https://emscripten.org",
  },
  cmake: {
    name: "CMake",
    locate: () => find("cmake"),
    debian: "cmake",
    elsewhere: "`brew install cmake`, or https://cmake.org/download",
  },
  make: {
    name: "Make",
    locate: () => find(process.env.CMAKE_GENERATOR === "Ninja" ? "ninja" : undefined, "make"),
    debian: "make",
    elsewhere: "your system's `make` package, or `xcode-select --install`",
  },
  compiler: {
    name: "a C++20 compiler",
    locate: () => find(process.env.CXX, "c++", "g++", "clang++"),
    debian: "g++",
    elsewhere: "your system's GCC or Clang, or `xcode-select --install`",
  },
  googleTest: {
    name: "GoogleTest",
    locate: () =>
      [
        ...(process.env.CMAKE_PREFIX_PATH?.split(delimiter) ?? []),
        "/usr",
        "/usr/local",
        "/opt/homebrew",
      ].find((prefix) => existsSync(join(prefix, "include/gtest/gtest.h"))),
    debian: "libgtest-dev",
    elsewhere: "`brew install googletest`, or name its prefix in CMAKE_PREFIX_PATH",
  },
  chromium: {
    name: "Chromium",
    locate: () =>
      find(
        process.env.CHROMIUM,
        "chromium",
        "chromium-browser",
        "google-chrome",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      ),
    debian: "chromium",
    elsewhere: "install Chromium or Chrome, and put its path in CHROMIUM",
  },
  firefox: {
    name: "Firefox",
    locate: () =>
      find(
        process.env.FIREFOX,
        "firefox-esr",
        "firefox",
        "/Applications/Firefox.app/Contents/MacOS/firefox",
      ),
    debian: "firefox-esr",
    elsewhere: "install Firefox, and put its path in FIREFOX",
  },
  parallel: {
    name: "GNU Parallel",
    locate: () => find("parallel"),
    debian: "parallel",
    elsewhere: "`brew install parallel`, or your system's `parallel` package",
  },
  bzip2: program("bzip2"),
  xz: program("xz", "xz-utils"),
  r: program("Rscript", "r-base-core"),
  igraphForR: rPackage("igraph"),
  jsonliteForR: rPackage("jsonlite"),
  pandas: pythonPackage("pandas"),
  networkx: pythonPackage("networkx"),
  igraphForPython: pythonPackage("igraph"),
  openpyxl: pythonPackage("openpyxl"),
  cliquer: {
    name: "cliquer",
    locate: () => find("cliquer"),
    debian: "cliquer",
    elsewhere: "your system's `cliquer` package",
  },
  clangFormat: {
    name: "clang-format",
    locate: () => find("clang-format-14", "clang-format"),
    debian: "clang-format",
    elsewhere: "`brew install clang-format`, or your system's LLVM",
  },
  currentClang: program(`clang++-${llvm}`, `clang-${llvm}`),
  currentLibcxx: {
    name: `libc++ ${llvm} for WebAssembly`,
    locate: () => [`/usr/lib/llvm-${llvm}/include/wasm32-wasi/c++/v1`].find(existsSync),
    debian: `libc++-${llvm}-dev-wasm32`,
    elsewhere: "it is Debian's; name the other linters to go without it",
  },
  clangTidy: {
    name: "clang-tidy",
    locate: () => find("clang-tidy-14", "clang-tidy"),
    debian: "clang-tidy",
    elsewhere: "`brew install llvm`, or your system's LLVM",
  },
};

export const webAssemblyTools = [tools.emscripten, tools.cmake, tools.make];
/** What users write their files with. */
export const fileWriters = [
  tools.bzip2,
  tools.xz,
  tools.r,
  tools.igraphForR,
  tools.pandas,
  tools.networkx,
  tools.igraphForPython,
  tools.openpyxl,
];
export const nativeTools = [tools.compiler, tools.cmake, tools.make];
