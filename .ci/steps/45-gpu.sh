# The tests of the generated OpenCL C skip themselves without clang. Here that is a failure.
dotnet tests/Gpu.Tests/bin/Release/net10.0/Gpu.Tests.dll -method '*known_miscompile*' -failSkips

# A run on the processor must not need the GPU's assemblies.
cp -r "$(dirname "$FEMPLATE")" "$SCRATCH/without-gpu"
rm "$SCRATCH"/without-gpu/{ILGPU,FemPlate.Gpu}.dll
"$SCRATCH/without-gpu/femplate" run models/patch/p200.toml --set mesh.refine=0.5 --device cpu --out "$SCRATCH/cpu" > /dev/null
