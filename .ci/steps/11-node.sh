# The checks of the pages need Node.js 20 or later, and the packages of package-lock.json.
if ! node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)' 2> /dev/null; then
    command -v micromamba > /dev/null || { echo "Install Node.js 20 or later, or micromamba to fetch it." >&2; exit 1; }
    micromamba create --quiet --yes --prefix "$SCRATCH/node" --channel conda-forge 'nodejs>=20'
fi

npm ci --ignore-scripts --no-audit --no-fund
