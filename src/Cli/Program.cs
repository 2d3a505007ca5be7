return FemPlate.Cli.App.Start(args);
