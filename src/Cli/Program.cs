using FemPlate.Cli;

if (args is ["run" or "buckle", ..])
{
    WarmUp.Start();
}

using var terminal = Terminal.OfProcess();
return App.Run(args, terminal);
