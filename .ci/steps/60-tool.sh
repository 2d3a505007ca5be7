# The packed tool must install and run P200 outside the checkout, within 6 % of the test's 544 kN.
dotnet pack FemPlate.sln --output "$SCRATCH/packages"
cp models/patch/p200.toml "$SCRATCH"
cd "$SCRATCH"

# A cache of its own, or an earlier package of the same version would be installed.
NUGET_PACKAGES="$SCRATCH/cache" dotnet tool install FemPlate.Cli --tool-path tool --source packages
tool/femplate info
tool/femplate run p200.toml --json 2> /dev/null | /usr/bin/python3 -c '
import json, sys
load: float = json.load(sys.stdin)["ultimate_load_kn"]
print(f"P200 by the installed tool: {load:.1f} kN")
assert abs(load / 544 - 1) < 0.06'
test -s p200/report.html
