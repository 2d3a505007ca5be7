# Packed from a clone by URL, the tool and the libraries must run P200 outside it, within 6 % of the test's 544 kN.
# The origin is a snapshot of the working tree, so that changes count before they are committed.
snapshot=(git --git-dir "$SCRATCH/origin.git" --work-tree . -c user.name=CI -c user.email=ci@localhost -c commit.gpgsign=false)
git init --quiet --bare "$SCRATCH/origin.git"
"${snapshot[@]}" add --all
"${snapshot[@]}" commit --quiet --message Snapshot
cd "$SCRATCH"
git clone --quiet "file://$SCRATCH/origin.git" clone

# The build step has run the analyzers.
(cd clone && dotnet pack --output "$SCRATCH/packages" -p:RunAnalyzers=false -p:EnforceCodeStyleInBuild=false)
cp clone/models/patch/p200.toml clone/README.md .
rm -rf clone

# A cache of its own, or an earlier package of the same version would be installed.
export NUGET_PACKAGES="$SCRATCH/cache"
dotnet tool install FemPlate.Cli --tool-path tool --source packages
tool/femplate info
tool/femplate run p200.toml --json 2> /dev/null | /usr/bin/python3 -c '
import json, sys
load: float = json.load(sys.stdin)["ultimate_load_kn"]
print(f"P200 by the installed tool: {load:.1f} kN")
assert abs(load / 544 - 1) < 0.06'
test -s p200/report.html
/usr/bin/python3 "$OLDPWD/.ci/check_native.py" "$SCRATCH/tool/femplate" "$SCRATCH/native"

mkdir example
awk '/^```$/ && inside { exit } inside { print } /^```csharp$/ { inside = 1 }' README.md > example/Program.cs
cat > example/example.csproj <<PROJECT
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <NuGetAudit>false</NuGetAudit>
    <RestoreAdditionalProjectSources>$SCRATCH/packages</RestoreAdditionalProjectSources>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="FemPlate.Girders" Version="[$(tool/femplate --version)]" />
  </ItemGroup>
</Project>
PROJECT
dotnet build example
answer=$(dotnet run --no-build --project example)
echo "P200 by the README's example: $answer"
[[ $answer =~ Peak\ at\ ([0-9]+)\ kN ]]
((BASH_REMATCH[1] >= 512 && BASH_REMATCH[1] <= 576))
