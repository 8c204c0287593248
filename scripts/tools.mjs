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
  parallel: {
    name: "GNU Parallel",
    locate: () => find("parallel"),
    debian: "parallel",
    elsewhere: "`brew install parallel`, or your system's `parallel` package",
  },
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
  clangTidy: {
    name: "clang-tidy",
    locate: () => find("clang-tidy-14", "clang-tidy"),
    debian: "clang-tidy",
    elsewhere: "`brew install llvm`, or your system's LLVM",
  },
};

export const webAssemblyTools = [tools.emscripten, tools.cmake, tools.make];
export const nativeTools = [tools.compiler, tools.cmake, tools.make];
