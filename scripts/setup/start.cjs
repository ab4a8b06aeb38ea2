// Apart from the launcher, because the oldest Nodes cannot parse `import()`.
import("../../dist/cli.js");
