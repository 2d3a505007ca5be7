dotnet build FemPlate.sln
