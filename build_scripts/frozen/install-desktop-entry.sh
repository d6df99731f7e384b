#!/bin/sh
# Adds this copy of Evolomino to the current user's menu and file types.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
mkdir -p "$data/applications" "$data/mime/packages" "$data/icons/hicolor/scalable/apps"
cp "$here/share/evolomino.xml" "$data/mime/packages/"
cp "$here/share/evolomino.svg" "$data/icons/hicolor/scalable/apps/"
{
  grep -v '^Exec=' "$here/share/evolomino.desktop"
  printf 'Exec="%s/evolomino-gui" %%F\n' "$here"
} > "$data/applications/evolomino.desktop"
if command -v update-mime-database > /dev/null; then update-mime-database "$data/mime"; fi
if command -v update-desktop-database > /dev/null; then update-desktop-database "$data/applications"; fi
echo "Evolomino is now in your applications menu."
