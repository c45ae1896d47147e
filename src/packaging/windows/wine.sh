# Sourced by the scripts that run Windows programs.
export LC_ALL=C.UTF-8 WINEDEBUG=-all WINEDLLOVERRIDES="mscoree=;mshtml=;winemenubuilder.exe="

# A Wine of our own in the folder $1, which leaves the user's alone.
new_prefix() {
    export WINEPREFIX="$1"
    mkdir -p "$WINEPREFIX"
    wine wineboot --init >/dev/null 2>&1
    wine reg add 'HKCU\Software\Wine' /v Version /d win10 /f >/dev/null
    # Without a Courier, Wine shows monospaced text as Greek.
    cp "$(fc-match -f '%{file}' 'Liberation Mono')" "$WINEPREFIX/drive_c/windows/Fonts/cour.ttf"
    trap 'wineserver -k || true' EXIT
}
