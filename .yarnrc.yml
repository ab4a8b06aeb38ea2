# The editor and the checker look in node_modules.
nodeLinker: node-modules
