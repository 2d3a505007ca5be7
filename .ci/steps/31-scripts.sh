# The Python scripts must pass ruff and mypy. Debian 12 has no ruff, so missing tools come from conda-forge.
if ! command -v ruff > /dev/null || ! command -v mypy > /dev/null; then
    command -v micromamba > /dev/null || { echo "Install ruff and mypy, or micromamba to fetch them." >&2; exit 1; }
    micromamba create --quiet --yes --prefix "$SCRATCH/lint" --channel conda-forge ruff=0.16 mypy=2.3
    PATH=$SCRATCH/lint/bin:$PATH
fi

scripts=(.ci/*.py benchmarks/*/*.py)
ruff check --no-cache --target-version py311 --line-length 130 --select E,F,W,I,B,UP,ANN "${scripts[@]}"
mypy --strict --ignore-missing-imports --cache-dir "$SCRATCH/mypy" "${scripts[@]}"

# The JavaScript must pass ESLint and TypeScript's check, and the bundled library must be what its package gives.
npm run --silent lint
cp src/Reports/Viewer/vendor/twgl.min.js "$SCRATCH"
npm run --silent vendor
cmp src/Reports/Viewer/vendor/twgl.min.js "$SCRATCH/twgl.min.js"
