# Installs those Debian packages of .ci/packages.txt, or of the list $PACKAGES, that are missing.
missing=()
while read -r package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
done < "${PACKAGES:-.ci/packages.txt}"

if [[ ${#missing[@]} -gt 0 ]]; then
    as_root=(env DEBIAN_FRONTEND=noninteractive)
    [[ $EUID -eq 0 ]] || as_root=(sudo "${as_root[@]}")
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi
