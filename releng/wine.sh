# Sets up Wine and a JDK for Windows under releng/target. For releng/package and releng/verify-windows, which set $root.

windows_jdk=$root/releng/target/windows-jdk/Library/lib/jvm
export WINEPREFIX="$root/releng/target/wine" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
export LC_ALL=C.UTF-8

set_up_wine() {
  if ! command -v wine >/dev/null; then
    [ "$(id -u)" -eq 0 ] && sudo= || sudo=sudo
    $sudo apt-get -qq update || true
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get -qq -y --no-install-recommends install wine64 wine fonts-wine >&2
  fi
  [ -d "$windows_jdk" ] || micromamba create -q -y -p "$root/releng/target/windows-jdk" --platform win-64 -c conda-forge openjdk=17 >&2
  if [ ! -d "$WINEPREFIX" ]; then
    wine wineboot -i 2>/dev/null 9>&-
    # SWT refuses an older Windows.
    wine winecfg -v win10 9>&-
    # Wine links Documents and the like to the real home folder.
    find "$WINEPREFIX/drive_c/users" -type l -exec sh -c 'rm "$1" && mkdir "$1"' sh {} \;
  fi
}

# Usage: windows_path PATH
windows_path() {
  printf 'Z:%s' "$1" | tr / '\\'
}
