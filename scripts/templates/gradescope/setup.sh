#!/usr/bin/env bash
# Gradescope runs this once, as root and with a network, when it builds the autograder's image.
set -euo pipefail
source="$(cd "$(dirname "$0")" && pwd)"
[ -d "$source/course" ] || source="$source/source"

new_enough='const [major, minor] = process.versions.node.split(".").map(Number);
process.exit(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19) ? 0 : 1)'
if node -e "$new_enough" 2>/dev/null && command -v npm >/dev/null; then
  node_folder="$(dirname "$(command -v node)")"
else
  command -v curl >/dev/null || { apt-get update && apt-get install -y curl ca-certificates; }
  releases="${NODE_RELEASES:-https://nodejs.org/dist/latest-v24.x}"
  machine="$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')"
  mkdir -p "$source/node"
  cd "$source/node"
  curl -fsSL "$releases/SHASUMS256.txt" | grep -- "-linux-$machine\.tar\.gz$" >checksum
  archive="$(awk '{ print $2 }' checksum)"
  curl -fsSL -o "$archive" "$releases/$archive"
  sha256sum --check checksum
  tar -xzf "$archive" --strip-components=1
  rm "$archive"
  node_folder="$source/node/bin"
fi
echo "$node_folder" >"$source/node-folder"

# Installs and builds, so that grading needs no network.
PATH="$node_folder:$PATH" node "$source/course/scripts/launch.cjs" --version
