dotnet test FemPlate.sln --no-build
