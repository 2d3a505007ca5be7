dotnet format FemPlate.sln --no-restore --verify-no-changes
