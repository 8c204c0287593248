/** The calls that need the engine. Node runs them in place, and a browser in a worker. */
export const operations = {};
