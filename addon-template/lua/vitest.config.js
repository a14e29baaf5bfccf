// The tests do not import the game's files, so the watcher must be told of them.
export default { test: { forceRerunTriggers: ["**/game/**"] } };
